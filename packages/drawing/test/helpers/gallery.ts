import { box, circle, load, parsed, readCase, rectangle, rows } from '../../../core/test/helpers/designs';
import { jointWith, loaded, SLAB_LINKS } from '../../../core/test/helpers/joints';
import { ancoplus, CAGES, dura, HEAD, S_ELEMENTS, studs } from '../../../core/test/helpers/rotation';

const EUROCODE = { h: 260, dx: 220, dy: 204, fck: 30, rhoX: 0.01, rhoY: 0.011 };
const SWISS = { h: 300, dx: 268, dy: 252, fck: 30, spanX: 7500, spanY: 7500, mRdX: 260, mRdY: 260 };
const links = { system: 'links', diameter: 10, rows: rows([90, 12], [240, 12], [390, 16], [540, 16]) };
const rods = readCase('hilti-slab').slabs[0].supports[0].reinforcement;
const moments = [...load(420), { name: 'Wind', V: 450, Mx: 40, My: -25 }];

/** Supports 7.5 m apart on a slab whose edge passes the first. */
function slab(id, code, properties, supports, rest = {}) {
  return {
    id,
    code,
    properties,
    outline: box(-400, -5000, 7500 * supports.length, 5000),
    supports: supports.map((support, index) => ({
      id: `C${index + 1}`,
      at: [7500 * index, 0],
      shape: rectangle(300, 300),
      loads: load(750),
      ...support,
    })),
    ...rest,
  };
}

const eurocodeSupports = [
  { shape: rectangle(300, 500), loads: moments, reinforcement: links },
  { shape: circle(400), reinforcement: studs() },
  { shape: rectangle(400, 300, 30), head: { projection: 500, depth: 150 }, reinforcement: links },
  { shape: { type: 'wall-end', thickness: 250 }, beta: 1.35, loads: load(300) },
  { shape: { type: 'wall-corner', thickness: 250 }, beta: 1.2, loads: load(300), reinforcement: links },
  { loads: load(-50) },
  { loads: moments, properties: { sigmaCp: 1.5 }, shape: circle(350) },
];
const openings = [{ id: 'O1', outline: box(8000, 350, 8500, 750) }];
const footing = { kind: 'foundation', outline: box(-1800, -1800, 1800, 1800) };
const deep = { h: 600, dx: 540, dy: 520, soilPressure: 200 };

/** Every code, system, shape and kind of joint. Not all of them pass. */
export const gallery = () =>
  parsed({
    format: 'punchline/1',
    name: 'Gallery',
    slabs: [
      slab('EN', 'en1992-2004', EUROCODE, eurocodeSupports, { openings }),
      slab('DIN', 'din-en1992', EUROCODE, [
        ...eurocodeSupports.slice(0, 3),
        {
          reinforcement: { ...rods, size: 'M16', abandonedHoles: [[22900, 330]] },
          existingBars: { at: [20, 30], spacingX: 150, spacingY: 200, diameter: 16 },
        },
      ]),
      slab(
        'ENF',
        'en1992-2004',
        { ...EUROCODE, ...deep },
        [{ loads: load(2400), reinforcement: links }],
        footing,
      ),
      slab(
        'SIA',
        'sia262-2013',
        SWISS,
        [
          { loads: moments },
          { reinforcement: dura({ cages: CAGES }) },
          { reinforcement: dura({ cages: CAGES, sElements: S_ELEMENTS }) },
          { reinforcement: dura({ cages: { ...CAGES, extent: 900 }, head: HEAD }) },
          { reinforcement: dura({ head: HEAD }) },
          { reinforcement: dura({ sElements: S_ELEMENTS }) },
          { reinforcement: studs(), properties: { level: 1 } },
          {
            reinforcement: links,
            properties: { level: 3, rsX: 1500, rsY: 1600 },
            loads: load(800, { mSdX: 120, mSdY: 110 }),
          },
        ],
        {
          openings,
          joints: [
            jointWith({
              id: 'J1',
              from: [1000, 5000],
              to: [5900, 5000],
              ...loaded(150, 60),
              supportHeight: 400,
            }),
            jointWith({
              id: 'J2',
              from: [9000, 3000],
              to: [12000, 4000],
              links: true,
              slabLinks: SLAB_LINKS,
              ...loaded(50, 120),
            }),
            jointWith({
              id: 'J3',
              from: [15000, 3000],
              to: [17400, 3000],
              surface: 'rough',
              angle: 60,
              ...loaded(80, 0, { normal: 20 }),
            }),
            jointWith({ id: 'J4', from: [20000, 3000], to: [22400, 3000], model: 'none' }),
          ],
        },
      ),
      slab(
        'SIAF',
        'sia262-2013',
        { ...SWISS, ...deep, mRdX: 900, mRdY: 900 },
        [{ loads: load(2000) }],
        footing,
      ),
      slab('SIA03', 'sia262-2003', SWISS, [
        { loads: moments },
        { reinforcement: ancoplus({ angle: 70 }) },
        { reinforcement: ancoplus() },
      ]),
      slab('MC', 'mc2010', SWISS, [
        { loads: moments },
        { reinforcement: studs() },
        { reinforcement: { ...links, wellAnchored: true } },
      ]),
    ],
  });
