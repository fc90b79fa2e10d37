import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { NodeCompiler, NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler';

const require = createRequire(import.meta.url);
/** The maths and the monospaced font are built into the compiler. */
const FONTS = ['400Regular', '600SemiBold'].map(
  (weight) => `@expo-google-fonts/inter/${weight}/Inter_${weight}.ttf`,
);

/** This file runs from its own folder and from the bundles in `dist`. */
function templateFolder(): string {
  for (let folder = path.dirname(fileURLToPath(import.meta.url)); ; folder = path.dirname(folder)) {
    const templates = path.join(folder, 'packages/report/templates');
    if (existsSync(templates)) return templates;
    if (folder === path.dirname(folder)) throw new Error('The PDF templates are missing.');
  }
}

let loaded: { compiler: NodeCompiler; folder: string } | undefined;

/** Loaded on first use, so that commands without a PDF start quickly. It can read only the templates. */
function typst(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  const addon = require('@myriaddreamin/typst-ts-node-compiler') as { NodeCompiler: typeof NodeCompiler };
  const folder = templateFolder();
  const fontBlobs = FONTS.map((font) => readFileSync(require.resolve(font)));
  return (loaded = {
    folder,
    compiler: addon.NodeCompiler.create({ workspace: folder, fontArgs: [{ fontBlobs }] }),
  });
}

/** Typst's JSON reader refuses half a surrogate pair, and a direction override could reverse a figure. */
function printable(_key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value
    .replace(/\r\n?/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export interface Typeset {
  readonly pages: number;
  pdf(): Uint8Array;
  /** The values of the `metadata` elements with this label. */
  query(label: string): unknown[];
}

/** Lays out `templates/<template>.typ`. `data` reaches it as JSON, and so is never read as markup. */
export function typeset(template: string, data: unknown): Typeset {
  const { compiler, folder } = typst();
  // The compiler keeps what it computed for documents that will not come again.
  compiler.evictCache(2);
  const compiled = compiler.compile({
    mainFilePath: path.join(folder, `${template}.typ`),
    inputs: { data: JSON.stringify(data, printable) },
  });
  const document: NodeTypstDocument | null = compiled.result;
  if (!document) {
    const diagnostics = compiled.takeDiagnostics()?.shortDiagnostics ?? [];
    throw new Error(`The template ${template} failed: ${JSON.stringify(diagnostics)}`);
  }
  return {
    pages: document.numOfPages,
    pdf: () => compiler.pdf(document, { pdfTags: false }),
    query: (label) => compiler.query(document, { selector: `<${label}>`, field: 'value' }) as unknown[],
  };
}

/** It blocks until the PDF is made: on the server, call it in a worker. */
export function renderPdf(template: string, data: unknown): Uint8Array {
  return typeset(template, data).pdf();
}
