import type { CodeId } from '../design/schema';
import type { DesignCode } from './code';
import { DIN_ANNEX, RECOMMENDED_VALUES } from './eurocode/annexes';
import { assessSupport } from './eurocode/code';
import { assessByCrack, assessSia2003 } from './load-rotation/codes';
import { modelCode2010 } from './model-code-2010/code';
import { sia2013Code } from './sia262-2013/code';

export const CODES: Record<CodeId, DesignCode> = {
  'en1992-2004': (site) => assessSupport(site, RECOMMENDED_VALUES),
  'din-en1992': (site) => assessSupport(site, DIN_ANNEX),
  'sia262-2013': (site) => assessByCrack(site, sia2013Code(site)),
  'sia262-2003': assessSia2003,
  mc2010: (site) => assessByCrack(site, modelCode2010(site)),
};
