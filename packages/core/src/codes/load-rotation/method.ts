import type { Kilonewtons, Megapascals, Millimetres } from '../../design/fields';
import type { Message } from '../../messages/message';
import type { Grounds } from '../../result/checks';
import type { Trace } from '../../result/trace';
import type { LoadRotationChart, RuleCheck, Source } from '../../result/types';
import type { Assessment } from '../code';
import type { Formula, Stated } from '../term';
import type { Bending, Strip } from './bending';
import type { ControlSection, ControlZone } from './control';
import type { Demand } from './demand';
import type { CrackModel } from './formulas';
import type { RotationParameters } from './parameters';
import type { Axis, Radius } from './radii';
import type { Criterion } from './solver';
import type { StripPlace } from './strip-moment';
import type { VerticalSteel } from './vertical-steel';

/** One load on its load–rotation curve. */
export interface LoadState {
  readonly demand: Demand;
  readonly bending: Bending;
  /** At the design load. */
  readonly rotation: number;
}

/** How a code finds the rotation of a support strip, or what takes its place. */
export interface RotationRule {
  readonly axis: LoadRotationChart['axis'];
  readonly source: Source;
  /** Where m_sd = m_Rd. */
  atYield(radius: Radius): Formula;
  /** The rotation at yield of level 1, over this level's. */
  readonly levelOneRatio: number;
  /** As in m_sd. */
  readonly momentIndex: string;
  /** m_sd / V_d below level 3, with the reaction at `e` from the perimeter's centroid. */
  momentShare(zone: ControlZone, axis: Axis, place: StripPlace, e: Millimetres): Formula;
  values(rotation: number): Record<string, number>;
  /** Traces the lengths that `atYield` and `momentShare` read. */
  explainRadii(trace: Trace, zone: ControlZone, strips: readonly Strip[]): void;
}

/** A code's rules at one support. Its trace has the steps `tau` and `kr`, whose product is `concrete`. */
export interface RotationCode {
  readonly parameters: RotationParameters;
  readonly level: 1 | 2 | 3;
  readonly fcd: Megapascals;
  readonly tau: Megapascals;
  readonly concrete: (rotation: number) => Megapascals;
  readonly rotation: RotationRule;
  /** The share of the load that shear reinforcement must carry at yield, where it is needed. */
  readonly leastSteel: Stated | undefined;
  /** Where the code sets out each topic. */
  readonly sources: Readonly<Record<'perimeter' | 'concrete', Source>>;
  explainMaterials(trace: Trace): void;
  explainFactor(trace: Trace, rotation: number): void;
}

/** A code in which the shear reinforcement's stress follows from the rotation. It also traces `krStrut` and `kCc`. */
export interface CrackCode extends RotationCode {
  readonly model: CrackModel;
  /** k_sys of ordinary links or studs. */
  systemFactor(steel: VerticalSteel): number;
  readonly steelSources: Readonly<Record<'stress' | 'force' | 'strut' | 'detailing', Source>>;
  /** Traces `fbd`, `krStrut` and `kCc`. */
  explainReinforced(trace: Trace, rotation: number): void;
}

export interface FailureMode extends Grounds {
  /** Its title is the message `rotation.check.<rule>`. */
  readonly rule: string;
  /** Its name among the result's values, and the id of its trace step. */
  readonly name: string;
  /** TeX. */
  readonly symbol: string;
  /** For k_e = 1. */
  readonly criterion: Criterion;
  /** Where it is checked, if not on the control perimeter. */
  readonly section?: ControlSection;
}

/** The resistances of some reinforcement. */
export interface SteelModel {
  readonly modes: readonly FailureMode[];
  /** Beyond each mode's resistance. */
  values(state: LoadState): Record<string, number>;
  explain(trace: Trace, state: LoadState): void;
  /** Says what is ignored, where this is not all that there is. */
  readonly remark?: Message;
}

/** What a reinforcement system tells a load–rotation check. */
export interface RotationSteel
  extends SteelModel, Pick<Assessment, 'elements' | 'profile' | 'parts' | 'lines'> {
  readonly rules: readonly RuleCheck[];
  readonly notices?: readonly Message[];
  /** A_sw·f_swd of the bars that count, where the code asks for a least amount. */
  readonly yieldForce?: Kilonewtons;
  loadRules?(state: LoadState): RuleCheck[];
  /** The same with outer parts ignored: `all` of these, or those that may do better outside. */
  fallbacks(all: boolean): readonly SteelModel[];
}

/** A mode's resistance at a rotation, by default that of the design load. */
export function resistanceOf(mode: FailureMode, state: LoadState, rotation = state.rotation): Kilonewtons {
  return state.demand.keAt(mode.section) * mode.criterion(rotation, rotation);
}
