import { defineCatalogue } from './define-catalogue';
import automatic from './en/automatic.json' with { type: 'json' };
import common from './en/common.json' with { type: 'json' };
import eurocode from './en/eurocode.json' with { type: 'json' };
import joints from './en/joints.json' with { type: 'json' };
import quantities from './en/quantities.json' with { type: 'json' };
import rotation from './en/rotation.json' with { type: 'json' };
import type { Message } from './message';

/**
 * The core's ICU messages. Each file brings its own top-level keys. `v_{Rd,c}` is written `v_Rd,c`.
 * Stored revisions hold keys, so a key stays, with its meaning, after the core has stopped using it.
 */
export const coreMessages = {
  en: { ...common, ...eurocode, ...rotation, ...joints, ...quantities, ...automatic },
};

export const coreCatalogue = defineCatalogue(coreMessages.en, {
  de: () => import('./de'),
  fr: () => import('./fr'),
});

export function inEnglish({ key, values }: Message): string {
  return coreCatalogue.inEnglish(key, values);
}
