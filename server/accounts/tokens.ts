import { createHash, randomBytes } from 'node:crypto';

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** Tokens are stored as this, so that a copy of the database opens no link. */
export function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
