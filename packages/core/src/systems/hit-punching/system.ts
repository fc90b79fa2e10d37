import { DIN_ANNEX } from '../../codes/eurocode/annexes/din';
import { EUROCODE } from '../../codes/eurocode/family';
import { starterRows } from '../starter';
import { type System, under } from '../system';
import { type HitPunchingArticle, hitPunchingBill } from './bill';
import { hitPunchingInstallation } from './installation';
import { rodFactors, RODS } from './catalogue';
import { designRods, rodDesigner, type RodPin, USUAL_ROD } from './design';
import en from './messages/en.json' with { type: 'json' };
import { clearOfAbandoned } from './obstacles';
import { hitPunchingSchema, ROD_SIZES } from './schema';
import { rodSteel } from './steel';

export const hitPunching: System<typeof hitPunchingSchema, HitPunchingArticle, RodPin> = {
  schema: hitPunchingSchema,
  name: { en: 'Hilti HIT-Punching rods', de: 'Hilti HIT-Punching', fr: 'Tiges Hilti HIT-Punching' },
  messages: { en, de: () => import('./messages/de.json'), fr: () => import('./messages/fr.json') },
  publications: { 'Hilti 2025': "Hilti: Renforcement au poinçonnement d'éléments en béton (2025)" },
  bill: hitPunchingBill,
  installation: hitPunchingInstallation,
  postInstalled: {
    diameter: ({ size }) => RODS[size].hole,
    usual: RODS.M16.hole,
    clearOfAbandoned,
    tolerance: (d) => DIN_ANNEX.positionTolerance.value * d,
  },
  starter: (proportions) => ({
    system: 'hit-punching',
    // The largest rod that the depth allows without a reduced k_pi.
    size:
      ROD_SIZES.findLast(
        (size) => proportions.d >= RODS[size].leastDepth && rodFactors(size, proportions.d).kD === 1,
      ) ?? 'M12',
    ...USUAL_ROD,
    rows: starterRows(proportions),
  }),
  designer: rodDesigner,
  methods: [under(EUROCODE, { codes: ['din-en1992'], steel: rodSteel, design: designRods })],
};
