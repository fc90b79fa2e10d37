import { extractText } from 'unpdf';

/** The text of each page, with single spaces, and with mathematical italics as plain letters. */
export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  const { text } = await extractText(new Uint8Array(bytes));
  return text.map((page) =>
    page.replace(/[\u{1d400}-\u{1d7ff}\u210e]/gu, (letter) => letter.normalize('NFKC')).replace(/\s+/g, ' '),
  );
}
