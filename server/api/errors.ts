import { type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server';
import { Refusal, type RefusalKind } from '../refusal';

const CODES: Record<RefusalKind, TRPC_ERROR_CODE_KEY> = {
  unknownCaller: 'UNAUTHORIZED',
  forbidden: 'FORBIDDEN',
  missing: 'NOT_FOUND',
  conflict: 'CONFLICT',
  tooOften: 'TOO_MANY_REQUESTS',
  notSetUp: 'PRECONDITION_FAILED',
  unacceptable: 'UNPROCESSABLE_CONTENT',
  failed: 'INTERNAL_SERVER_ERROR',
  interrupted: 'SERVICE_UNAVAILABLE',
  malformed: 'BAD_REQUEST',
  tooLarge: 'PAYLOAD_TOO_LARGE',
};

export function refusalIn({ cause }: TRPCError): Refusal | undefined {
  return cause instanceof Refusal ? cause : undefined;
}

/** tRPC takes whatever a use case throws for an internal error. This gives a refusal its code, and so its status. */
export function answerTo(error: TRPCError): TRPCError {
  const refusal = refusalIn(error);
  if (!refusal) return error;
  // Without a reason, as when tRPC itself finds an input malformed or too large.
  const isOfInput = refusal.kind === 'malformed' || refusal.kind === 'tooLarge';
  return new TRPCError({ code: CODES[refusal.kind], cause: isOfInput ? undefined : refusal });
}
