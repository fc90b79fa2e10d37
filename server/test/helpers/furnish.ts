import { readDesign, setField } from '@punchline/document';
import { addSupplier, orderRequest } from './orders';
import { peopleOf } from './people';
import { approvedRevisionOf } from './revisions';
import { appConnection } from './sockets';

/** Takes a new server through the public routes to an edited, discussed, approved and ordered project. */
export async function furnish(origin: string) {
  const person = peopleOf(origin);
  const [anna, ben] = [await person('Anna'), await person('Ben')];
  const { id: projectId } = await anna.api.projects.createFromExample.mutate({ example: 'hilti-slab' });
  await anna.api.members.add.mutate({ projectId, email: ben.email, role: 'reviewer' });

  const tab = appConnection(origin, anna.cookie, projectId);
  const saved = () =>
    new Promise<void>((resolve) => tab.subscribe(() => tab.getState().status === 'saved' && resolve()));
  await saved();
  setField(tab.doc, readDesign(tab.doc).slabs[0]!.supports[0]!.ref, ['loads', 0, 'V'], 550);
  await saved();
  tab.destroy();

  const anchor = { kind: 'point' as const, slab: 'L1', at: [100, 200] as [number, number] };
  await ben.api.comments.start.mutate({ projectId, anchor, text: COMMENT });
  const revision = await approvedRevisionOf(anna, ben, projectId);
  const supplierId = await addSupplier(anna, 'Fixings');
  await anna.api.orders.create.mutate(await orderRequest(anna, projectId, revision.id, supplierId));
  const { id: orderId, version } = (await anna.api.orders.list.query({ projectId })).orders[0]!;
  await anna.api.orders.markSent.mutate({ projectId, orderId, version });
  return { anna, ben, projectId, revision };
}

/** With what the text form of COPY must escape. */
export const COMMENT = 'Prüfen: β ≥ 1.4?\n\\.\n\\N';
