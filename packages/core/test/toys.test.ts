import { afterAll, beforeAll, expect, test, vi } from 'vitest';

// Each toy is one folder, and is registered as a real one is: by its place in a list.
const [CODE_LIST, SYSTEM_LIST] = ['../src/codes/list', '../src/systems/list'];

let core;

beforeAll(async () => {
  vi.resetModules();
  vi.doMock(CODE_LIST, async (original) => ({
    CODES: [...(await original()).CODES, (await import('./toys/code/code')).toyCode],
  }));
  vi.doMock(SYSTEM_LIST, async (original) => ({
    SYSTEMS: [...(await original()).SYSTEMS, (await import('./toys/system/system')).toySystem],
  }));
  core = await import('@punchline/core');
}, 120_000);

afterAll(() => {
  for (const list of [CODE_LIST, SYSTEM_LIST]) vi.doUnmock(list);
  vi.resetModules();
});

// By hand: v_c = 0.2·√25 = 1 MPa and u = 1600 + 2π·200 = 2856.6 mm, so the concrete carries 571.3 kN of the 700.
// The rest takes 7 pegs of oak or 13 of pine. The outer line must be 3500 mm long: its ring stands at 102.4 mm or more.
function designWith(reinforcement, code = 'toy') {
  const shape = { type: 'rectangle', cx: 400, cy: 400 };
  const support = { id: 'C1', at: [0, 0], shape, loads: [{ name: 'ULS', V: 700 }], reinforcement };
  const properties = { h: 240, dx: 200, dy: 200, fck: 25, dg: 16, rhoX: 0.01, rhoY: 0.01 };
  const file = {
    format: 'punchline/1',
    name: 'Toys',
    slabs: [{ id: 'L1', code, properties, supports: [support] }],
  };
  return core.parseDesign(JSON.parse(JSON.stringify(file))).design;
}

const ring = (count, wood = 'oak') => ({ system: 'pegs', wood, rows: [{ distance: 105, count }] });
const resultOf = (design) => core.checkDesign(design).supports[0];

function proposed(options, before) {
  const [slab] = designWith(before).slabs;
  return core.designSupport(slab, slab.supports[0], { system: 'pegs', ...options });
}

test('they are checked', () => {
  expect(resultOf(designWith()).utilisation).toBeCloseTo(700 / 571.33, 4);
  expect(resultOf(designWith(ring(6))).violations.map(({ rule }) => rule)).toEqual(['inside']);
  expect(resultOf(designWith(ring(7))).status).toBe('pass');
});

test('neither is taken for a code or a system that it is not', async () => {
  expect(core.systemsFor('toy')).toEqual(['pegs']);
  expect(core.systemsFor('sia262-2013')).toEqual(['links', 'studs', 'dura']);
  const links = { system: 'links', diameter: 10, rows: ring(20).rows };
  const reasons = [designWith(links), designWith(ring(20), 'din-en1992')].map((design) => {
    const { status, violations } = resultOf(design);
    return [status, core.describeViolation(violations[0])];
  });
  expect(reasons).toEqual([
    ['out-of-scope', expect.stringMatching(/Links .* Toy code/)],
    ['out-of-scope', expect.stringMatching(/Toy pegs .* DIN EN/)],
  ]);
  const { isRead } = await import('@punchline/inputs');
  expect(['h', 'dg', 'ke', 'spanX'].filter((input) => isRead(input, { code: 'toy' }))).toEqual(['h', 'dg']);
});

test('they are designed, with the pins of the system', () => {
  expect(proposed({}).reinforcement).toEqual(ring(7));
  expect(proposed({ wood: 'pine' }).reinforcement).toEqual(ring(13, 'pine'));
  expect(proposed({}, ring(4, 'pine')).reinforcement).toEqual(ring(13, 'pine'));
  expect(() => proposed({ wood: 'teak' })).toThrow();
});

test('they are counted', () => {
  const design = designWith(proposed({}).reinforcement);
  const bill = core.billOf(design, core.checkDesign(design));
  expect(bill.lines).toMatchObject([{ code: 'peg oak', net: 7 }]);
  expect(core.billTotals(bill).steelMass).toBe(3.5);
});

test.each([
  ['en', ['Toy code', 'Toy pegs', 'Toy stress', 'Toy check outside', '7 × Peg oak', 'Glue each peg.']],
  ['de', ['Spielnorm', 'Spieldübel', 'Spielspannung', '7 × Dübel oak', 'Jeden Dübel leimen.']],
])('they are reported in %s', async (locale, parts) => {
  const { renderReport } = await import('@punchline/report');
  const { pdfPages } = await import('../../report/test/helpers/pdf');
  const design = designWith(proposed({}).reinforcement);
  const pdf = await renderReport({ design, result: core.checkDesign(design, { trace: true }) }, { locale });
  const text = (await pdfPages(pdf)).join(' ');
  for (const part of parts) expect(text).toContain(part);
});
