import { defineCatalogue } from '@punchline/core';
import report from './en/report.json' with { type: 'json' };

export const reportCatalogue = defineCatalogue(report, {
  de: () => import('./de'),
  fr: () => import('./fr'),
});
