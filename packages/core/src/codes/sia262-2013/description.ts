import type { DesignCode } from '../code';
import { byRotation } from '../load-rotation/description';
import { CRITICAL_CRACK } from '../load-rotation/family';
import { sia2013Code } from './code';
import { SIA_262_2013 } from './parameters';

export const sia2013: DesignCode<'sia262-2013'> = {
  id: 'sia262-2013',
  name: 'SIA 262:2013',
  ...byRotation(CRITICAL_CRACK, SIA_262_2013, sia2013Code),
};
