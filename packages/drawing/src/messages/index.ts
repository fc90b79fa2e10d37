import { defineCatalogue, type Locale } from '@punchline/core';
import { Wording } from '../wording';
import drawing from './en/drawing.json' with { type: 'json' };

export const drawingCatalogue = defineCatalogue(drawing, {
  de: () => import('./de'),
  fr: () => import('./fr'),
});

/** What a drawing's `words` option takes. */
export function drawingWords(locale: Locale): Promise<Wording> {
  return Wording.load(drawingCatalogue, locale);
}
