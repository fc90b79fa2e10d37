import { convexHull, loopAround, pathLength } from '@punchline/geometry';
import { type Layout, withoutLastRow } from '../../layout/layout';
import { message } from '../../messages/message';
import type { ControlSection, ControlZone } from './control';
import type { RotationSteel, SteelModel } from './method';
import { cornersOf } from './outer';

/** No edge or opening takes more than this share of k_e from an outer section, beside its length. */
const LOWEST_KE_SHARE = 0.7;

type Fallbacks = RotationSteel['fallbacks'];

/** Every load asks for the promising ones, so they are made once, and only when asked for. */
export function keepingPromising(make: Fallbacks): Fallbacks {
  let promising: readonly SteelModel[] | undefined;
  return (all) => (all ? make(true) : (promising ??= make(false)));
}

const worthOf = ({ u, perimeter: { position, shadows } }: ControlSection): number =>
  position === 'interior' && shadows.length === 0 ? u : LOWEST_KE_SHARE * u;

/** Rows or rails with more and more of their outer elements ignored, down to the least number of rows. */
export function shorterLayouts(
  { control, parameters }: ControlZone,
  layout: Layout,
  outside: ControlSection,
  modelOf: (layout: Layout) => SteelModel & { readonly outside: ControlSection },
): Fallbacks {
  const support = cornersOf(control.perimeters.area.body);
  const longestLine = ({ elements }: Layout): number =>
    pathLength(loopAround({ corners: convexHull([...elements, ...support]), radius: 0 }, outside.dv / 2));
  const shorten = (all: boolean): SteelModel[] => {
    const models = [];
    let best = worthOf(outside);
    for (
      let fewer = withoutLastRow(layout);
      fewer.rows.length >= parameters.detailing.leastRows;
      fewer = withoutLastRow(fewer)
    ) {
      if (!all && longestLine(fewer) <= best) break;
      const model = modelOf(fewer);
      best = Math.max(best, worthOf(model.outside));
      models.push({ ...model, remark: message('notice.outerRowsIgnored', { count: fewer.rows.length }) });
    }
    return models;
  };
  return keepingPromising(shorten);
}
