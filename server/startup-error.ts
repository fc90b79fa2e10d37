/** A reason not to start that whoever runs the server can mend. It is printed as one line. */
export class StartupError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
