import { type JobAnswer, type JobRequest, JOBS } from './jobs';

const answer = (message: JobAnswer): void => postMessage(message);

addEventListener('message', ({ data: { name, parts, settings } }: MessageEvent<JobRequest>) => {
  let percent = 0;
  const result = JOBS[name](parts, settings as never, (share) => {
    if (Math.floor(100 * share) === percent) return;
    percent = Math.floor(100 * share);
    answer({ share });
  });
  answer({ result });
});
