import type { Site } from '../../site/site';
import { Family } from '../family';
import type { Annex } from './annex';
import type { EurocodeSteel } from './steel';

/** EN 1992-1-1:2004, with any annex. */
export const EUROCODE = new Family<Site, Annex, EurocodeSteel>('eurocode');
