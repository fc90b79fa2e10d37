import type { Kilonewtons, Megapascals } from '../../design/fields';
import type { Message } from '../../messages/message';
import type { Trace } from '../../result/trace';
import type { LoadRotationChart, RuleCheck, Source } from '../../result/types';
import type { Assessment } from '../code';
import type { Bending } from './bending';
import type { ControlSection } from './control';
import type { Demand } from './demand';
import type { CrackModel } from './formulas';
import type { Criterion } from './solver';

/** One load on its load–rotation curve. */
export interface LoadState {
  readonly demand: Demand;
  readonly bending: Bending;
  /** At the design load. */
  readonly rotation: number;
}

/** What tells one code from another. Its trace has the steps `tau` and `kr`, whose product is `concrete`. */
export interface RotationCode {
  readonly id: 'sia262-2013' | 'mc2010' | 'sia262-2003';
  readonly level: 1 | 2 | 3;
  readonly fcd: Megapascals;
  readonly axis: LoadRotationChart['axis'];
  /** Where the code sets out each topic. */
  readonly sources: Readonly<Record<'perimeter' | 'rotation' | 'concrete', Source>>;
  readonly concrete: (rotation: number) => Megapascals;
  /** The rotation where m_sd = m_Rd, from the span and r_s of one direction, and its TeX from their ids. */
  yieldRotation(span: number, rs: number): number;
  yieldFormula(spanId: string, rsId: string): string;
  values(rotation: number): Record<string, number>;
  explainMaterials(trace: Trace): void;
  explainFactor(trace: Trace, rotation: number): void;
}

/** A code in which the shear reinforcement's stress follows from the rotation. It also traces `krStrut` and `kCc`. */
export interface CrackCode extends RotationCode {
  readonly id: 'sia262-2013' | 'mc2010';
  readonly model: CrackModel;
  readonly steelSources: Readonly<Record<'stress' | 'force' | 'strut' | 'detailing', Source>>;
  /** Traces `fbd`, `krStrut` and `kCc`. */
  explainReinforced(trace: Trace, rotation: number): void;
}

export interface FailureMode extends Source {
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
