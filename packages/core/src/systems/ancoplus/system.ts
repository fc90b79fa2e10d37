import { starterRails } from '../starter';
import type { System } from '../system';
import { nominalFirstStud } from './rules';
import type { Ancoplus } from './schema';
import { ancoplusSteel } from './steel';

export const ancoplus: System<Ancoplus> = {
  codes: ['sia262-2003'],
  starter(proportions) {
    // These distances keep the rules under any load.
    const [, first] = nominalFirstStud(proportions.d);
    const spacing = 5 * Math.floor((0.6 * proportions.d) / 5);
    const { rails } = starterRails({ ...proportions, largestSpacing: undefined });
    return {
      system: 'ancoplus',
      diameter: proportions.d < 200 ? 10 : 14,
      rails,
      first,
      spacings: [spacing, spacing],
      avoidOpenings: true,
      trim: true,
    };
  },
  sia2003: ancoplusSteel,
};
