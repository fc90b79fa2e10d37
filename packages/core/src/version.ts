/** Put in by the bundler, from `scripts/core-version.js`. */
declare const PUNCHLINE_CORE_VERSION: string;

/** Names the calculation: it changes whenever its source does. Not available in the browser. */
export function coreVersion(): string {
  return PUNCHLINE_CORE_VERSION;
}
