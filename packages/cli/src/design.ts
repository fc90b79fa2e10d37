import {
  checkDesign,
  describeReason,
  describeRemedy,
  type DesignOptions,
  designOptionsSchema,
  designSlab,
  groupIntoTypes,
  inEnglish,
  OWN_PINS,
  pinsOf,
  problemsOf,
  type Proposal,
  type Slab,
  SYSTEM_IDS,
  withProposal,
} from '@punchline/core';
import type { Command } from 'commander';
import { z } from 'zod';
import { readDesign } from './read-design';
import { EXIT, print, printable, UnusableInput } from './terminal';

const flagsSchema = designOptionsSchema.extend({ types: z.int().min(1).max(100).optional() });
type Flags = z.infer<typeof flagsSchema>;

function parseFlags(given: unknown): Flags {
  const parsed = flagsSchema.safeParse(given, { reportInput: true });
  if (!parsed.success) {
    const lines = problemsOf(parsed.error.issues).map(
      ({ path, message }) => `--${path}: ${inEnglish(message)}`,
    );
    throw new UnusableInput(lines.map(printable).join('\n'));
  }
  const flags: Readonly<Record<string, unknown>> = parsed.data;
  const { system } = parsed.data;
  const misplaced = ['diameter', ...OWN_PINS.keys()].find(
    (pin) => flags[pin] !== undefined && !pinsOf(system)[pin],
  );
  if (misplaced) throw new UnusableInput(`--${misplaced}: This does not apply to ${system}.`);
  return parsed.data;
}

function explain(slab: Slab, id: string, proposal: Proposal): string[] {
  if (!('reason' in proposal)) return [];
  const remedies = proposal.outcome === 'impossible' ? proposal.remedies : [];
  return [
    `${slab.id} ${id}: not designed. ${describeReason(proposal.reason, inEnglish)}`,
    ...remedies.map((remedy) => `    This would do: ${inEnglish(describeRemedy(slab, remedy))}.`),
  ];
}

function designed(slab: Slab, options: DesignOptions, types: number | undefined): Slab {
  if (!slab.supports) return slab;
  const bare = slab.supports.filter(({ reinforcement }) => !reinforcement).map(({ id }) => id);
  const proposals = designSlab(slab, bare, options);
  for (const [id, proposal] of proposals)
    for (const line of explain(slab, id, proposal)) console.error(printable(line));
  const added = [...proposals].filter(([, { outcome }]) => outcome === 'designed').map(([id]) => id);
  const supports = slab.supports.map((support) => {
    const proposal = proposals.get(support.id);
    return proposal?.outcome === 'designed' ? withProposal(support, proposal) : support;
  });
  if (!types) return { ...slab, supports };
  const grouping = groupIntoTypes({ ...slab, supports }, added, types, options);
  const members = new Map(
    grouping.types.flatMap((type) => type.members.map((member) => [member.id, member])),
  );
  return { ...slab, supports: supports.map((support) => members.get(support.id) ?? support) };
}

async function design(file: string, given: unknown): Promise<number> {
  const { types, ...options } = parseFlags(given);
  const before = await readDesign(file);
  const after = { ...before, slabs: before.slabs.map((slab) => designed(slab, options, types)) };
  await print(JSON.stringify(after, null, 2));
  const { supports, joints } = checkDesign(after);
  const open = [...supports, ...joints].filter(({ status }) => status !== 'pass').length;
  if (open > 0)
    console.error(`${open} of ${supports.length + joints.length} do not pass. "punchline check" says why.`);
  return open > 0 ? EXIT.notPassed : EXIT.ok;
}

export function addDesignCommand(program: Command, finish: (status: number) => void): void {
  const command = program
    .command('design')
    .description('print the design file with reinforcement wherever a support has none and needs it')
    .argument('<file>', 'the design file, or - for standard input')
    .requiredOption('--system <name>', designOptionsSchema.shape.system.options.join(', '));
  for (const [pin, values] of OWN_PINS) {
    const systems = SYSTEM_IDS.filter((system) => pinsOf(system)[pin]);
    const parse = (text: string): string | number => values.find((value) => String(value) === text) ?? text;
    const isUsual = (value: string | number): boolean =>
      systems.every((system) => pinsOf(system)[pin]?.usual === value);
    const choices = values.map((value) => (isUsual(value) ? `${value} (default)` : value));
    command.option(`--${pin} <${pin}>`, `for ${systems.join(', ')}: ${choices.join(', ')}`, parse);
  }
  command
    .option('--diameter <mm>', 'pin the diameter of links, studs or cages', Number)
    .option('--spacing <mm>', 'pin the radial spacing, or the grid of the cages', Number)
    .option('--target <utilisation>', 'the largest utilisation, from 0.3 to 1 (default)', Number)
    .option('--types <count>', 'group the new layouts of each slab into at most so many types', Number)
    .action(async (file: string, flags: unknown) => finish(await design(file, flags)));
}
