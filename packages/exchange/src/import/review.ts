import { type Message, message } from '@punchline/core';
import { parseNumber } from '../numbers';
import { type Answers, type ImportOption, NONE } from './options';
import type { Choice, Fault, Setting } from './types';

const MOST_FAULTS = 20;
const MOST_NAMED = 8;

export const shortened = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** A count and the first few names, as a message's values. */
export function listed(names: readonly (string | number)[]): { count: number; names: string } {
  const first = names.slice(0, MOST_NAMED).map((name) => shortened(String(name)));
  return { count: names.length, names: [...first, ...(names.length > MOST_NAMED ? ['…'] : [])].join(', ') };
}

/** Choices whose labels are in the catalogue. */
export function choicesOf(option: ImportOption, values: readonly string[]): Choice[] {
  return values.map((value) => ({ value, label: message(`choice.${option}.${value}`) }));
}

export const plainChoices = (values: Iterable<string>): Choice[] => [...values].map((value) => ({ value }));

/** `count` numbers with commas or semicolons between them. */
export function numberList(text: string, count: number): number[] | undefined {
  const parts = text.split(text.includes(';') ? ';' : ',').map((part) => parseNumber(part, false));
  const values = parts.flatMap((part) => (part.kind === 'number' ? [part.value] : []));
  return parts.length === count && values.length === count ? values : undefined;
}

function choiceFor(choices: readonly Choice[], given: string): string | undefined {
  const alike = choices.filter(({ value }) => value.toLowerCase() === given.toLowerCase());
  return (alike.find(({ value }) => value === given) ?? alike[0])?.value;
}

/** Puts a reader's questions to the user's answers, and collects what the preview has to say. */
export class Review {
  readonly settings: Setting[] = [];
  readonly faults: Fault[] = [];
  readonly warnings: Message[] = [];
  readonly notes: Message[] = [];
  readonly skipped: Message[] = [];

  constructor(readonly answers: Answers) {}

  get isBlocked(): boolean {
    return this.faults.length > 0 || this.settings.some(({ question }) => question);
  }

  /** `otherwise` is the value to use without an answer, or else the question to ask. */
  one(option: ImportOption, choices: readonly Choice[], otherwise: string | Message): string | undefined {
    const given = this.answers[option]?.slice(-1);
    return this.pick(
      option,
      'one',
      choices,
      given,
      typeof otherwise === 'string' ? [otherwise] : otherwise,
    )?.[0];
  }

  many(
    option: ImportOption,
    choices: readonly Choice[],
    otherwise: string[] | Message,
  ): string[] | undefined {
    const given = this.answers[option]?.filter((value) => value !== NONE || choiceFor(choices, value));
    const isUnanswered = given?.length === 0 && !Array.isArray(otherwise);
    return this.pick(option, 'many', choices, isUnanswered ? undefined : given, otherwise);
  }

  /** Free text. Without a `question` it may stay empty. */
  text<Value>(
    option: ImportOption,
    read: (text: string) => Value | undefined,
    question?: Message,
  ): Value | undefined {
    const text = this.answers[option]?.at(-1)?.trim() ?? '';
    const value = text === '' ? undefined : read(text);
    const open = text === '' ? question : message(`form.${option}`);
    this.settings.push({
      option,
      kind: 'text',
      choices: [],
      values: [text],
      question: value === undefined ? open : undefined,
    });
    return value;
  }

  /** Answers of the form `name=value`. */
  pairs(option: ImportOption): [name: string, value: string][] {
    return (this.answers[option] ?? []).flatMap((answer) => {
      const split = answer.indexOf('=');
      if (split > 0) return [[answer.slice(0, split).trim(), answer.slice(split + 1).trim()]];
      this.fault('notAPair', { text: shortened(answer) }, { option });
      return [];
    });
  }

  fault(key: string, values?: Message['values'], where?: Omit<Fault, 'message'>): void {
    if (this.faults.length < MOST_FAULTS)
      this.faults.push({ message: message(`fault.${key}`, values), ...where });
    else if (this.faults.length === MOST_FAULTS) this.faults.push({ message: message('fault.more') });
  }

  /** These three say nothing where `values.count` is zero. */
  warn(key: string, values?: Message['values']): void {
    if (values?.count !== 0) this.warnings.push(message(`warning.${key}`, values));
  }

  note(key: string, values?: Message['values']): void {
    if (values?.count !== 0) this.notes.push(message(`note.${key}`, values));
  }

  skip(key: string, values?: Message['values']): void {
    if (values?.count !== 0) this.skipped.push(message(`skipped.${key}`, values));
  }

  private pick(
    option: ImportOption,
    kind: Setting['kind'],
    choices: readonly Choice[],
    given: readonly string[] | undefined,
    otherwise: string[] | Message,
  ): string[] | undefined {
    const unknown = given?.find((value) => choiceFor(choices, value) === undefined);
    const answered = given?.flatMap((value) => choiceFor(choices, value) ?? []) ?? otherwise;
    const outcome =
      unknown === undefined ? answered : message('question.unknown', { text: shortened(unknown) });
    const isSettled = Array.isArray(outcome);
    this.settings.push({
      option,
      kind,
      choices,
      values: isSettled ? outcome : [],
      question: isSettled ? undefined : outcome,
    });
    return isSettled ? outcome : undefined;
  }
}
