import {
  ParseSpeeds,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  PDFObjectCopier,
  PDFStream,
  type PDFRef,
} from '@cantoo/pdf-lib';
import { renderPdf } from './typst';

export interface Bookmark {
  readonly title: string;
  /** From 0. */
  readonly page: number;
  readonly children?: readonly Bookmark[];
}

export interface Binding {
  readonly title: string;
  readonly lang: string;
  readonly bookmarks: readonly Bookmark[];
}

const open = (bytes: Uint8Array): Promise<PDFDocument> =>
  PDFDocument.load(bytes, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });

/** Writes the entries under `parent`, and gives what the parent must say of them. */
function writeOutline(
  pdf: PDFDocument,
  parent: PDFRef,
  bookmarks: readonly Bookmark[],
): { First?: PDFRef; Last?: PDFRef; Count?: number } {
  const entries = bookmarks.map((bookmark) => ({ ...bookmark, ref: pdf.context.nextRef() }));
  entries.forEach(({ title, page, children = [], ref }, index) => {
    const below = writeOutline(pdf, ref, children);
    const entry = pdf.context.obj({
      Title: PDFHexString.fromText(title),
      Parent: parent,
      Prev: entries[index - 1]?.ref,
      Next: entries[index + 1]?.ref,
      Dest: [pdf.getPage(page).ref, 'Fit'],
      // A negative count shows the entry closed.
      ...(below.Count && { ...below, Count: -below.Count }),
    });
    pdf.context.assign(ref, entry);
  });
  return { First: entries[0]?.ref, Last: entries.at(-1)?.ref, Count: entries.length };
}

/** Lays each page of `folios.typ` over its page. Its stream is reused as it is: `embedPages` would repack each. */
async function numberPages(pdf: PDFDocument): Promise<void> {
  const { context } = pdf;
  const folios = await open(renderPdf('folios', { pages: pdf.getPageCount() }));
  const copier = PDFObjectCopier.for(folios.context, context);
  const before = context.register(context.stream('q\n'));
  const after = context.register(context.stream('\nQ /Folio Do'));
  folios.getPages().forEach(({ node: folio }, index) => {
    const form = copier.copy(folios.context.lookup(folio.get(PDFName.Contents), PDFStream));
    form.dict.set(PDFName.of('Subtype'), PDFName.of('Form'));
    form.dict.set(PDFName.of('BBox'), copier.copy(folio.MediaBox()));
    form.dict.set(PDFName.Resources, copier.copy(folio.Resources() ?? context.obj({})));
    const { node } = pdf.getPage(index);
    const resources = (node.Resources() ?? context.obj({})).clone();
    const forms = (resources.lookupMaybe(PDFName.XObject, PDFDict) ?? context.obj({})).clone();
    forms.set(PDFName.of('Folio'), context.register(form));
    resources.set(PDFName.XObject, forms);
    node.set(PDFName.Resources, resources);
    node.set(PDFName.Contents, context.obj([before, node.get(PDFName.Contents), after]));
  });
}

/** One document from parts that were typeset apart, with its pages numbered through. */
export async function joinParts(parts: readonly Uint8Array[], binding: Binding): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  for (const bytes of parts) {
    const part = await open(bytes);
    for (const page of await pdf.copyPages(part, part.getPageIndices())) pdf.addPage(page);
  }
  await numberPages(pdf);

  const outline = pdf.context.nextRef();
  const entries = writeOutline(pdf, outline, binding.bookmarks);
  pdf.context.assign(outline, pdf.context.obj({ Type: 'Outlines', ...entries }));
  pdf.catalog.set(PDFName.of('Outlines'), outline);
  pdf.setTitle(binding.title, { showInWindowTitleBar: true });
  pdf.setLanguage(binding.lang);
  pdf.setCreator('Punchline');
  return pdf.save({ objectsPerTick: Infinity, useObjectStreams: false });
}
