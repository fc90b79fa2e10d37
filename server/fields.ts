import { LIMITS, LOCALES } from '@punchline/core';
import { z } from 'zod';
import { Role } from './generated/prisma/enums';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from './limits';

/** Text as PostgreSQL and the draft hold it: UTF-8 has no half of a surrogate pair, and puts U+FFFD in its place. */
export const storedText = z.string().overwrite((text) => text.replace(/\p{Cs}/gu, '\ufffd'));

/** One line of text. PostgreSQL cannot store a NUL. */
const line = storedText.regex(/^\P{Cc}*$/u);

export const idField = line.max(100);
export const nameField = line.trim().min(1).max(LIMITS.labelLength);
export const emailField = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email }));
export const roleField = z.enum(Role);
export const localeField = z.enum(LOCALES);
export const newPasswordField = z.string().min(MIN_PASSWORD_LENGTH).max(MAX_PASSWORD_LENGTH);

export const newAccountFields = z.object({
  name: nameField,
  email: emailField,
  password: newPasswordField,
});

export type NewAccount = z.infer<typeof newAccountFields>;
