import type { Message, Slab } from '@punchline/core';
import type { Answers, Preview } from '@punchline/exchange';

export type Request =
  | { readonly type: 'open'; readonly file: File }
  | { readonly type: 'preview'; readonly turn: number; readonly slab: Slab; readonly answers: Answers };

export type Reply =
  | { readonly type: 'progress'; readonly fraction: number }
  | { readonly type: 'opened' }
  | { readonly type: 'refused'; readonly reason?: Message }
  | { readonly type: 'preview'; readonly turn: number; readonly preview: Preview };
