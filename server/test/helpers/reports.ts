import { expect } from 'vitest';
import type { Person } from './people';

/** Starts a report, and waits until it is ready or has failed. */
export async function finishedReport({ api }: Person, projectId: string, request = {}) {
  const { reportId } = await api.reports.start.mutate({ projectId, form: 'short', locale: 'en', ...request });
  const status = () => api.reports.status.query({ projectId, reportId });
  await expect
    .poll(async () => (await status()).state, { interval: 100, timeout: 50_000 })
    .toMatch(/ready|failed/);
  return { reportId, ...(await status()) };
}
