import {
  checkDesign,
  type DesignResult,
  describeViolation,
  inEnglish,
  roundUtilisation,
  type Status,
  type SupportResult,
  toResultFile,
} from '@punchline/core';
import { readDesign } from './read-design';
import { alignedLines, EXIT, print, printable } from './terminal';

type Checked = Pick<
  SupportResult,
  'slab' | 'id' | 'status' | 'utilisation' | 'checks' | 'violations' | 'notices'
>;

const STATUS_TEXT: Readonly<Record<Status, string>> = {
  pass: 'pass',
  fail: 'FAIL',
  'out-of-scope': 'OUT OF SCOPE',
};

const checkedIn = (result: DesignResult): readonly Checked[] => [...result.supports, ...result.joints];

function tableRow({ slab, id, status, utilisation, checks }: Checked): string[] {
  const governing = checks.find((check) => check.utilisation === utilisation);
  const shown = utilisation === null ? '-' : roundUtilisation(utilisation).toFixed(2);
  return [slab, id, STATUS_TEXT[status], shown, governing ? inEnglish(governing.title) : ''].map(printable);
}

function remarks({ violations, notices }: Checked): string[] {
  return [
    ...violations.map((violation) => `    ! ${describeViolation(violation)}`),
    ...notices.map((notice) => `    Note: ${inEnglish(notice)}`),
  ].map(printable);
}

function table(checked: readonly Checked[]): string {
  const [heading = '', ...lines] = alignedLines([
    ['Slab', 'Id', 'Status', 'Utilisation', 'Governed by'],
    ...checked.map(tableRow),
  ]);
  const count = (status: Status): number => checked.filter((entry) => entry.status === status).length;
  return [
    heading,
    ...checked.flatMap((entry, index) => [lines[index], ...remarks(entry)]),
    '',
    `${checked.length} checked: ${count('pass')} pass, ${count('fail')} fail, ${count('out-of-scope')} out of scope.`,
  ].join('\n');
}

export async function check(file: string, { json }: { json?: boolean }): Promise<number> {
  const result = checkDesign(await readDesign(file));
  const checked = checkedIn(result);
  if (json) await print(JSON.stringify(toResultFile(result), null, 2));
  else if (checked.length > 0) await print(table(checked));
  // An empty design must not look like one that passed.
  if (checked.length === 0) console.error('The design holds nothing to check.');
  return checked.length > 0 && checked.every(({ status }) => status === 'pass') ? EXIT.ok : EXIT.notPassed;
}
