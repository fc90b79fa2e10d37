import { format } from 'node:util';
import { pino } from 'pino';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** One JSON object per line, on standard error. */
export const log = pino(
  {
    level: LOG_LEVELS.find((level) => level === process.env.LOG_LEVEL) ?? 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
  },
  process.stderr,
);

/** Leaves an error's other fields out: a driver puts rows and connection settings there. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return { message: format(error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  return { name, message, code, stack };
}

/** Libraries report on the console. This makes log lines of that too. */
export function captureConsole(): void {
  // Node would print them as errors.
  process.removeAllListeners('warning').on('warning', (err) => log.warn({ err }, err.message));
  for (const level of ['warn', 'error'] as const) {
    console[level] = (...parts: unknown[]) => {
      const err = parts.find((part) => part instanceof Error);
      log[level]({ err }, format(...parts.filter((part) => part !== err)) || err?.message);
    };
  }
}
