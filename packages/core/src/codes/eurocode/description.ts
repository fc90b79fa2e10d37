import type { Named } from '../../messages/named';
import type { DesignCode } from '../code';
import { memberOf } from '../family';
import { always, inFoundations } from '../inputs';
import type { Annex } from './annex';
import { assessSupport } from './code';
import { EUROCODE } from './family';

/** EN 1992-1-1:2004 with one annex. */
export function eurocodeWith<Id extends string>(id: Id, named: Named, annex: Annex): DesignCode<Id> {
  return {
    id,
    ...named,
    ...memberOf(EUROCODE, () => annex),
    isSuperseded: false,
    momentFactor: 'beta',
    checksHeads: true,
    drawsChart: false,
    // The spans give a raft's shear span.
    inputs: { beta: always, aCrit: inFoundations, spanX: inFoundations, spanY: inFoundations },
    needs: () => ['rhoX', 'rhoY'],
    layoutLimits: (_, isFoundation) => ({ isCompact: isFoundation }),
    assess: (site, steelOf) => assessSupport(site, annex, steelOf),
  };
}
