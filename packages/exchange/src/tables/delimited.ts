import { UnusableFile } from '../files';
import { cleanText, requireTableSize, type Sheet } from './sheet';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLED_LINES = 200;

/** Where the quoted field that opens at `start` closes, or −1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** RFC 4180. Unless `strict`, a quotation mark that never closes is ordinary text, as in a copied cell. */
function split(text: string, delimiter: string, strict: boolean): string[][] {
  const rows: string[][] = [];
  let row: string[] = [];
  let cells = 0;
  for (let at = 0; at < text.length || row.length > 0; at++) {
    while (text[at] === ' ') at++;
    let quoted = '';
    if (text[at] === '"') {
      const close = closingQuote(text, at);
      if (close < 0 && strict) throw new UnusableFile('openQuote', { row: rows.length + 1 });
      if (close >= 0) {
        quoted = text.slice(at + 1, close).replaceAll('""', '"');
        at = close + 1;
      }
    }
    const start = at;
    while (at < text.length && text[at] !== delimiter && text[at] !== '\n') at++;
    // The apostrophe is how a CSV file keeps a spreadsheet from running text as a formula.
    row.push(cleanText(quoted + text.slice(start, at)).replace(/^'(?=[=+\-@])/, ''));
    requireTableSize(rows.length, ++cells);
    if (text[at] === delimiter) continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

/**
 * The delimiter that gives the most rows one width. Decimal commas are as regular as delimiters, but are
 * missing from the headings, and a tie goes to the tab or the semicolon.
 */
function delimiterOf(text: string): string {
  const sample = text.split('\n', SAMPLED_LINES).join('\n');
  const unquoted = sample.replace(/"[^"]*"/g, '').split('\n');
  const scores = DELIMITERS.map((delimiter) => {
    const counts = unquoted.map((line) => line.split(delimiter).length - 1).filter((count) => count > 0);
    const widest = Math.max(0, ...counts);
    return counts.filter((count) => 2 * count >= widest).length;
  });
  const best = Math.max(...scores);
  return DELIMITERS.find((_, index) => (scores[index] ?? 0) >= 0.6 * best) ?? '\t';
}

const withLineFeeds = (text: string): string =>
  text
    .replace(/^\ufeff/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));

/** Text with tabs, semicolons or commas between its cells. */
export function readText(text: string, name = ''): Sheet {
  const lines = withLineFeeds(text.endsWith('\x1a') ? text.slice(0, -1) : text);
  const declared = /^"?sep=(.)"?[^\n]*/i.exec(lines);
  const content = declared ? lines.slice(declared[0].length) : lines;
  return {
    name,
    rows: split(content, declared?.[1] ?? delimiterOf(content), true),
    endsMidLine: !content.endsWith('\n'),
  };
}

/** Cells as a spreadsheet copies them. A comma never splits a cell. */
export function readClipboard(text: string): string[][] {
  return split(withLineFeeds(text), '\t', false);
}
