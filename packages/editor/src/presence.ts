import { type FieldEdit, type Ref, sameValue } from '@punchline/document';
import type { Point } from '@punchline/geometry';
import type { Awareness } from 'y-protocols/awareness';
import { z } from 'zod';

/** What the others see of one person. It is never stored. */
export interface Presence {
  readonly slab?: Ref;
  readonly cursor?: Point;
  readonly selection: readonly Ref[];
  /** The drag in progress. */
  readonly draft: readonly FieldEdit[];
}

export interface Peer extends Presence {
  readonly client: number;
  readonly name: string;
  readonly colour: string;
}

/** Dark enough for white text, and none of them the red or green of a status. */
const COLOURS = ['#7048e8', '#0b7285', '#a61e7d', '#9c5a00', '#364fc7', '#5c6b16'];

const ref = z.string().max(400);
const edit = z.object({
  ref,
  path: z.array(z.union([z.string(), z.int().nonnegative()])).max(8),
  value: z
    .union([
      z.number(),
      z.array(z.number()),
      z.array(z.array(z.number())),
      z.array(z.record(z.string(), z.union([z.number(), z.array(z.number())]))),
    ])
    .optional(),
});

/** Another client may send anything. */
const stateSchema = z.object({
  user: z.object({ id: z.string(), name: z.string() }),
  plan: z.object({
    slab: ref.optional(),
    cursor: z.object({ x: z.number(), y: z.number() }).optional(),
    selection: z.array(ref),
    draft: z.array(edit),
  }),
});

function colourOf(id: string): string {
  const hash = [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 0);
  return COLOURS[hash % COLOURS.length] ?? 'black';
}

export function readPeers(awareness: Awareness): Peer[] {
  return [...awareness.getStates()].flatMap(([client, given]) => {
    const state = client === awareness.clientID ? undefined : stateSchema.safeParse(given).data;
    return state
      ? [
          {
            ...state.plan,
            draft: state.plan.draft as FieldEdit[],
            client,
            name: state.user.name,
            colour: colourOf(state.user.id),
          },
        ]
      : [];
  });
}

/** The selection travels with every move of the cursor, so colleagues see only this much of a large one. */
const MOST_SELECTED = 100;

export function publishPresence(awareness: Awareness, own: Presence): void {
  const presence: Presence = { ...own, selection: own.selection.slice(0, MOST_SELECTED) };
  if (!sameValue(presence, awareness.getLocalState()?.plan)) awareness.setLocalStateField('plan', presence);
}
