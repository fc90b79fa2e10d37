import { JOINT_CODES } from '@punchline/core';
import { addJoint } from '@punchline/document';
import { lineTool } from '../tools/draw-line';
import { wholeBoxes } from './ends';

export const jointTool = {
  ...lineTool({ shortcut: 'j', add: addJoint, adjust: wholeBoxes }),
  codes: JOINT_CODES,
};
