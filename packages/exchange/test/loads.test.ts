import { checkDesign, LOCALES } from '@punchline/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadExport, writeXlsx } from '@punchline/exchange';
import { imported, opened, SLAB } from './helpers/importing';

const CLEAN = `Support,X [m],Y [m],cx [mm],cy [mm],Diameter [mm],Load case,V [kN],Mx [kNm],My [kNm]
A1,0,0,400,400,,ULS 1,512.5,12.4,-8
A1,0,0,400,400,,ULS 2,480,31.5,0
A2,7.5,0,300,600,,ULS 1,1085.2,0,22.1
B1,0,7.25,,,350,ULS 1,734,-15,4.5
`;
const SUPPORTS = [
  {
    id: 'A1',
    at: [0, 0],
    shape: { type: 'rectangle', cx: 400, cy: 400 },
    loads: [
      { name: 'ULS 1', V: 512.5, Mx: 12.4, My: -8 },
      { name: 'ULS 2', V: 480, Mx: 31.5, My: 0 },
    ],
  },
  {
    id: 'A2',
    at: [7500, 0],
    shape: { type: 'rectangle', cx: 300, cy: 600 },
    loads: [{ name: 'ULS 1', V: 1085.2, Mx: 0, My: 22.1 }],
  },
  {
    id: 'B1',
    at: [0, 7250],
    shape: { type: 'circle', diameter: 350 },
    loads: [{ name: 'ULS 1', V: 734, Mx: -15, My: 4.5 }],
  },
];
const FLOOR = { ...SLAB, supports: SUPPORTS };
const forces = ({ supports }) => supports.flatMap(({ loads }) => loads.map(({ V }) => V));

describe('a table as people save it', () => {
  it.each([
    ['clean', CLEAN],
    [
      'with units in cells and no-break spaces',
      CLEAN.replace('480', '480 kN').replace('ULS 1', 'ULS\u00a01'),
    ],
    [
      'German',
      `Decke über EG\n\nSTÜTZEN-NR.;x;y;Breite;Tiefe;Ø;Lastfall;V_Ed;Mx;My\n;m;m;cm;cm;cm;;MN;kN·m;kNm\nA1;0;0;40;40;-;ULS 1;0,5125;12,4;−8\n;;;;;;ULS 2;0,48;31,5;0\n\nA2;7,500;0;30;60;;ULS 1;1,0852;0;22,1\nB1;0;7,250;;;35;ULS 1;0,734;-15;4,5\nSumme;;;;;;;2,8117;;\n`,
    ],
    [
      'French',
      `N° poteau\tx (mm)\ty (mm)\tlargeur (m)\tprofondeur (m)\tDiamètre (m)\tCas de charge\tEffort tranchant en N\tMx (Nm)\tMy (Nm)\nA1\t0\t0\t0,4\t0,4\t\tULS 1\t512 500\t12 400\t-8 000\nA1\t0\t0\t0,4\t0,4\t\tULS 2\t480 000\t31 500\t0\nA2\t7'500\t0\t0,3\t0,6\t\tULS 1\t1 085 200\t0\t22 100\nB1\t0\t7’250\t\t\t0,35\tULS 1\t734 000\t-15 000\t4 500`,
    ],
  ])('%s', async (_, text) => {
    const preview = await imported(text);
    expect(preview.supports).toEqual(SUPPORTS);
    expect(preview.warnings).toBe('');
  });

  it.each(LOCALES)('the template in %s', async (locale) => {
    const { makeTemplate } = await loadExport();
    for (const csv of [undefined, 'ch', 'de', 'en'])
      expect(forces(await imported((await makeTemplate(locale, csv)).bytes))).toEqual([
        512.5, 480, 1085.2, 734,
      ]);
  });

  it('gives each load exactly or asks, whatever the unit, the style and the order of the columns', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: 50_000, max: 9_000_000 }), { minLength: 1, maxLength: 5 }),
        fc.constantFrom(['N', 1], ['kN', 1e3], ['MN', 1e6]),
        fc.constantFrom(['en', 'point'], ['de', 'comma'], ['de-CH', 'point'], ['fr', 'comma']),
        fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
        async (newtons, [unit, factor], [locale, decimal], order) => {
          const number = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 }).format;
          const rows = [
            ['Label', 'x [m]', 'y [m]', 'Dia [mm]', `V [${unit}]`],
            ...newtons.map((N, i) => [`C${i}`, 8 * i, 0, 300, number(N / factor)]),
          ];
          const preview = await opened(
            rows.map((row) => `${order.map((column) => row[column]).join(';')}\n`).join(''),
          );
          const settled = preview().asked.join() === 'decimal' ? preview({ decimal }) : preview();
          expect(forces(settled)).toEqual(newtons.map((N) => N / 1000));
        },
      ),
      { seed: 7, numRuns: 200 },
    ));

  it('converts kgf', async () =>
    expect(forces(await imported('Support;V [kgf]\nA2;100000\n', {}, FLOOR))[2]).toBe(980.665));
});

