import type { CodeId } from '../design/schema';
import type { DesignCode } from './code';
import { DIN_ANNEX, RECOMMENDED_VALUES } from './eurocode/annexes';
import { assessEurocode } from './eurocode/assess';

export const CODES: Partial<Record<CodeId, DesignCode>> = {
  'en1992-2004': (site) => assessEurocode(site, RECOMMENDED_VALUES),
  'din-en1992': (site) => assessEurocode(site, DIN_ANNEX),
};
