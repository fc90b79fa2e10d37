import type { Message, Slab } from '@punchline/core';
import type { Answers, Preview } from '@punchline/exchange';
import { useEffect, useRef, useState } from 'react';
import type { Reply, Request } from './protocol';

interface Asked {
  readonly slab: Slab;
  readonly answers: Answers;
}

export type Reading =
  | { readonly stage: 'reading'; readonly fraction: number }
  | { readonly stage: 'refused'; readonly reason?: Message }
  | { readonly stage: 'open'; readonly shown?: Asked & { readonly preview: Preview } };

/** Reads a file in a worker, which keeps it for each new answer. Unmounting stops the worker wherever it is. */
export function usePreview(file: File, slab: Slab | undefined, answers: Answers): Reading {
  const [reading, setReading] = useState<Reading>({ stage: 'reading', fraction: 0 });
  const worker = useRef<Worker>(undefined);
  const latest = useRef<Asked & { turn: number }>(undefined);

  useEffect(() => {
    const started = (worker.current = new Worker(new URL('./import.worker.ts', import.meta.url), {
      type: 'module',
    }));
    started.onerror = () => setReading({ stage: 'refused' });
    started.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === 'progress') setReading({ stage: 'reading', fraction: data.fraction });
      else if (data.type === 'refused') setReading({ stage: 'refused', reason: data.reason });
      else if (data.type === 'opened') setReading({ stage: 'open' });
      else if (data.turn === latest.current?.turn)
        setReading({ stage: 'open', shown: { ...latest.current, preview: data.preview } });
    };
    started.postMessage({ type: 'open', file } satisfies Request);
    return () => started.terminate();
  }, [file]);

  const isOpen = reading.stage === 'open';
  useEffect(() => {
    if (!isOpen || !slab) return;
    // A colleague's drag changes the slab with every frame.
    const timer = setTimeout(() => {
      latest.current = { turn: (latest.current?.turn ?? 0) + 1, slab, answers };
      worker.current?.postMessage({ type: 'preview', ...latest.current } satisfies Request);
    }, 60);
    return () => clearTimeout(timer);
  }, [isOpen, slab, answers]);
  return reading;
}
