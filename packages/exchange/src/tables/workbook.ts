import { UnusableFile } from '../files';
import { openArchive } from './archive';
import { type Cell, cleanText, requireTableSize, type Sheet } from './sheet';

type Attributes = Record<string, string | undefined>;
interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stands directly before the closing tag. */
  close?(name: string, text: string): void;
}
type Walk = (path: string, visitor: Visitor) => Promise<void>;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
const unescaped = (text: string): string =>
  cleanText(text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))));

async function sharedStrings(walk: Walk, path: string): Promise<string[]> {
  const strings: string[] = [];
  let [runs, beforePhonetics] = ['', ''];
  await walk(path, {
    open(name) {
      if (name === 'si') runs = '';
      if (name === 'rPh') beforePhonetics = runs;
    },
    close(name, text) {
      if (name === 't') runs += text;
      if (name === 'rPh') runs = beforePhonetics;
      if (name === 'si') requireTableSize(0, strings.push(unescaped(runs)));
    },
  });
  return strings;
}

function columnOf(reference: string): number {
  let column = 0;
  for (const letter of reference.replace(/\d+$/, '')) column = column * 26 + parseInt(letter, 36) - 9;
  return column - 1;
}

function cellOf(type: string, value: string, formula: string | undefined, strings: readonly string[]): Cell {
  // A formula that was never calculated must not pass as a blank.
  if (value === '') return formula === undefined || type === 'str' ? '' : `=${formula}`;
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  return type === 'n' && Number.isFinite(Number(value)) ? Number(value) : unescaped(value);
}

async function rowsOf(
  walk: Walk,
  path: string,
  strings: readonly string[],
  used: { cells: number },
): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  let [row, column, type, value] = [-1, -1, 'n', ''];
  let formula: string | undefined;
  await walk(path, {
    open(name, { r, t = 'n' }) {
      if (name === 'row') [row, column] = [r ? Number(r) - 1 : row + 1, -1];
      if (name === 'c') [column, type, value, formula] = [r ? columnOf(r) : column + 1, t, '', undefined];
    },
    close(name, text) {
      if (name === 'v' || name === 't') value += text;
      if (name === 'f') formula = text;
      const cell = name === 'c' ? cellOf(type, value, formula, strings) : '';
      if (cell === '') return;
      requireTableSize(row, (used.cells += Math.max(1, column + 1 - (rows[row]?.length ?? 0))));
      while (rows.length <= row) rows.push([]);
      const cells = rows[row];
      if (!cells || !(column >= 0)) throw new UnusableFile('damagedWorkbook');
      while (cells.length < column) cells.push('');
      cells[column] = cell;
    },
  });
  return rows;
}

async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  const [archive, { SaxesParser }] = await Promise.all([openArchive(bytes), import('saxes')]);
  if (!archive.has('xl/workbook.xml')) throw new UnusableFile('notATable');
  const walk: Walk = async (path, { open, close }) => {
    const parser = new SaxesParser({ position: false });
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      open?.(localName(name), attributes as Attributes);
    });
    parser.on('text', (piece) => (text += piece));
    parser.on('cdata', (piece) => (text += piece));
    parser.on('closetag', ({ name }) => close?.(localName(name), text));
    await archive.read(path, (piece) => parser.write(piece));
    parser.close();
  };

  const parts = new Map<string | undefined, string>();
  let stringsPath: string | undefined;
  await walk('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type = '', Target = '' }) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      if (Type.endsWith('/worksheet')) parts.set(Id, path);
      if (Type.endsWith('/sharedStrings')) stringsPath = path;
    },
  });
  const listed: { name: string; path: string }[] = [];
  await walk('xl/workbook.xml', {
    open(name, attributes) {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const path = name === 'sheet' ? parts.get(id) : undefined;
      if (path) listed.push({ name: attributes.name ?? '', path });
    },
  });
  const strings = stringsPath ? await sharedStrings(walk, stringsPath) : [];
  const sheets: Sheet[] = [];
  const used = { cells: 0 };
  for (const { name, path } of listed) sheets.push({ name, rows: await rowsOf(walk, path, strings, used) });
  return sheets;
}

/** Streams the cells' values and ignores all else, so that no style, merge or range can exhaust memory. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    return await sheetsOf(bytes);
  } catch (error) {
    throw error instanceof UnusableFile ? error : new UnusableFile('damagedWorkbook');
  }
}