describe('what is ambiguous is asked', () => {
  it.each([
    ['Support;V [kN]\nA2;1,250\n', 'decimal', { point: 1250, comma: 1.25 }],
    ['Support;V [kN]\nA2;1.250\n', 'decimal', { point: 1.25, comma: 1250 }],
    ['Support;V [kN]\nA2;1,250\nB1;734,5\n', 'decimal', { point: 1250, comma: 1.25 }],
    ['Support;V\nA2;900\n', 'force-unit', { kN: 900, N: 0.9 }],
    ['Support;V [t]\nA2;100\n', 'force-unit', { tf: 980.665 }],
    ['Support;V [kN]\nA2;-900\n', 'sign', { negative: 900, positive: -900 }],
  ])('%j', async (text, option, outcomes) => {
    const preview = await opened(text);
    expect(preview({}, FLOOR)).toMatchObject({ asked: [option], slab: undefined });
    expect(preview({ [option]: 'nonsense' }, FLOOR).asked).toEqual([option]);
    for (const [answer, V] of Object.entries(outcomes))
      expect(forces(preview({ [option]: answer }, FLOOR))[2]).toBe(V);
  });

  it('does not take a column’s length for a side', async () => {
    const { faults, slab } = await imported(
      'Stütze;Breite [mm];Länge [mm];V [kN]\nA2;300;3200;900\n',
      {},
      FLOOR,
    );
    expect([faults, slab]).toEqual([[expect.stringMatching(/cx.*cy/)], undefined]);
  });

  it('turns moments so that the reaction acts where the file means', async () => {
    const preview = await opened('Support;V [kN];Mx [kNm];My [kNm]\nA2;-1000;30;50\n');
    expect(preview({ sign: 'negative' }, FLOOR).asked).toEqual(['moments']);
    const places = {
      'as-given': [-50, 30],
      reversed: [50, -30],
      'reverse-mx': [-50, -30],
      'reverse-my': [50, 30],
      'along-axes': [30, 50],
    };
    for (const [moments, place] of Object.entries(places)) {
      const [{ V, Mx, My }] = preview({ sign: 'negative', moments }, FLOOR).supports[1].loads;
      expect([(-1000 * My) / V, (1000 * Mx) / V]).toEqual(place);
    }
  });

  it('lets the user map unknown headings, and a table without any', async () => {
    const preview = await opened('Pilastro;Carico [kN]\nA2;900\n');
    expect(preview({}, FLOOR).faults).toHaveLength(2);
    expect(forces(preview({ column: ['label=Pilastro', 'V=B'] }, FLOOR))[2]).toBe(900);
    expect(
      forces(await imported('A2\t900\nB1\t800\n', { column: ['label=A', 'V=B'], 'force-unit': 'kN' }, FLOOR)),
    ).toEqual([512.5, 480, 900, 800]);
  });

  it('asks for the sheet, the size and the position', async () => {
    const sheet = (name, V) => ({
      name,
      columns: [{ heading: 'Support' }, { heading: 'V', unit: 'kN' }],
      rows: [['N1', V]],
    });
    const preview = await opened(
      await writeXlsx([
        { name: 'Notes', columns: [{ heading: 'Read me' }], rows: [] },
        sheet('EG', 500),
        sheet('OG', 600),
      ]),
    );
    expect(preview().asked).toEqual(['sheet']);
    expect(preview({ sheet: 'OG' }).asked).toEqual(['unplaced']);
    expect(preview({ sheet: 'OG', unplaced: 'row' }).asked).toEqual(['size']);
    expect(preview({ sheet: 'OG', unplaced: 'row', size: 'd350' }).supports).toEqual([
      { id: 'N1', at: [0, 0], shape: { type: 'circle', diameter: 350 }, loads: [{ name: '1', V: 600 }] },
    ]);
  });
});

