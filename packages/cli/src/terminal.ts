/** Input that cannot be used. Its lines go to standard error, and the exit status is 2. */
export class UnusableInput extends Error {}

export const EXIT = { ok: 0, notPassed: 1, unusable: 2 } as const;

/** A user's text on a terminal: control characters could move the cursor and overwrite a verdict. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** Resolves once a pipe has taken it all, so that exiting cuts nothing off. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${text}\n`, () => resolve()));
}

export function alignedLines(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
