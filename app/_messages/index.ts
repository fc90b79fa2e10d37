import { coreMessages } from '@punchline/core';
import accounts from './en/accounts.json';
import members from './en/members.json';
import projects from './en/projects.json';
import shell from './en/shell.json';
import workspace from './en/workspace.json';

/** One file per area. Each file brings its own top-level keys. */
export const messages = {
  en: {
    core: coreMessages.en,
    ...accounts,
    ...members,
    ...projects,
    ...shell,
    ...workspace,
  },
};