describe('no load is lost without a word', () => {
  it.each([
    ['text for a load', CLEAN.replace('480', '48O'), /Row 3, cell H3: “48O”/],
    ['a load in another unit', CLEAN.replace('480', '0.48 MN'), /“0.48 MN” is not a number/],
    ['a blank load', CLEAN.replace('480', ''), /cell H3: V is missing/],
    ['a split number', CLEAN.replace('512.5', '512,5'), /Row 2 has more cells/],
    ['a cut-off file', CLEAN.slice(0, -10), /Row 5 ends early/],
    ['one label in two places', CLEAN.replace('A2', 'A1'), /another position or size/],
    ['a load without a label', CLEAN.replace('A2', ''), /cell A4: label is missing/],
    ['two columns of loads', 'Support;V [kN];Fz [kN]\nA1;5;6\n', /Several columns may hold V/],
    ['an unknown moment', CLEAN.replace('My [', 'M3 ['), /M3 \[kNm\] may hold a moment/],
    ['an unknown load heading', CLEAN.replace('V [', 'Q ['), /recognised as the load V/],
    ['an absurd load', CLEAN.replace('480', '1e12'), /^A1 › loads\[1\].V/],
    ['only headings', CLEAN.split('\n')[0], /no rows/],
  ])('%s stops the import', async (_, text, fault) => {
    const preview = await imported(text);
    expect(preview.slab).toBeUndefined();
    expect(preview.faults[0]).toMatch(fault);
  });

  it('takes a corrected cell', async () =>
    expect((await imported(CLEAN.replace('480', '48O'), { cell: 'H3=480' })).supports).toEqual(SUPPORTS));

  it('keeps two loads of one name', async () =>
    expect(forces(await imported(CLEAN.replace('ULS 2', 'ULS 1')))).toEqual([512.5, 480, 1085.2, 734]));

  it('keeps uplift, and a large one does not pass', async () => {
    const { slab, warnings } = await imported(CLEAN.replace('480', '-1480'), { sign: 'positive' });
    expect(warnings).toMatch(/uplift.*A1/);
    expect(checkDesign({ format: 'punchline/1', name: '', slabs: [slab] }).supports[0].status).toBe(
      'out-of-scope',
    );
  });

  it('reads a SAFE export with its coordinates, and both rows of an envelope', async () => {
    const sheet = (name, headings, rows) => ({
      name,
      notes: [`TABLE: ${name}`],
      columns: headings.map((heading) => ({ heading })),
      rows,
    });
    const preview = await opened(
      await writeXlsx([
        sheet(
          'Obj Geom - Point Coordinates',
          ['Point', 'GlobalX', 'GlobalY', 'GlobalZ'],
          [
            ['Text', 'm', 'm', 'm'],
            [7, 6, 4.5, 0],
          ],
        ),
        sheet(
          'Nodal Reactions',
          ['Node', 'Point', 'OutputCase', 'CaseType', 'StepType', 'Fx', 'Fy', 'Fz', 'Mx', 'My', 'Mz'],
          [
            ['Text', 'Text', 'Text', 'Text', 'Text', 'kN', 'kN', 'kN', 'kN-m', 'kN-m', 'kN-m'],
            [31, 7, 'MODAL', 'LinModal', 'Mode', 0, 0, -3, 0, 0, 0],
            [31, 7, 'SLS', 'Combination', '', 0, 0, 500, 0, 0, 0],
            [31, 7, 'ULS', 'Combination', 'Max', 0, 0, 800, 20, -5, 0],
            [31, 7, 'ULS', 'Combination', 'Min', 0, 0, 600, -30, -9, 0],
          ],
        ),
      ]),
    );
    const answers = { size: '300x300' };
    expect(preview(answers).asked).toEqual(['case']);
    expect(preview({ ...answers, case: 'ULS' }).supports).toMatchObject([
      {
        id: '7',
        at: [6000, 4500],
        loads: [
          { name: 'ULS (Max)', V: 800, Mx: 20, My: -5 },
          { name: 'ULS (Min)', V: 600, Mx: -30, My: -9 },
        ],
      },
    ]);
  });
});

describe('importing again', () => {
  const reinforcement = { system: 'links', diameter: 10, rows: [{ distance: 100, count: 8 }] };
  const designed = {
    ...SLAB,
    supports: SUPPORTS.map((support) => ({ ...support, reinforcement, beta: 1.2 })),
  };

  it('changes nothing for the same file', async () => {
    const { slab, changes } = await imported(CLEAN, {}, designed);
    expect(slab).toEqual(designed);
    expect(changes).toEqual(['A1 unchanged: ', 'A2 unchanged: ', 'B1 unchanged: ']);
  });

  it('updates by label or position, keeps the rest, and says what changed', async () => {
    const text = CLEAN.replace(/A1.*ULS 2.*\n/, '')
      .replace('A2,7.5,0', 'A2,8,0')
      .replace('B1', 'P9')
      .replace('734', '800');
    const preview = await opened(text);
    const { supports, changes, warnings } = preview({}, designed);
    expect(changes).toEqual([
      'A1 changed: ULS 2 removed, which had V = 480 kN',
      'A2 changed: moved by 500 mm',
      'B1 changed: ULS 1: V 734 → 800 kN',
    ]);
    expect(supports).toMatchObject(['A1', 'A2', 'B1'].map((id) => ({ id, reinforcement, beta: 1.2 })));
    expect(warnings).toMatch(/smaller than before, or is removed, at 1 support: A1/);
    const other = preview({ 'other-loads': 'keep', labels: 'file', exclude: 'A2' }, designed).supports;
    expect(other).toMatchObject([designed.supports[0], designed.supports[1], { id: 'P9', reinforcement }]);
  });

  it('asks where label and position disagree', async () => {
    const preview = await opened('Support,x [m],y [m],V [kN]\nA1,7.5,0,111\nA2,0,0,222\n');
    expect(preview({}, designed).asked).toEqual(['match']);
    expect(forces(preview({ match: 'position' }, designed))).toEqual([222, 111, 734]);
    expect(forces(preview({ match: 'label', missing: 'remove' }, designed))).toEqual([111, 222]);
  });
});
