import type { DesignCode } from '../code';
import { always } from '../inputs';
import { byRotation } from '../load-rotation/description';
import { CRITICAL_CRACK } from '../load-rotation/family';
import { MODEL_CODE_2010, modelCode2010 } from './code';

export const mc2010: DesignCode<'mc2010'> = {
  id: 'mc2010',
  name: 'fib Model Code 2010',
  ...byRotation(CRITICAL_CRACK, MODEL_CODE_2010, modelCode2010, { wellAnchored: always }),
};
