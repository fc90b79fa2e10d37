import type { MessageTree, Translations } from './define-catalogue';
import type { Locale } from './locales';

/** The words that a code or a system brings into the core's catalogue. */
export interface Named {
  /** A proper name, or one for each language. It becomes the message `code.<id>` or `system.<id>`. */
  readonly name: string | Readonly<Record<Locale, string>>;
  /** Merged into the catalogue, group by group. */
  readonly messages?: { readonly en: MessageTree } & Required<Translations>;
  /** Full titles, by the short names that clauses start with. */
  readonly publications?: Readonly<Record<string, string>>;
}

export function nameIn(locale: Locale, { name }: Named): string {
  return typeof name === 'string' ? name : name[locale];
}

/** Throws where two trees word the same key, since one would hide the other. */
export function mergedMessages(trees: readonly MessageTree[], path = ''): MessageTree {
  const keys = new Set(trees.flatMap((tree) => Object.keys(tree)));
  return Object.fromEntries(
    [...keys].map((key) => {
      const parts = trees.flatMap((tree) => tree[key] ?? []);
      const groups = parts.filter((part) => typeof part !== 'string');
      if (groups.length === parts.length) return [key, mergedMessages(groups, `${path}${key}.`)];
      if (parts.length > 1) throw new Error(`The message ${path}${key} is worded twice.`);
      return [key, parts[0] as string];
    }),
  );
}
