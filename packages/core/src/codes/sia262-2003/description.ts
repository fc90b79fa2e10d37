import type { DesignCode } from '../code';
import { byRotation } from '../load-rotation/description';
import { PLASTIC_RADIUS } from '../load-rotation/family';
import { SIA_262_2003, sia2003Code } from './code';

export const sia2003: DesignCode<'sia262-2003'> = {
  id: 'sia262-2003',
  name: 'SIA 262:2003',
  ...byRotation(PLASTIC_RADIUS, SIA_262_2003, sia2003Code),
};
