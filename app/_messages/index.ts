import { coreMessages } from '@punchline/core';
import shell from './en/shell.json';

/** One file per area. Each file brings its own top-level keys. */
export const messages = {
  en: {
    core: coreMessages.en,
    ...shell,
  },
};
