import type { ControlZone } from '../../codes/load-rotation/control';
import type { Millimetres } from '../../design/fields';
import { type Message, message } from '../../messages/message';
import { aroundCages, type DuraLayout } from './measure';
import { leastExtent } from './rules';
import type { Dura } from './schema';

/** A design with some of it ignored. */
export interface Lesser {
  readonly input: Dura;
  readonly remark: Message;
}

const STEP: Millimetres = 25;

/** The extents just short of where the outer section meets another edge or opening. Between them it only grows. */
function extentsBeforeSetbacks(zone: ControlZone, least: Millimetres, most: Millimetres): Millimetres[] {
  const { d, properties } = zone.site;
  const stateAt = (extent: Millimetres): string => {
    const { position, landings, shadows } = aroundCages(zone, extent).at((d - properties.cover) / 2);
    return `${position} ${landings.length} ${shadows.length}`;
  };
  const within = (
    low: Millimetres,
    lowState: string,
    high: Millimetres,
    highState: string,
  ): Millimetres[] => {
    if (lowState === highState) return [];
    if (high - low <= 1) return [low];
    const middle = Math.round((low + high) / 2);
    const state = stateAt(middle);
    return [...within(low, lowState, middle, state), ...within(middle, state, high, highState)];
  };
  return most - least > 1 ? [...within(least, stateAt(least), most, stateAt(most)), least] : [];
}

/**
 * With one of two parts ignored, or the cages' outer part: `all` of these, or those that may do better outside.
 * A head takes the place of the cages inside it, and S-elements in RC-M lower k_sys, so neither is ignored.
 */
export function lesserDesigns(input: Dura, zone: ControlZone, layout: DuraLayout, all: boolean): Lesser[] {
  const { cages, sElements, head } = input;
  if (!cages) return [];
  const least = Math.ceil(leastExtent(zone.control.dv, layout));
  const { position, shadows } = layout.outer?.perimeter ?? zone.control.perimeter;
  const steps = Array.from(
    { length: all ? Math.ceil((cages.extent - least) / STEP) : 0 },
    (_, step) => least + step * STEP,
  );
  const setbacks =
    position === 'interior' && shadows.length === 0 ? [] : extentsBeforeSetbacks(zone, least, cages.extent);
  const ignored = (part: string): Message => message('rotation.notice.partIgnored', { part });
  const shorter = [...setbacks, ...steps].map((extent) => ({
    input: { ...input, cages: { ...cages, extent } },
    remark: message('rotation.notice.outerCagesIgnored', { extent }),
  }));
  const cagesAlone =
    sElements && zone.site.properties.concrete !== 'rc-m'
      ? [input, ...shorter.map((lesser) => lesser.input)].map((each) => ({
          input: { ...each, sElements: undefined },
          remark: ignored('sElements'),
        }))
      : [];
  const withoutCages =
    sElements || head ? [{ input: { ...input, cages: undefined }, remark: ignored('cages') }] : [];
  return [...shorter, ...cagesAlone, ...withoutCages];
}
