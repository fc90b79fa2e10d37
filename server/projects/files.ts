import { file } from '../api/files';
import { projectProcedure, router } from '../api/trpc';
import { exportProject } from './projects';

export const projectFiles = router({
  design: projectProcedure('read').query(async ({ ctx }) => {
    const text = JSON.stringify(await exportProject(ctx.db, ctx.access), null, 2);
    return file(`${ctx.access.name}.json`, 'application/json', `${text}\n`);
  }),
});
