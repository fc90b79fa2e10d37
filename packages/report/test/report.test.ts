import { getDocumentProxy } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { checkDesign } from '@punchline/core';
import { renderReport } from '@punchline/report';
import { readCase } from '../../core/test/helpers/designs';
import { example, HASH, reportOf, revisionWith } from './helpers/report';

/** The title of the step that gives each published value. */
const STEPS = {
  d: 'Mean effective depth',
  u0: 'Perimeter of the loaded area',
  u1: 'Control perimeter, measured on the plan',
  VEdRed: 'Reduced load',
  vEd: 'Design shear stress',
  vRdc: 'Resistance without shear reinforcement',
  vRdmax: 'Largest resistance with shear reinforcement',
  AswCrit: 'Steel needed per row',
  Asw12: 'Steel needed in the first two rows',
  kappa1: 'Increase for the first row',
  kappa2: 'Increase for the second row',
  uOut: 'Outer perimeter needed',
};

describe.each([
  ['hilti-slab', '8.8 M12', { hole: 14, depth: 190, cover: 35, torque: 40 }],
  ['hilti-footing', 'A4 M24', { hole: 28, depth: 740, cover: 60, torque: 200 }],
])('the report of %s', (name, rod, { hole, depth, cover, torque }) => {
  const published = readCase(name).expected.C1;

  test('shows the published figures', async () => {
    const text = (await reportOf(example(name))).join(' ');
    const calculation = text.slice(text.indexOf(' Calculation '), text.indexOf(' Layout rules '));
    for (const [value, expected] of Object.entries(published.values)) {
      // The footing has the iterated perimeter first, and then the pinned one.
      const step = calculation.slice(calculation.lastIndexOf(STEPS[value]));
      const shown = Number(/= ?([\d.]+) ?(mm²?|MPa|kN)? ?(Hilti|EN|DIN|Concrete)/.exec(step)?.[1]);
      expect(Math.abs(shown / expected - 1), `${value} is ${shown}`).toBeLessThan(0.005);
    }
    expect(text).toContain(`${published.elements} rods`);
  });

  test('has the published installation data, also in the short form', async () => {
    const text = (await reportOf(example(name), {}, { form: 'short' })).join(' ');
    const expected = [
      'Approval aBG Z-15.5-387',
      `HIT-RE 500 V4, HAS(-U) ${rod}`,
      `Hole diameter d0 ${hole} mm`,
      `Hole depth lsw ${depth} mm`,
      `Residual cover cres ${cover} mm`,
      `Largest torque Tinst ${torque} Nm`,
      'Hammer drilling with a drilling aid',
    ];
    for (const fact of expected) expect(text.replace(/\s/g, '')).toContain(fact.replace(/\s/g, ''));
    expect(text).not.toContain('Size effect factor');
  });
});

test('imported loads are shortened to fit their table', async () => {
  const design = example('hilti-slab');
  design.slabs[0].supports[0].loads = [{ name: 'ULS', V: 1693 / 3, Mx: -200 / 3 }];
  expect((await reportOf(design, {}, { form: 'short' }))[2]).toContain('ULS 564.33 −66.67 ');
});

test('a hole diameter that the source lacks is marked', async () => {
  const design = example('hilti-footing');
  design.slabs[0].supports[0].reinforcement.size = 'M20';
  expect((await reportOf(design, {}, { form: 'short' })).join(' ')).toContain('22 mm (unconfirmed');
});

test.each([
  ['a draft', undefined, ['DRAFT']],
  ['a revision in review', { state: 'inReview', approvedAt: undefined }, ['DRAFT']],
  ['a revision sent back', { state: 'changesRequested', approvedAt: undefined }, ['DRAFT']],
  ['a withdrawn revision', { state: 'withdrawn', approvedAt: undefined }, ['DRAFT']],
  ['an approved revision', {}, []],
  ['a self-checked revision', { selfChecked: true }, ['SELF-CHECKED']],
  ['a superseded revision', { state: 'superseded' }, ['SUPERSEDED']],
  ['one superseded unapproved', { state: 'superseded', approvedAt: undefined }, ['DRAFT', 'SUPERSEDED']],
])('every page of %s has its marks, hash and number', async (_, changes, marks) => {
  const revision = changes && revisionWith(changes);
  const pages = await reportOf(example('at-cisa-joints'), { revision, author: 'Test Author' });
  expect(pages.length).toBeGreaterThan(3);
  pages.forEach((page, index) => {
    expect(['DRAFT', 'SUPERSEDED', 'SELF-CHECKED'].filter((mark) => page.includes(mark))).toEqual(marks);
    expect(page).toMatch(revision ? `Revision 3 · SHA-256 ${HASH}` : /of the inputs [\da-f]{64}/);
    expect(page).toContain(`${index + 1} / ${pages.length}`);
  });
  expect(pages[0]).toContain('Author Test Author');
  if (revision) expect(pages[0]).toContain('Reviewer Test Reviewer');
  expect(pages[0].includes('4 March 2026')).toBe(revision?.approvedAt !== undefined);
});

