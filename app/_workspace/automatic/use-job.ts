import { useEffect, useRef, useState } from 'react';
import type { JobAnswer, JobName, JobRequest, JobResult } from './jobs';

export interface Job {
  /** From 0 to 1 while it runs. */
  readonly progress: number | undefined;
  readonly failed: boolean;
  start<Name extends JobName>(request: JobRequest<Name>, onDone: (result: JobResult<Name>) => void): void;
  cancel(): void;
}

/** Runs one job at a time off the main thread. Unmounting cancels it. */
export function useJob(): Job {
  const running = useRef<Worker>(undefined);
  const [state, setState] = useState<{ progress?: number; failed?: boolean }>({});
  useEffect(() => () => running.current?.terminate(), []);

  function stop(failed = false): void {
    running.current?.terminate();
    running.current = undefined;
    setState({ failed });
  }

  return {
    progress: state.progress,
    failed: state.failed ?? false,
    cancel: () => stop(),
    start(request, onDone) {
      running.current?.terminate();
      const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      running.current = worker;
      setState({ progress: 0 });
      worker.addEventListener('error', () => stop(true));
      worker.addEventListener('message', ({ data }: MessageEvent<JobAnswer>) => {
        if (running.current !== worker) return;
        if ('share' in data) return setState({ progress: data.share });
        stop();
        onDone(data.result as never);
      });
      worker.postMessage(request);
    },
  };
}
