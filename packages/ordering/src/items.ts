import { ARTICLE_KINDS, type CodeWord, ownersOfKind } from '@punchline/core';
import { kindOfItem, tidyItem } from './prices';

/** As JavaScript prints one, so without leading or trailing zeros. */
const NUMBER = String.raw`(0|[1-9]\d*)(\.\d*[1-9])?`;
const LONGEST_LIST = 12;

function fits(word: string, form: CodeWord | undefined): boolean {
  if (typeof form === 'string') return new RegExp(`^${form.replaceAll('…', NUMBER)}$`, 'i').test(word);
  return form?.some((known) => known.toLowerCase() === word.toLowerCase()) ?? false;
}

/** For the user. An ellipsis stands for a number, or for the rest of a long list. */
function shown(form: CodeWord = ''): string {
  if (typeof form === 'string') return form;
  return (form.length > LONGEST_LIST ? [...form.slice(0, 2), '…'] : form).join(', ');
}

export interface Mismatch {
  /** The first word that no code has in its place. */
  readonly word: string;
  /** What codes have there. Empty where they have ended. */
  readonly expected: string;
}

function firstMismatch(given: readonly string[], forms: readonly CodeWord[]): Mismatch | undefined {
  const index = given.findIndex((word, place) => !fits(word, forms[place]));
  return index < 0 ? undefined : { word: given[index] ?? '', expected: shown(forms[index]) };
}

/** Why a price's item is the start of no article's code, and so would never be used. */
export function mismatchOf(item: string): Mismatch | undefined {
  const [first = '', ...given] = tidyItem(item).split(' ');
  const kind = kindOfItem(first);
  if (!kind) return { word: first, expected: ARTICLE_KINDS.join(', ') };
  const owners = ownersOfKind(kind);
  const owner = owners.find(({ system, spec }) => !spec.shared || system === given[0]);
  if (!owner) return firstMismatch(given, [owners.map(({ system }) => system)]);
  const own = owner.spec.shared ? given.slice(1) : given;
  return firstMismatch(own, owner.spec.codeWords(own));
}
