import type { DesignCode } from './code';
import { EUROCODE } from './eurocode/family';
import { CODES } from './list';

export type CodeId = (typeof CODES)[number]['id'];

type IdsOf<Codes extends readonly DesignCode[]> = { [Place in keyof Codes]: Codes[Place]['id'] };

export const CODE_IDS = CODES.map(({ id }) => id) as unknown as IdsOf<typeof CODES>;

const BY_ID = new Map<unknown, DesignCode<CodeId>>(CODES.map((code) => [code.id, code]));

/** For a slab that may not be valid, as a form shows it. */
export const findCode = (id: unknown): DesignCode<CodeId> | undefined => BY_ID.get(id);

export function codeOf(id: CodeId): DesignCode<CodeId> {
  const code = findCode(id);
  if (!code) throw new Error(`There is no code ${id}.`);
  return code;
}

/** Whether a slab, valid or not, is checked to EN 1992-1-1:2004 with some annex. */
export const isEurocode = ({ code }: { readonly code?: unknown }): boolean =>
  findCode(code)?.family === EUROCODE;
