import type { DesignCode } from '../code';
import { always } from '../inputs';
import { byRotation } from '../load-rotation/description';
import { CRITICAL_CRACK } from '../load-rotation/family';
import { modelCode2010 } from './code';

export const mc2010: DesignCode<'mc2010'> = {
  id: 'mc2010',
  name: 'fib Model Code 2010',
  isSuperseded: false,
  ...byRotation(CRITICAL_CRACK, modelCode2010, { hasLevels: true, inputs: { wellAnchored: always } }),
};