test("a user's text stays text", async () => {
  const hostile = ['#panic("x")', '$a_b^2$ *c*', '</text><b>&', '\\frac{1} {n}', '= @r <l> `x`'];
  const design = example('dura-cages');
  const [slab] = design.slabs;
  const [first, second] = slab.supports;
  design.name = `${hostile[0]} \ud800\u0000\u202e`;
  [slab.id, slab.name, first.id, first.type, second.id] = hostile;
  first.loads = [{ name: 'up_lift', V: -1 }];
  slab.joints = [{ ...example('at-cisa-joints').slabs[0].joints[0], id: hostile[2], model: 'a_b #x' }];
  const revision = revisionWith({ reviewer: hostile[1], note: `${hostile[3]}\r\n${'W'.repeat(300)}` });
  const text = (await reportOf(design, { revision, author: hostile[4] })).join(' ');
  const expected = [
    `Project ${hostile[0]} ���`,
    `Slab ${hostile[0]}: ${hostile[1]}`,
    `Support ${hostile[2]} (type ${hostile[3]})`,
    `Support ${hostile[4]}`,
    `Joint ${hostile[2]}`,
    `Reviewer ${hostile[1]}`,
    `Author ${hostile[4]}`,
    `Note ${hostile[3]}`,
    'Load up_lift is an uplift',
  ];
  for (const part of expected) expect(text).toContain(part);
  expect(text.match(/a_b #x/g)).toHaveLength(4);
});

test('stored results are printed as they are, and a utilisation just above 1 does not read 1.00', async () => {
  const design = example('hilti-slab');
  const [stored] = checkDesign(design, { trace: true }).supports;
  const notices = [{ key: 'notice.sinceRemoved', values: { depth: 7 } }];
  const result = { supports: [{ ...stored, status: 'fail', utilisation: 1.004, notices }], joints: [] };
  const pages = await reportOf(design, { result, revision: revisionWith({ coreVersion: 'aaaaaaaaaaaa' }) });
  expect(pages[0]).toContain('stored with the revision, from core aaaaaaaaaaaa');
  expect(pages[0]).toContain('The design does not pass');
  expect(pages[1]).toMatch(/1\.01 ✗ ?Fails/);
  expect(pages.join(' ')).toContain('notice.sinceRemoved, depth = 7');
});

describe('a type', () => {
  function typed(...changes) {
    const design = example('dura-cages');
    const support = { ...design.slabs[0].supports[1], type: 'T1' };
    design.slabs[0].supports = changes.map(({ V, ...rest }, index) => ({
      ...support,
      id: `C${index + 1}`,
      at: [7500 * index, 0],
      loads: [{ name: 'ULS', V }],
      ...rest,
    }));
    return design;
  }

  test("is shown for its worst member, with each member's own result", async () => {
    const design = typed({ V: 700 }, { V: 2500 }, { V: 1100 }, { V: 2000 });
    const pages = await reportOf(design);
    expect(pages.filter((page) => page.includes(' Plan '))).toHaveLength(1);
    expect(pages[2]).toContain('Type T1, shown for C2');
    expect(pages[2]).toMatch(/C2 ?: .* C4 ?: /);
    for (const { id, utilisation } of checkDesign(design).supports) {
      const shown = (Math.ceil(100 * utilisation) / 100).toFixed(2);
      expect(pages[2]).toMatch(new RegExp(`${id} \\d+ / 0 ULS [^✓✗]* ${shown} [✓✗]`));
    }
    expect(pages.join(' ')).toContain('Load–rotation curve of the slab');
  });

  test('does not speak for a member that is built differently', async () => {
    const pages = await reportOf(typed({ V: 700 }, { V: 900, reinforcement: undefined }, { V: 800 }));
    expect(pages.join(' ')).toMatch(/Type T1, shown for C3.*Support C2 \(type T1\)/);
  });
});

test('the overview and the bookmarks lead to each chapter, across the parts of a long report', async () => {
  const design = example('dura-cages');
  const [plain] = design.slabs[0].supports;
  design.slabs[0].supports = Array.from({ length: 23 }, (_, n) => ({
    ...plain,
    id: `S${n}`,
    at: [7500 * n, 0],
  }));
  const progress = [];
  const onProgress = (done, total) => progress.push(done / total);
  const input = { design, result: checkDesign(design, { trace: true }) };
  const pdf = await getDocumentProxy(await renderReport(input, { form: 'short', onProgress }));
  const pages = await reportOf(design, {}, { form: 'short' });
  const [{ items }] = await pdf.getOutline();
  expect(items).toHaveLength(23);
  for (const [n, { title, dest }] of items.entries()) {
    const page = Number(new RegExp(`S${n} None [^✓✗]*[✓✗] ?\\w+ (\\d+)`).exec(pages.join(' '))[1]);
    expect(pages[page - 1]).toContain(`Support S${n} `);
    expect([title, (await pdf.getPageIndex(dest[0])) + 1]).toEqual([`Support S${n}`, page]);
  }
  expect(progress.length).toBeGreaterThan(3);
  expect(progress).toEqual(progress.toSorted());
  expect([progress[0], progress.at(-1)]).toEqual([0, 1]);
});

test.each([[[]], [[{ id: 'L1', code: 'en1992-2004', properties: { h: 240, dx: 200, dy: 200, fck: 30 } }]]])(
  'a design with nothing to check does not read as one that passes',
  async (slabs) => {
    const [title] = await reportOf({ format: 'punchline/1', name: '', slabs });
    expect(title).toContain('The design holds nothing to check.');
  },
);
