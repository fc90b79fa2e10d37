import type { z } from 'zod';
import { type Message, message } from '../messages/message';

/** Why a design cannot be read. */
export interface Problem {
  /** Such as `slabs[0].supports[2].loads[0].V`. Empty for the file as a whole. */
  readonly path: string;
  readonly message: Message;
}

/** A user's text as it may stand in a message: on one line, and not endless. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function pathText(path: readonly PropertyKey[]): string {
  const part = (key: PropertyKey): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^\w{1,60}$/.test(String(key)) ? `.${String(key)}` : `[${quoted(String(key))}]`;
  };
  return path.map(part).join('').replace(/^\./, '');
}

/** Reads `pathText` back. A name that it had to quote is no field's, and stays quoted. */
export function pathOf(text: string): (string | number)[] {
  const steps = text.matchAll(/\[(\d+)\]|\["(?:\\.|[^"\\])*"\]|[\w-]+/g);
  return Array.from(steps, ([name, place]) => (place === undefined ? name : Number(place)));
}

const optionsOf = (issues: readonly z.core.$ZodIssue[]): unknown[] =>
  issues.flatMap((issue) => (issue.code === 'invalid_value' ? issue.values : []));

/** The message for one refused value. The schema must have been run with `reportInput`. */
export function issueMessage(issue: z.core.$ZodIssue): Message {
  if (issue.code !== 'custom' && issue.input === undefined) return message('problem.missing');
  switch (issue.code) {
    case 'invalid_type':
      return message('problem.type', { expected: issue.expected });
    case 'too_big':
      return message('problem.tooBig', { origin: issue.origin, limit: Number(issue.maximum) });
    case 'too_small': {
      const origin = issue.origin === 'number' && !issue.inclusive ? 'above' : issue.origin;
      return message('problem.tooSmall', { origin, limit: Number(issue.minimum) });
    }
    case 'invalid_value':
      return message('problem.oneOf', { options: issue.values.join(', ') });
    case 'invalid_union': {
      const branches = issue.errors.flat();
      const range = branches.find(({ code }) => code === 'too_big' || code === 'too_small');
      if (range) return issueMessage({ ...range, input: issue.input } as z.core.$ZodIssue);
      const options =
        'options' in issue && Array.isArray(issue.options) ? issue.options : optionsOf(branches);
      const orNumber = branches.some(
        (branch) => branch.code === 'invalid_type' && branch.expected === 'number',
      );
      return message(orNumber ? 'problem.numberOrOneOf' : 'problem.oneOf', { options: options.join(', ') });
    }
    case 'unrecognized_keys':
      return message('problem.unknownField');
    default:
      return message('problem.invalid');
  }
}

export function problemsOf(issues: readonly z.core.$ZodIssue[]): Problem[] {
  return issues.flatMap((issue) => {
    const paths =
      issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [issue.path];
    return paths.map((path) => ({ path: pathText(path), message: issueMessage(issue) }));
  });
}
