import { defineCatalogue } from '@punchline/core';
import notifications from './en/notifications.json';

/** One file per area. Each file brings its own top-level keys. */
const english = {
  ...notifications,
};

export const mailCatalogue = defineCatalogue(english, {});
