import { defineCatalogue } from '@punchline/core';
import report from './en/report.json';

export const reportCatalogue = defineCatalogue(report, {});
