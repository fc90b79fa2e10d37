import { readTable } from '@punchline/exchange';
import { simpleParser } from 'mailparser';
import { afterAll, expect, test } from 'vitest';
import { pdfPages } from '../../packages/report/test/helpers/pdf';
import { fetchFile } from './helpers/files';
import { startOffice } from './helpers/office';
import { addSupplier } from './helpers/orders';
import { outcomeOf } from './helpers/server';
import { startSmtp } from './helpers/smtp';

const smtp = await startSmtp();
afterAll(smtp.close);
const { server, buyer, colleague, approvedProject } = await startOffice(smtp.url);
const { orders, prices } = buyer.api;

const mailsTo = (address) => smtp.messages.filter(({ recipients }) => recipients.includes(address));
const quiet = () => expect.poll(() => server.db.mail.count({ where: { state: 'queued' } })).toBe(0);

test('sending e-mails the PDF and the workbook once, however many send at once', async () => {
  const { seen, now } = await (await approvedProject()).order();
  const draft = await seen();
  const calls = [buyer, buyer, colleague].map(({ api }) => outcomeOf(api.orders.send.mutate(draft)));
  expect((await Promise.all(calls)).sort()).toEqual(['ok', 'orderChanged', 'orderChanged']);
  await quiet();
  expect(await now()).toMatchObject({ state: 'sent', mail: { state: 'sent' } });
  expect(await outcomeOf(orders.resend.mutate(await seen()))).toBe('wrongOrderState');

  const [mail, ...more] = mailsTo('sales@example.com');
  expect(more).toEqual([]);
  expect(mail.subject).toBe('Order 1: Column at a re-entrant slab corner');
  expect(mail.text).toMatch(/8000 Zürich[^]*16 January 2040/);
  const [pdf, workbook] = mail.attachments;
  expect([pdf.filename, workbook.filename]).toEqual(['Order 1.pdf', 'Order 1.xlsx']);
  const [page] = await pdfPages(new Uint8Array(pdf.content));
  expect(page).toMatch(/=1\+1[^]*5 × 20[^]*Unpriced[^]*Total: CHF\s422\.50\sTotal: EUR\s299\.97/);
  const [{ rows }] = await readTable(new Uint8Array(workbook.content));
  expect(rows.find(([position]) => position === 1)).toEqual(
    expect.arrayContaining(['=1+1', 5, 20, 100, 230, 84.5, 422.5]),
  );
});

test('a mail that failed shows as failed, and goes again to the corrected address', async () => {
  const id = await addSupplier(buyer, 'Mistyped', 'sails@example.com');
  const { seen, now } = await (await approvedProject()).order(id);
  await quiet();
  smtp.refuse(1, 550);
  await orders.send.mutate(await seen());
  await quiet();
  expect((await now()).mail).toMatchObject({
    state: 'failed',
    error: expect.stringContaining('Mailbox unavailable'),
  });
  const [latest] = await buyer.api.notifications.list.query();
  expect(latest).toMatchObject({ kind: 'orderMailFailed', values: { number: (await now()).number } });

  await prices.saveSupplier.mutate({
    id,
    name: 'Mistyped',
    email: 'right@example.com',
    address: '',
    locale: 'en',
  });
  const failed = await seen();
  const calls = [buyer, colleague].map(({ api }) => outcomeOf(api.orders.resend.mutate(failed)));
  expect((await Promise.all(calls)).sort()).toEqual(['ok', 'orderChanged']);
  await quiet();
  expect((await now()).mail).toMatchObject({ state: 'sent', to: 'right@example.com' });
  expect(mailsTo('right@example.com').map(({ attachments }) => attachments.length)).toEqual([2]);
});

test('an order that is cancelled during an attempt is not tried again', async () => {
  const id = await addSupplier(buyer, 'Slow', 'slow@example.com');
  const { seen, now } = await (await approvedProject()).order(id);
  await quiet();
  smtp.refuse(1, 451, async () => orders.cancel.mutate({ ...(await seen()), reason: '' }));
  await orders.send.mutate(await seen());
  const { mailId } = await now();
  const { jobId } = await server.db.mail.findUniqueOrThrow({ where: { id: mailId } });
  const job = () => server.db.$queryRaw`SELECT state::text FROM pgboss.job WHERE id = ${jobId}::uuid`;
  await expect.poll(job).toEqual([{ state: 'completed' }]);
  expect(await now()).toMatchObject({ state: 'cancelled', mail: { state: 'failed' } });
  expect(mailsTo('slow@example.com')).toEqual([]);
});

test('once a later revision is approved, no mail of an order goes out, and its paper says so', async () => {
  const project = await approvedProject();
  const { orderId, seen } = await project.order();
  await quiet();
  smtp.refuse(1, 550);
  await orders.send.mutate(await seen());
  await quiet();
  await project.revise((_, rods) => (rods.steel = 'A4'));
  expect(await outcomeOf(orders.resend.mutate(await seen()))).toBe('revisionNotInForce');
  const ref = { projectId: project.projectId, orderId };
  expect((await fetchFile(server.origin, buyer, 'orders.mail', ref)).status).toBe(409);
  const pdf = await fetchFile(server.origin, buyer, 'orders.order', { ...ref, format: 'pdf' });
  expect((await pdfPages(new Uint8Array(await pdf.arrayBuffer())))[0]).toContain('Revision 1, superseded');
});

test('a draft stays a draft without an address, or once a later revision is approved', async () => {
  const id = await addSupplier(buyer, 'By post', null);
  const project = await approvedProject();
  const { seen, now } = await project.order(id);
  expect(await outcomeOf(orders.send.mutate(await seen()))).toBe('supplierHasNoEmail');
  await prices.saveSupplier.mutate({
    id,
    name: 'By post',
    email: 'post@example.com',
    address: '',
    locale: 'en',
  });
  await project.revise((_, rods) => (rods.steel = 'A4'));
  expect(await outcomeOf(orders.send.mutate(await seen()))).toBe('revisionNotInForce');
  expect(await now()).toMatchObject({ state: 'draft', mail: null });
});

test('the .eml is ready to send, with both files', async () => {
  const id = await addSupplier(buyer, 'Bau, "Stahl" <x@example.com>', 'stahl@example.com');
  const project = await approvedProject();
  const { orderId } = await project.order(id);
  const response = await fetchFile(server.origin, buyer, 'orders.mail', {
    projectId: project.projectId,
    orderId,
  });
  const mail = await simpleParser(Buffer.from(await response.arrayBuffer()));
  expect(mail.to.value).toEqual([{ name: 'Bau, "Stahl" <x@example.com>', address: 'stahl@example.com' }]);
  expect([mail.from.value[0].address, mail.headers.get('x-unsent')]).toEqual([buyer.email, '1']);
  expect(mail.attachments.map(({ content }) => content.toString('latin1', 0, 2))).toEqual(['%P', 'PK']);
});
