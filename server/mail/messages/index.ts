import { defineCatalogue } from '@punchline/core';
import notifications from './en/notifications.json';
import reset from './en/reset.json';

/** One file per area. Each file brings its own top-level keys. */
const english = {
  ...notifications,
  ...reset,
};

export const mailCatalogue = defineCatalogue(english, { de: () => import('./de'), fr: () => import('./fr') });
