import type { JointResult, SupportResult } from '@punchline/core';
import type { DesignReading, FieldEdit, Ref, SlabEntry } from '@punchline/document';
import type { Painter } from './plan/painter';
import type { Peer } from './presence';
import type { Scene } from './scene';
import type { ToolId } from './tools/registry';
import type { Ghost, GuestTool } from './tools/tool';
import type { View } from './view';

/** What follows from the document and the drags in progress. */
export interface Derived {
  /** With everybody's drags applied. */
  readonly reading: DesignReading;
  /** By support. */
  readonly results: ReadonlyMap<Ref, SupportResult>;
  /** By joint. */
  readonly jointResults: ReadonlyMap<Ref, JointResult>;
  /** The slab on the plan. */
  readonly slab?: SlabEntry;
  readonly scene: Scene;
  readonly selection: ReadonlySet<Ref>;
  readonly readOnly: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** Immutable. A part that has not changed stays the same object, so views can compare by identity. */
export interface EditorState extends Derived {
  readonly tool: ToolId | GuestTool;
  /** CSS. */
  readonly cursor: string;
  readonly view: View;
  /** One's own drag in progress. */
  readonly draft: readonly FieldEdit[];
  readonly ghost?: Ghost;
  /** Elements of the inspected support to point out. */
  readonly highlight?: readonly number[];
  readonly peers: readonly Peer[];
  /** What other parts of the app paint below the supports, and above everything. */
  readonly under: readonly Painter[];
  readonly over: readonly Painter[];
}
