/**
 * Pages are entered by a full load. Only then does the browser's back button, too, warn of
 * unsaved edits, and nothing of one account stays in memory for the next.
 */
export function goTo(path: string): void {
  window.location.assign(path);
}

export function projectPath(projectId: string | null): string {
  return projectId ? `/projects/${projectId}` : '/';
}

export function signInPath(returnTo: string): string {
  return returnTo === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next: returnTo })}`;
}

/** Where the sign-in page leads afterwards. Never to another site. */
export function returnAddress(pageAddress: string): string {
  const page = new URL(pageAddress);
  const next = page.searchParams.get('next') ?? '/';
  return /^(\/[\w-]+)+(\?[\w=&-]*)?$/.test(next) ? next : '/';
}
