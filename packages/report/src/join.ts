import { ParseSpeeds, PDFDocument, PDFHexString, PDFName, type PDFRef } from '@cantoo/pdf-lib';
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

/** One document from parts that were typeset apart, with its pages numbered through. */
export async function joinParts(parts: readonly Uint8Array[], binding: Binding): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  for (const bytes of parts) {
    const part = await open(bytes);
    for (const page of await pdf.copyPages(part, part.getPageIndices())) pdf.addPage(page);
  }
  const folios = await open(renderPdf('folios', { pages: pdf.getPageCount() }));
  const numbers = await pdf.embedPages(folios.getPages());
  numbers.forEach((number, index) => pdf.getPage(index).drawPage(number));

  const outline = pdf.context.nextRef();
  const entries = writeOutline(pdf, outline, binding.bookmarks);
  pdf.context.assign(outline, pdf.context.obj({ Type: 'Outlines', ...entries }));
  pdf.catalog.set(PDFName.of('Outlines'), outline);
  pdf.setTitle(binding.title, { showInWindowTitleBar: true });
  pdf.setLanguage(binding.lang);
  pdf.setCreator('Punchline');
  return pdf.save({ objectsPerTick: Infinity });
}
