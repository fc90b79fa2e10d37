import { accountsRouter } from '../accounts/router';
import { historyRouter } from '../history/router';
import { invitationsRouter } from '../invitations/router';
import { membersRouter } from '../members/router';
import { projectsRouter } from '../projects/router';
import { router } from './trpc';

export const appRouter = router({
  accounts: accountsRouter,
  history: historyRouter,
  invitations: invitationsRouter,
  members: membersRouter,
  projects: projectsRouter,
});

export type AppRouter = typeof appRouter;
