import { Refusal } from '../api/refusal';
import type { TaskReply, TaskRequest, TaskTools } from './protocol';
import { tasks } from './tasks';

/** The entry of `dist/worker.js`. */
export default async function runTask({ name, input, progressPort }: TaskRequest): Promise<TaskReply> {
  const task = tasks[name as keyof typeof tasks] as (input: unknown, tools: TaskTools) => unknown;
  try {
    return { output: await task(input, { progress: (...counts) => progressPort?.postMessage(counts) }) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.reason, problems: error.problems };
    throw error;
  }
}
