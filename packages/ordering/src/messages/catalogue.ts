import { defineCatalogue } from '@punchline/core';
import ordering from './en/ordering.json' with { type: 'json' };

export const orderingCatalogue = defineCatalogue(
  { ...ordering },
  { de: () => import('./de'), fr: () => import('./fr') },
);
