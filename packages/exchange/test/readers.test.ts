import excel from 'exceljs';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  decimalMarkOf,
  FILE_LIMITS,
  readClipboard,
  readNumber,
  readTable,
  readText,
  writeClipboard,
  writeCsv,
  writeXlsx,
} from '@punchline/exchange';
import { refusalOf } from './helpers/importing';

const SEEDED = { seed: 7, numRuns: 300 };

describe('numbers', () => {
  const style = fc.constantFrom(
    ['.', ''],
    ['.', ','],
    ['.', "'"],
    ['.', '’'],
    [',', ''],
    [',', '.'],
    [',', ' '],
    [',', '\u202f'],
    [',', '\u00a0'],
  );
  const written = fc
    .record({
      style,
      whole: fc.nat(99_999_999),
      decimals: fc.stringMatching(/^\d{0,4}$/),
      minus: fc.constantFrom('', '-', '−', '–'),
    })
    .map(({ style: [mark, group], whole, decimals, minus }) => ({
      mark,
      text: minus + String(whole).replace(/\B(?=(\d{3})+$)/g, group) + (decimals && mark + decimals),
      value: Number(`${minus && '-'}${whole}.${decimals}`) + 0,
    }));
  const small = fc.record({
    whole: fc.integer({ min: 1, max: 999 }),
    rest: fc.stringMatching(/^\d{3}$/),
    mark: fc.constantFrom('.', ','),
  });

  it('reads every style once the decimal mark is known', () =>
    fc.assert(
      fc.property(
        written,
        ({ text, mark, value }) => void expect(readNumber(text, mark)).toEqual({ kind: 'number', value }),
      ),
      SEEDED,
    ));

  it('without the mark gives the right value or asks, and never proves the wrong mark', () =>
    fc.assert(
      fc.property(written, ({ text, mark, value }) => {
        const parsed = readNumber(text);
        if (parsed.kind !== 'ambiguous') expect(parsed).toEqual({ kind: 'number', value });
        expect([mark, undefined]).toContain(decimalMarkOf([text]));
      }),
      SEEDED,
    ));

  it('always asks about three digits after one mark', () =>
    fc.assert(
      fc.property(
        small,
        ({ whole, rest, mark }) => void expect(readNumber(`${whole}${mark}${rest}`).kind).toBe('ambiguous'),
      ),
      SEEDED,
    ));

  it.each(['1,2,3', '12 34', '1.2.3', '0x10', 'Infinity', '5 kN', '1e999', '(5)', '--5'])(
    'refuses %s',
    (text) => expect(readNumber(text).kind).toBe('unreadable'),
  );
});

