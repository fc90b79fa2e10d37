import { defineCatalogue } from '@punchline/core';
import ordering from './en/ordering.json';

export const orderingCatalogue = defineCatalogue({ ...ordering }, {});
