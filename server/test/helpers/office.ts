import { applyDesign, readDesign } from '@punchline/document';
import { afterAll } from 'vitest';
import { addSupplier, exampleFile, orderRequest } from './orders';
import { approvedRevisionOf } from './revisions';
import { startServer } from './server';

/** A server with two buyers, an editor and a reviewer outside the team, and a supplier. */
export async function startOffice(smtpUrl?: string) {
  const server = await startServer(afterAll, { smtpUrl });
  const buyer = await server.person('Buyer');
  const [colleague, outsider, reviewer] = [
    await server.person('Colleague'),
    await server.person('Outsider'),
    await server.person('Reviewer'),
  ];
  await buyer.api.prices.setInTeam.mutate({ userId: colleague.id, inTeam: true });
  const supplierId = await addSupplier(buyer, 'Fixings');

  async function approvedProject(design = exampleFile('hilti-slab')) {
    const { id: projectId } = await buyer.api.projects.import.mutate({ text: JSON.stringify(design) });
    for (const [{ email }, role] of [
      [colleague, 'editor'],
      [outsider, 'editor'],
      [reviewer, 'reviewer'],
    ] as const)
      await buyer.api.members.add.mutate({ projectId, email, role });
    const approve = async () => (await approvedRevisionOf(buyer, reviewer, projectId)).id;
    const orders = async () => (await buyer.api.orders.list.query({ projectId })).orders;
    const project = {
      projectId,
      revisionId: await approve(),
      orders,
      request: (slabs?: string[], from = supplierId) =>
        orderRequest(buyer, projectId, project.revisionId, from, slabs),
      /** Drafts an order for all that is needed. `seen` is for its next step. */
      async order(from = supplierId) {
        const [{ id: orderId }] = await buyer.api.orders.create.mutate(
          await project.request(undefined, from),
        );
        const now = async () => (await orders()).find(({ id }) => id === orderId)!;
        return { orderId, now, seen: async () => ({ projectId, orderId, version: (await now()).version }) };
      },
      edit: (change) =>
        server.collaboration.edit({ projectId, userId: buyer.id }, (doc) => {
          const changed = structuredClone(readDesign(doc).design);
          change(changed, changed.slabs[0].supports[0].reinforcement);
          applyDesign(doc, changed);
        }),
      async revise(change) {
        await project.edit(change);
        project.revisionId = await approve();
      },
    };
    return project;
  }
  return { server, buyer, colleague, outsider, reviewer, supplierId, approvedProject };
}