describe('delimited text', () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'aZ7ü€–,;"\t\n .'), maxLength: 6 })
    .map((text) => text.trim());
  const table = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { maxLength: 6 });
  const WINDOWS = { '€': 0x80, '–': 0x96 };
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from([...text].map((character) => WINDOWS[character] ?? character.charCodeAt(0))),
  ];

  it('gives the same cells in any encoding, delimiter and line end', () =>
    fc.assert(
      fc.asyncProperty(
        table,
        fc.constantFrom(...encodings),
        fc.constantFrom(',', ';', '\t'),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.boolean(),
        async (body, encode, delimiter, end, declares) => {
          const rows = [['Stütze', 'x', 'V'], ...body];
          const lines = rows.map((row) =>
            row
              .map((text) => (/[,;"\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text))
              .join(delimiter),
          );
          const [sheet] = await readTable(
            encode([...(declares ? [`sep=${delimiter}`] : []), ...lines, ''].join(end)),
          );
          expect(sheet.rows.slice(declares ? 1 : 0)).toEqual(rows);
        },
      ),
      SEEDED,
    ));

  it('reads UTF-8 with a stray byte of Windows-1252', async () => {
    const [{ rows }] = await readTable(
      Buffer.concat([Buffer.from('Stütze;Länge;'), Buffer.from('Höhe', 'latin1')]),
    );
    expect(rows).toEqual([['Stütze', 'Länge', 'Höhe']]);
  });

  it('reads back what it copies', () =>
    fc.assert(
      fc.property(table, (rows) => void expect(readClipboard(writeClipboard(rows))).toEqual(rows)),
      SEEDED,
    ));

  it('does not take decimal commas for delimiters', () => {
    expect(readText('Floor 2, east\nx;y\n1,5;2,5\n3,5;4,5\n').rows[2]).toEqual(['1,5', '2,5']);
    expect(readClipboard('1,5\n2,5')).toEqual([['1,5'], ['2,5']]);
  });
});

describe('writing', () => {
  const table = {
    name: 'a/b',
    columns: [{ heading: 'Name' }, { heading: 'V', unit: 'kN', decimals: 1 }],
    rows: [
      ['=1+1', -1234.56],
      ['a;"b"', null],
    ],
  };

  it.each([
    ['ch', 'Name;V [kN]\r\n\'=1+1;-1234.6\r\n"a;""b""";\r\n'],
    ['de', 'Name;V [kN]\r\n\'=1+1;-1234,6\r\n"a;""b""";\r\n'],
    ['en', 'Name,V [kN]\r\n\'=1+1,-1234.6\r\n"a;""b""",\r\n'],
  ])('writes CSV for %s', (dialect, text) =>
    expect(Buffer.from(writeCsv(table, dialect)).toString()).toBe(`\ufeff${text}`),
  );

  it('stores numbers as numbers and formulas as text', async () => {
    const bytes = await writeXlsx([table, table]);
    const workbook = await new excel.Workbook().xlsx.load(bytes);
    expect(workbook.worksheets.map(({ name }) => name)).toEqual(['a b', 'a b 2']);
    expect(workbook.worksheets[0].getCell('A2').type).toBe(excel.ValueType.String);
    expect((await readTable(bytes))[0].rows).toEqual([['Name', 'V [kN]'], ['=1+1', -1234.56], ['a;"b"']]);
  });
});

describe('workbooks', () => {
  const workbookOf = (sheet) =>
    zipSync(
      {
        'xl/workbook.xml': strToU8(
          '<x:workbook><x:sheets><x:sheet name="A" r:id="r1"/></x:sheets></x:workbook>',
        ),
        'xl/_rels/workbook.xml.rels': strToU8(
          '<Relationships><Relationship Id="r1" Type="a/worksheet" Target="/xl/s.xml"/></Relationships>',
        ),
        'xl/s.xml': strToU8(`<x:worksheet>${sheet}</x:worksheet>`),
      },
      { level: 1 },
    );
  const declaring = (bytes, size) => {
    const copy = Buffer.from(bytes);
    copy.writeUInt32LE(size, copy.lastIndexOf('PK\x01\x02') + 24);
    return copy;
  };

  it('reads inline text, results of formulas and errors, and shows a formula without a result', async () => {
    const cells =
      '<x:c r="B2" t="inlineStr"><x:is><x:t>a &amp; b</x:t></x:is></x:c><x:c><x:f>1+1</x:f><x:v>2</x:v></x:c><x:c t="e"><x:v>#N/A</x:v></x:c><x:c><x:f>A1</x:f></x:c>';
    const [{ rows }] = await readTable(
      workbookOf(`<x:row r="2">${cells}</x:row><x:mergeCell ref="A1:XFD1048576"/>`),
    );
    expect(rows).toEqual([[], ['', 'a & b', 2, '#N/A', '=A1']]);
  });

  it('refuses one that unpacks to gigabytes, whether or not it admits it', async () => {
    const bytes = workbookOf(' '.repeat(5e6));
    expect(await refusalOf(declaring(bytes, 4e9))).toBe('file.unpacksTooLarge');
    expect(await refusalOf(declaring(bytes, 1000))).toBe('file.damagedWorkbook');
    expect(await refusalOf(workbookOf('<x:row r="1048576"><x:c r="XFD1"><x:v>1</x:v></x:c></x:row>'))).toBe(
      'file.tooManyCells',
    );
  });

  it('refuses an archive of more files than a workbook has', async () => {
    const names = Array.from({ length: 20_001 }, (_, index) => [`xl/${index}`, new Uint8Array()]);
    const files = { ...unzipSync(workbookOf('')), ...Object.fromEntries(names) };
    expect(await refusalOf(zipSync(files, { level: 0 }))).toBe('file.notATable');
  });

  it('refuses one that is cut off, and never misreads one with a changed byte', async () => {
    const bytes = workbookOf('<x:row><x:c><x:v>1250</x:v></x:c></x:row>');
    for (let at = 4; at < bytes.length; at += 3) {
      expect(await refusalOf(bytes.slice(0, Math.min(at, bytes.length - 22)))).toBe('file.damagedWorkbook');
      const read = await readTable(bytes.with(at, bytes[at] ^ 16)).catch((error) => error.reason);
      if (!read.key) expect(read).toEqual([{ name: 'A', rows: [[1250]] }]);
    }
  });
});

it.each([
  ['', 'a.csv', 'empty'],
  ['%PDF-1.7\n', 'a.csv', 'notATable'],
  [Buffer.from('89504e470d0a1a0a0000000d', 'hex'), 'a.csv', 'notATable'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'a.xlsx', 'oldWorkbook'],
  [zipSync({ 'word/document.xml': strToU8('<a/>') }), 'a.xlsx', 'notATable'],
  ['a,b\n"A1,5', 'a.csv', 'openQuote'],
  ['AC1032\0\0\0\0\0', 'a.dxf', 'dwg'],
  ['AutoCAD Binary DXF\r\n\x1a\0', 'a.dxf', 'binaryDxf'],
  ['a,b\n', 'a.dxf', 'notDxf'],
  ['a,b\n', 'a.ifc', 'notIfc'],
  [Buffer.alloc(FILE_LIMITS.table + 1, 'a'), 'a.csv', 'tooLarge'],
])('refuses wrong file %#', async (content, name, reason) =>
  expect(await refusalOf(content, name)).toBe(`file.${reason}`),
);
