import { defineCatalogue } from '@punchline/core';
import reset from './en/reset.json';

export const accountMails = defineCatalogue({ ...reset }, {});
