import { projectFiles } from '../projects/files';
import { router } from './trpc';

/** Downloads (queries that return a `file`) and uploads (mutations that call `ctx.readBody`). */
export const fileRouter = router({
  projects: projectFiles,
});

export type FileRouter = typeof fileRouter;
