export { Editor } from './editor';
export { mountPlan } from './plan/canvas';
export type { Peer } from './presence';
export { extentOf } from './scene';
export { inspectedOf, ownerOf, ownersOf, toggled } from './selection';
export type { EditorState } from './state';
export { type ToolId, TOOLS } from './tools/registry';
export { snap } from './tools/tool';
export { roundLength, toPlan, toScreen, type View, zoom } from './view';
