import type { ReportRequest, ReportStatus } from '@server/reports/reports';
import { useEffect, useRef, useState } from 'react';
import { useTranslations } from 'next-intl';
import { api, errorData } from '../_shell/api';
import { useErrorText } from '../_shell/errors';
import { downloadFile } from '../_shell/files';

const POLL_MS = 400;
/** A report goes on while its server is out of reach for a moment. */
const MOST_MISSED_POLLS = 20;

export type ReportStep =
  | { readonly name: 'idle' | 'done' }
  | { readonly name: 'waiting' | 'running' | 'ready'; readonly percent: number }
  | { readonly name: 'failed'; readonly reason: string };

export interface Report {
  readonly step: ReportStep;
  start(request: ReportRequest): void;
  cancel(): void;
}

async function* statusesOf(
  projectId: string,
  reportId: string,
  signal: AbortSignal,
): AsyncGenerator<ReportStatus> {
  for (let missed = 0; !signal.aborted;) {
    try {
      yield await api.reports.status.query({ projectId, reportId }, { signal });
      missed = 0;
    } catch (error) {
      if (errorData(error)?.reason || ++missed > MOST_MISSED_POLLS) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Has the server make a report, and downloads it. Unmounting cancels. */
export function useReport(projectId: string): Report {
  const t = useTranslations();
  const textOf = useErrorText();
  const [step, setStep] = useState<ReportStep>({ name: 'idle' });
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  async function make(request: ReportRequest, signal: AbortSignal): Promise<ReportStep> {
    const { reportId } = await api.reports.start.mutate({ projectId, ...request });
    try {
      for await (const { state, percent, failure } of statusesOf(projectId, reportId, signal)) {
        if (failure === 'invalidDesign') return { name: 'failed', reason: t('report.invalidDraft') };
        if (state === 'failed') return { name: 'failed', reason: t(`refusals.${failure ?? 'reportFailed'}`) };
        setStep({ name: state, percent });
        if (state !== 'ready') continue;
        await downloadFile('reports.pdf', { projectId, reportId }, signal);
        return { name: 'done' };
      }
      return { name: 'idle' };
    } finally {
      // If this is lost, the server drops the report within an hour.
      api.reports.discard.mutate({ projectId, reportId }).catch(() => undefined);
    }
  }

  return {
    step,
    start(request) {
      const { signal } = (current.current = new AbortController());
      setStep({ name: 'running', percent: 0 });
      void make(request, signal)
        .catch((error: unknown): ReportStep => ({ name: 'failed', reason: textOf(error) }))
        .then((end) => signal.aborted || setStep(end));
    },
    cancel() {
      current.current?.abort();
      setStep({ name: 'idle' });
    },
  };
}
