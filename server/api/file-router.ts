import { auditFiles } from '../audit/router';
import { projectFiles } from '../projects/files';
import { revisionFiles } from '../review/files';
import { router } from './trpc';

/** Downloads (queries that return a `file`) and uploads (mutations that call `ctx.readBody`). */
export const fileRouter = router({
  audit: auditFiles,
  projects: projectFiles,
  revisions: revisionFiles,
});

export type FileRouter = typeof fileRouter;
