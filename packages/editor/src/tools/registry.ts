import { jointTool } from '../joints/tool';
import { railTool } from '../rails/tool';
import { addRowTool } from './add-row';
import { panTool } from './pan';
import { placeSupportTool } from './place-support';
import { selectTool } from './select';

/** In the toolbar's order. Each also needs an icon in the toolbar, and a name and a hint in the messages. */
export const TOOLS = {
  select: selectTool,
  pan: panTool,
  support: placeSupportTool,
  row: addRowTool,
  rail: railTool,
  joint: jointTool,
};

export type ToolId = keyof typeof TOOLS;
