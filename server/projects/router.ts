import { z } from 'zod';
import { nameField } from '../fields';
import { accountProcedure, projectProcedure, router } from '../api/trpc';
import { deleteProject, isRecord } from './deletion';
import { EXAMPLES, listExamples } from './examples';
import {
  checkProject,
  createEmptyProject,
  createFromExample,
  duplicateProject,
  exportProject,
  importProject,
  listProjects,
  projectFile,
  renameProject,
  setArchived,
} from './projects';

const UNNAMED = 'design.json';
const named = z.object({ name: nameField });

export const projectsRouter = router({
  list: accountProcedure.query(({ ctx }) => listProjects(ctx)),
  examples: accountProcedure.query(({ ctx }) => listExamples(ctx.root)),
  create: accountProcedure.input(named).mutation(({ ctx, input }) => createEmptyProject(ctx, input.name)),
  createFromExample: accountProcedure
    .input(z.object({ example: z.enum(EXAMPLES) }))
    .mutation(({ ctx, input }) => createFromExample(ctx, input.example)),
  import: accountProcedure
    .input(z.object({ text: z.string(), fileName: nameField.default(UNNAMED).catch(UNNAMED) }))
    .mutation(({ ctx, input }) => importProject(ctx, input.text, input.fileName)),

  get: projectProcedure('read').query(({ ctx }) => ctx.access),
  export: projectProcedure('read').query(({ ctx }) => exportProject(ctx.db, ctx.access)),
  check: projectProcedure('read').query(({ ctx, input }) => checkProject(ctx, input.projectId)),
  duplicate: projectProcedure('read')
    .input(named)
    .mutation(({ ctx, input }) => duplicateProject(ctx, input.projectId, input.name)),
  rename: projectProcedure('edit')
    .input(named)
    .mutation(({ ctx, input }) => renameProject(ctx, input.projectId, input.name)),
  setArchived: projectProcedure('manage')
    .input(z.object({ archived: z.boolean() }))
    .mutation(({ ctx, input }) => setArchived(ctx, input.projectId, input.archived)),
  isRecord: projectProcedure('read').query(({ ctx, input }) => isRecord(ctx.db, input.projectId)),
  delete: projectProcedure('manage').mutation(({ ctx, input }) => deleteProject(ctx, input.projectId)),
});

export const projectFiles = router({
  design: projectProcedure('read').query(({ ctx }) => projectFile(ctx.db, ctx.access)),
});
