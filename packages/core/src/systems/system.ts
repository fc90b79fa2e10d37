import type { EurocodeSteel } from '../codes/eurocode/steel';
import type { ControlZone } from '../codes/load-rotation/control';
import type { CrackCode, RotationCode, RotationSteel } from '../codes/load-rotation/method';
import type { Millimetres } from '../design/fields';
import type { CodeId } from '../design/schema';
import type { Site } from '../site/site';

/** What a first layout is proportioned by. */
export interface Proportions {
  readonly d: Millimetres;
  /** The length of the support's outline. */
  readonly girth: Millimetres;
  /** Of the rectangle around the support, in its own axes. */
  readonly sides: readonly [x: Millimetres, y: Millimetres];
  readonly isFoundation: boolean;
  /** Where the code caps the radial spacing in a deep slab. */
  readonly largestSpacing?: Millimetres;
}

/** A reinforcement system. It has one method for each family of codes that it is valid with. */
export interface System<Input> {
  readonly codes: readonly CodeId[];
  /** A layout in good proportions to start editing from. It is not designed for the load. */
  starter(proportions: Proportions): Input;
  eurocode?(input: Input, site: Site): EurocodeSteel;
  /** SIA 262:2013 and the Model Code. */
  criticalCrack?(input: Input, zone: ControlZone, code: CrackCode): RotationSteel;
  sia2003?(input: Input, zone: ControlZone, code: RotationCode): RotationSteel;
}
