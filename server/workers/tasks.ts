import { exchangeTasks } from '../exchange/tasks';
import { describeEdits, fileOfDraft, foldUpdates } from '../history/changes';
import { countBill } from '../quantities/count';
import { renderBill, renderOrder } from '../quantities/render';
import { makeReport, projectOfRevision } from '../reports/task';
import { reviewTasks } from '../review/tasks';
import { checkDraft } from './draft';

/** What a worker can do. A task is `(input, tools: TaskTools) => output`, and has no database. */
export const tasks = {
  checkDraft,
  describeEdits,
  ...exchangeTasks,
  fileOfDraft,
  foldUpdates,
  makeReport,
  projectOfRevision,
  ...reviewTasks,
  countBill,
  renderBill,
  renderOrder,
};
