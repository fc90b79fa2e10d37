import { z } from 'zod';
import { FeedbackSearch } from '../../../src/automatic/feedback-search';
import { field, fieldGroup } from '../../../src/fields/description';
import { rowInstallation } from '../../../src/installation/rows';
import { placeRows } from '../../../src/layout/rows';
import { rowsSchema } from '../../../src/layout/schema';
import { rowSummary } from '../../../src/quantities/rows';
import { starterRows } from '../../../src/systems/starter';
import { under } from '../../../src/systems/system';
import { TOYS } from '../code/code';

// A made-up system: pegs in rows, of which each carries a fixed force in kN.
const FORCES = { oak: 20, pine: 10 };
const WOODS = Object.keys(FORCES);

const words = (peg, wood, glue) => ({
  article: { peg: `${peg} {wood}` },
  overview: { pegs: `{count} × ${peg}` },
  install: { glue },
  field: { pegs: { wood } },
});

const pegs = (wood, rows) => ({ system: 'pegs', wood, rows });

function steel({ wood, rows }, perimeters) {
  const layout = placeRows(perimeters, rows);
  const distances = rows.map(({ distance }) => distance);
  return {
    layout,
    force: FORCES[wood] * layout.elements.filter(({ counts }) => counts).length,
    profile: { kind: 'link', diameter: 12, from: 20, to: 200, distances },
  };
}

/** One ring, as sparse and as near as may be. */
function design(task) {
  const rings = {
    density: [4, 60],
    reach: [50, 1000],
    layout: (count, distance) => pegs(task.options.wood, [{ distance, count }]),
    cost: (count) => count,
  };
  return new FeedbackSearch(task, rings, 400).least(Infinity);
}

const peg = {
  rank: 10,
  getsSpares: true,
  code: ({ wood }) => wood,
  codeWords: () => [WOODS],
  describe: ({ wood }) => ({ key: 'article.peg', values: { wood } }),
  elements: () => 1,
  mass: () => 0.5,
};

export const toySystem = {
  schema: fieldGroup('pegs', {
    system: z.literal('pegs'),
    wood: field(z.enum(WOODS), { choices: false }),
    rows: rowsSchema,
  }),
  name: { en: 'Toy pegs', de: 'Spieldübel', fr: 'Chevilles jouets' },
  messages: {
    en: words('Peg', 'Wood', 'Glue each peg.'),
    de: async () => ({ default: words('Dübel', 'Holz', 'Jeden Dübel leimen.') }),
    fr: async () => ({ default: words('Cheville', 'Bois', 'Coller chaque cheville.') }),
  },
  postInstalled: false,
  starter: (proportions) => pegs('oak', starterRows(proportions)),
  designer: { pins: { wood: { values: WOODS, usual: 'oak' } }, spacing: 'radial' },
  methods: [under(TOYS, { codes: 'all', steel, design })],
  bill: {
    kinds: { peg },
    items: ({ wood }, { result }) => [{ article: { kind: 'peg', wood }, amount: result.elements.length }],
    label: (_, count) => ({ key: 'overview.pegs', values: { count } }),
    summary: ({ rows, wood }) => rowSummary(rows, wood),
  },
  installation: ({ rows }, checked) =>
    rowInstallation(rows, checked, { facts: [], remarks: [{ key: 'install.glue' }] }),
};
