import { describe, expect, test } from 'vitest';
import { readTable, readText, writeCsv, writeXlsx } from '@punchline/exchange';
import {
  bestOffer,
  costOfBill,
  moneyText,
  orderingCatalogue,
  priceTable,
  purchaseOf,
  readPriceTable,
  sumByCurrency,
  tidyItem,
  times,
} from '@punchline/ordering';
import { billOfCase, supplier, terms } from './helpers';

const chf = (amount) => ({ amount, currency: 'CHF' });
const rods = billOfCase('hilti-slab');
const [rod] = rods.lines;

describe('money', () => {
  test.each([
    ['0.1', 3000n, '0.30'],
    // As a float, 1.005 rounds down.
    ['1.005', 1000n, '1.01'],
    ['0.0049', 1000n, '0.00'],
    ['999999999.9999', 1_000_000_000n, '999999999999900.00'],
  ])('%s × %s thousandths is %s', (price, thousandths, total) => {
    expect(times(chf(price), thousandths)).toEqual(chf(total));
  });

  test('a currency has its own smallest unit, and its own sum', () => {
    expect(times({ amount: '10.5', currency: 'JPY' }, 1000n).amount).toBe('11');
    const euros = { amount: '5.00', currency: 'EUR' };
    expect(sumByCurrency([euros, chf('0.10'), chf('0.20')])).toEqual([chf('0.30'), euros]);
  });

  test('an amount is written with every digit', () => {
    expect(moneyText('en', chf('90071992547409931.01'))).toMatch(/^CHF\s90,071,992,547,409,931\.01$/);
  });
});

describe('prices', () => {
  test('quantities round up to packs, and the most particular entry holds', () => {
    const prices = [
      terms('rod', '1'),
      terms('rod M12 8.8', '84.5', { packSize: 20 }),
      terms('rod M12 8.8 L23', '9'),
    ];
    expect(purchaseOf(rod, 90, supplier('A', ...prices))).toMatchObject({
      packs: 5,
      quantity: 100,
      cost: { total: chf('422.50') },
    });
  });

  test.each([
    ['hilti-slab', 'rod', 'piece', '180.00'],
    ['hilti-slab', 'rod', 'm', '41.40'],
    ['ancoplus-studs', 'rail ancoplus D16', 'stud', '120.00'],
    // 60 · 201.06 mm² · 250 mm · 7850 kg/m³ = 23.675 kg
    ['ancoplus-studs', 'rail', 'kg', '47.35'],
    ['dura-cages', 'cage D10', 'm2', '5.60'],
    ['at-cisa-joints', 'box 190-12-15Y', 'm', '9.60'],
  ])('%s: %s at 2 per %s', (name, item, per, total) => {
    const [line] = billOfCase(name).lines;
    expect(purchaseOf(line, line.quantity, supplier('A', terms(item, '2', { per }))).cost.total).toEqual(
      chf(total),
    );
    expect(tidyItem(line.code.toUpperCase())).toBe(line.code);
  });

  test('unpriced is not zero, and currencies stay apart', () => {
    const suppliers = [
      supplier('A', terms('rod', '2'), terms('mortar', null)),
      supplier('B', terms('filling-set', '0', { currency: 'EUR' })),
    ];
    expect(costOfBill(rods, suppliers)).toEqual({
      totals: [chf('180.00'), { amount: '0.00', currency: 'EUR' }],
      unpriced: 1,
    });
    expect(costOfBill(rods, [])).toEqual({ totals: [], unpriced: 3 });
  });

  test('the best offer is the cheapest in whole packs, within one currency', () => {
    const suppliers = [
      supplier('A', terms('rod', null)),
      supplier('B', terms('rod', '190', { packSize: 100 })),
      supplier('C', terms('rod', '2')),
      supplier('D', terms('rod', '1', { currency: 'EUR' })),
    ];
    expect([90, 100].map((wanted) => bestOffer(rod, wanted, suppliers).supplier.name)).toEqual(['C', 'B']);
  });
});

describe('a price table', () => {
  const read = (text, defaults = { supplier: 'A', currency: 'CHF' }) =>
    readPriceTable([readText(text)], defaults);

  test('is read in German, below a title, with Swiss and German numbers', () => {
    const { rows, problems } = read(
      "Preisliste\n\nArtikelcode;Art.-Nr.;Packungsgröße;Preis;Währung\nROD  m12;007;20;1'234.50;eur\nmortar;;;48.–;\nlink;;;;\nhead;;;0,35;",
    );
    expect(problems).toEqual([]);
    expect(rows).toEqual(
      [
        terms('rod M12', '1234.5', { articleNumber: '007', packSize: 20, currency: 'EUR' }),
        terms('mortar', '48'),
        terms('link', null),
        terms('head', '0.35'),
      ].map((row) => ({ ...row, supplier: 'A' })),
    );
  });

  test.each([
    ['Item;Price\nrod;1,250', 'ambiguous', 2],
    ['Item;Price\nrod;-1', 'price', 2],
    ['Item;Price\nrod;0.00001', 'price', 2],
    ['Item;Price\nrod;on request', 'price', 2],
    ['Item;Price\n\nbolt;1', 'item', 3],
    ['Item;Price;Pack size\nrod;1;2.5', 'packSize', 2],
    ['Item;Price;Per\nmortar;1;kg', 'per', 2],
    ['Item;Price;Currency\nrod;1;Fr.', 'currency', 2],
    ['Item;Price\nrod;1\nROD;2', 'repeated', 3],
    ['Item,Price\nlink,1\nrod,4,50\nhead,3', 'extraCells', 3],
    ['Item;Price;Preis\nrod;1;2', 'columnTwice', undefined],
    ['Name;Cost\nrod;1', 'headings', undefined],
    ['Item;Price', 'empty', undefined],
  ])('%j is refused: %s', (text, key, row) => {
    const { problems } = read(text);
    expect(problems.map((problem) => [problem.message.key, problem.row])).toEqual([
      [`priceProblem.${key}`, row],
    ]);
    expect(orderingCatalogue.inEnglish(problems[0].message.key, problems[0].message.values)).toMatch(/\.$/);
  });

  test.each([
    ['ch', 'fr'],
    ['de', 'de'],
    ['en', 'en'],
    ['xlsx', 'de'],
  ])('comes back from its own export: %s in %s', async (format, locale) => {
    const prices = [
      terms('rod M12 8.8', '1.125', { articleNumber: '=1+1' }),
      terms('box', null, { per: 'm' }),
    ];
    const table = priceTable(
      [supplier('Müller; Söhne', ...prices)],
      await orderingCatalogue.translator(locale),
    );
    const bytes = format === 'xlsx' ? await writeXlsx([table]) : writeCsv(table, format);
    expect(readPriceTable(await readTable(bytes), { mark: format === 'de' ? ',' : '.' }).rows).toEqual(
      prices.map((row) => ({ ...row, supplier: 'Müller; Söhne' })),
    );
  });
});

test('a table of new prices leaves the terms that it has no column for', () => {
  const old = { articleNumber: 'A-100', packSize: 20, per: 'piece', currency: 'EUR' };
  const suppliers = [supplier('Fixings', terms('rod M12', '4', old))];
  const read = (text) => readPriceTable([readText(text)], { supplier: 'fixings', suppliers }).rows;
  expect(read('Item;Price\nrod  M12;4.5')).toMatchObject([{ ...old, price: '4.5' }]);
  expect(read('Item;Price;Pack size\nrod M12;4.5;')).toMatchObject([{ ...old, packSize: 1 }]);
});
