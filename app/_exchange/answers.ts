import type { Answers, ImportOption } from '@punchline/exchange';

export interface Answering {
  readonly answers: Answers;
  answer(option: ImportOption, values: readonly string[]): void;
}

/** Answers that name something inside another answer's choice, and lapse when that changes. */
const DEPENDENT: Partial<Record<ImportOption, readonly ImportOption[]>> = {
  sheet: [
    'heading-row',
    'column',
    'cell',
    'case',
    'storey',
    'decimal',
    'sign',
    'moments',
    'force-unit',
    'moment-unit',
    'coordinate-unit',
    'size-unit',
  ],
  'heading-row': ['column', 'case'],
  column: ['case', 'storey', 'sign', 'force-unit', 'moment-unit', 'coordinate-unit', 'size-unit'],
  case: ['sign'],
  storey: ['floor'],
  region: ['outline'],
  'outline-layer': ['outline'],
  gap: ['outline'],
};

/** These leave the file's supports and their labels as they are. Any other answer may number them anew. */
const KEEP_SUPPORTS: readonly ImportOption[] = [
  'exclude',
  'rename',
  'offset',
  'match',
  'labels',
  'size',
  'unplaced',
  'other-loads',
  'missing',
  'case',
  'sign',
  'moments',
  'decimal',
  'force-unit',
  'moment-unit',
];

export function withAnswer(answers: Answers, option: ImportOption, values: readonly string[]): Answers {
  const lapsed = [
    ...(DEPENDENT[option] ?? []),
    ...(KEEP_SUPPORTS.includes(option) ? [] : ['exclude', 'rename']),
  ];
  return {
    ...Object.fromEntries(Object.entries(answers).filter(([name]) => !lapsed.includes(name))),
    [option]: values,
  };
}

/** Answers of the form `name=value`, with this one set. */
export function withPair(pairs: readonly string[] | undefined, name: string, value: string): string[] {
  return [...(pairs ?? []).filter((pair) => !pair.startsWith(`${name}=`)), `${name}=${value}`];
}
