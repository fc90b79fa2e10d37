import type { MessagePort } from 'node:worker_threads';
import type { DesignProblem, RefusalReason } from '../refusal';

export interface TaskTools {
  progress(done: number, total: number): void;
}

export interface RunOptions {
  onProgress?(done: number, total: number): void;
  /** Ends the task, and its thread or process if it has begun. */
  readonly signal?: AbortSignal | undefined;
}

export interface TaskRequest {
  readonly name: string;
  readonly input: unknown;
}

export interface ThreadRequest extends TaskRequest {
  readonly progressPort: MessagePort | undefined;
}

/** An error loses its class on the way between threads, so a refusal travels as data. */
export type TaskReply =
  | { readonly output: unknown }
  | { readonly refusal: RefusalReason; readonly problems: readonly DesignProblem[] };

export type ProcessMessage =
  { readonly progress: [done: number, total: number] } | { readonly reply: TaskReply };
