import { Family } from '../family';
import type { ControlZone } from './control';
import type { CrackCode, RotationCode, RotationSteel } from './method';

/** The steel's stress follows from the slab's rotation, as in SIA 262:2013 and the Model Code. */
export const CRITICAL_CRACK = new Family<ControlZone, CrackCode, RotationSteel>('critical crack');

/** The plastic radius takes the rotation's place, as in SIA 262:2003. */
export const PLASTIC_RADIUS = new Family<ControlZone, RotationCode, RotationSteel>('plastic radius');
