import type { DesignCode } from '../code';
import { byRotation } from '../load-rotation/description';
import { CRITICAL_CRACK } from '../load-rotation/family';
import { sia2013Code } from './code';

export const sia2013: DesignCode<'sia262-2013'> = {
  id: 'sia262-2013',
  name: 'SIA 262:2013',
  isSuperseded: false,
  ...byRotation(CRITICAL_CRACK, sia2013Code, { hasLevels: true }),
};
