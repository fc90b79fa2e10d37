import { isMainThread } from 'node:worker_threads';
import { Refusal } from '../refusal';
import type { ProcessMessage, TaskReply, TaskRequest, TaskTools, ThreadRequest } from './protocol';
import { tasks } from './tasks';

async function runTask({ name, input }: TaskRequest, tools: TaskTools): Promise<TaskReply> {
  const task = tasks[name as keyof typeof tasks] as (input: unknown, tools: TaskTools) => unknown;
  try {
    return { output: await task(input, tools) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.reason, problems: error.problems };
    throw error;
  }
}

/** The entry of `dist/worker.js` for a thread. */
export default function runInThread({ progressPort, ...request }: ThreadRequest): Promise<TaskReply> {
  return runTask(request, { progress: (...counts) => progressPort?.postMessage(counts) });
}

// The entry for `runApart`. An error ends the process, and so does the end of the server.
if (isMainThread) {
  const send = (message: ProcessMessage): void => void process.send?.(message);
  process.on('disconnect', () => process.exit());
  process.on('message', (request: TaskRequest) => {
    void runTask(request, { progress: (...progress) => send({ progress }) }).then((reply) => send({ reply }));
  });
}
