import { type ReadonlyURLSearchParams, useSearchParams } from 'next/navigation';

export type ProjectParams = Readonly<Record<string, string | undefined>>;

/** Replaces the whole query. The page is not loaded again, so its connection stays. */
function go(params: ProjectParams): void {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) if (value !== undefined) query.set(name, value);
  const search = query.size > 0 ? `?${query}` : '';
  if (search !== window.location.search)
    window.history.pushState(null, '', window.location.pathname + search);
}

/** The query of the project's address, which says what the page shows. */
export function useProjectParams(): [ReadonlyURLSearchParams, (params: ProjectParams) => void] {
  return [useSearchParams(), go];
}
