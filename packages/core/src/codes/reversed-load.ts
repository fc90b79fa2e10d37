import { norm, pathCentroid, scale, subtract } from '@punchline/geometry';
import type { Megapascals, Millimetres } from '../design/fields';
import type { Load } from '../design/schema';
import { message } from '../messages/message';
import { resistanceCheck } from '../result/checks';
import { OWN_CHOICE } from '../result/sources';
import { stepWriter, type Trace } from '../result/trace';
import type { ResistanceCheck } from '../result/types';
import { firstMoment } from '../site/eccentricity';
import type { Perimeter } from '../site/perimeters';
import type { Site } from '../site/site';
import { momentTerms } from './eurocode/moment-terms';

/** A section with the resistance that it has without any flexural steel. */
export interface BareSection {
  readonly site: Site;
  readonly perimeter: Perimeter;
  readonly depth: Millimetres;
  readonly resistance: Megapascals;
}

/** A load with V ≤ 0 pulls on the face whose steel is not known. */
export function checkReversed(section: BareSection, load: Load, trace?: Trace): ResistanceCheck {
  const { site, perimeter, depth, resistance } = section;
  const moment = subtract(firstMoment(site, load), scale(pathCentroid(perimeter.path), load.V));
  const terms = norm(moment) > 1e-6 ? momentTerms(site, perimeter, moment) : [];
  const ofMoments = Math.hypot(...terms.map(({ k, e, W }) => (k * e) / W));
  const vEd = ((Math.abs(load.V) / perimeter.length + ofMoments) * 1e3) / depth;
  if (trace) {
    const step = stepWriter(trace, 'reversed');
    trace.section('reversed.section', { name: load.name });
    step('Vr', Math.abs(load.V), '|V_{Ed}|', 'kN');
    step('ur', perimeter.length, 'u', 'mm');
    step('dr', depth, 'd', 'mm');
    const squares = terms.map(({ k, e, W }, place) => {
      const axis = place === 0 ? 'x' : 'y';
      stepWriter(trace)(`k${axis}`, k, `k_${axis}`, '');
      step(`M${axis}r`, e / 1e3, `M_{u,${axis}}`, 'kNm');
      stepWriter(trace)(`W${axis}`, W, `W_{1,${axis}}`, 'mm²');
      return `\\left(\\frac{[k${axis}] \\cdot [M${axis}r] \\cdot 10^6}{[W${axis}] \\cdot [dr]}\\right)^2`;
    });
    const formula = `\\frac{[Vr] \\cdot 10^3}{[ur] \\cdot [dr]}${squares.length > 0 ? ` + \\sqrt{${squares.join(' + ')}}` : ''}`;
    step('vEdr', vEd, 'v_{Ed}', 'MPa', formula, OWN_CHOICE);
    step('vRdr', resistance, 'v_{Rd,min}', 'MPa', undefined, OWN_CHOICE);
  }
  return resistanceCheck(
    { rule: 'reversed', title: message('reversed.check', { name: load.name }), unit: 'MPa', ...OWN_CHOICE },
    ['v_{Ed}', vEd],
    ['v_{Rd,min}', resistance],
  );
}
