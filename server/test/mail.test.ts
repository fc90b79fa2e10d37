import { startBackground, stopBackground } from '@server/background';
import { MAIL_RETRIES } from '@server/mail/mail';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { root, startServer } from './helpers/server';
import { startSmtp } from './helpers/smtp';

const smtp = await startSmtp();
afterAll(smtp.close);
const { db, databaseUrl, mail } = await startServer(afterAll, { smtpUrl: smtp.url });

const letter = (to: string) => ({ to, subject: 'Subject', text: 'Text' });
const sentTo = (address: string) => smtp.messages.filter(({ recipients }) => recipients.includes(address));
async function settled(id: string) {
  await expect.poll(async () => (await db.mail.findUnique({ where: { id } }))!.state).not.toBe('queued');
  return db.mail.findUniqueOrThrow({ where: { id }, include: { attachments: true } });
}
async function anotherInstance() {
  const instance = await startBackground({
    db,
    databaseUrl,
    root,
    smtp: { url: smtp.url, from: 'p@example.com' },
  });
  onTestFinished(() => stopBackground(instance));
}

test('a mail arrives with its attachment, as text, and is then erased', async () => {
  const content = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const id = await mail.queue(db, {
    to: 'a@example.com',
    subject: 'Größe\r\nBcc: other@example.com',
    text: '<b>Décke</b>',
    attachments: [{ filename: 'Bestellung ü.pdf', contentType: 'application/pdf', content }],
  });
  const received = await smtp.waitFor('a@example.com');
  expect(received).toMatchObject({ recipients: ['a@example.com'], html: false });
  expect(received.subject).toMatch(/^Größe\s+Bcc: other@example.com$/);
  expect(received.text!.trim()).toBe('<b>Décke</b>');
  expect(received.attachments).toMatchObject([
    { filename: 'Bestellung ü.pdf', content: Buffer.from(content) },
  ]);
  expect(await settled(id)).toMatchObject({ state: 'sent', attempts: 1, text: '', attachments: [] });
});

test('a transaction that rolls back sends nothing', async () => {
  const failing = db.$transaction(async (tx) => {
    await mail.queue(tx, letter('never@example.com'));
    throw new Error('Changed my mind');
  });
  await expect(failing).rejects.toThrow('Changed my mind');
  await settled(await mail.queue(db, letter('later@example.com')));
  expect(sentTo('never@example.com')).toEqual([]);
});

test('a busy server is tried again', async () => {
  smtp.refuse(2);
  const id = await mail.queue(db, letter('busy@example.com'));
  expect(await settled(id)).toMatchObject({ state: 'sent', attempts: 3, error: null });
  expect(sentTo('busy@example.com')).toHaveLength(1);
});

test('after the last attempt a mail has failed, and can be queued again', async () => {
  smtp.refuse(Infinity);
  const id = await mail.queue(db, letter('down@example.com'));
  expect(await settled(id)).toMatchObject({ state: 'failed', attempts: MAIL_RETRIES + 1 });
  smtp.refuse(0);
  expect([await mail.retry(db, id), await mail.retry(db, id)]).toEqual([true, false]);
  expect((await settled(id)).state).toBe('sent');
});

test('a recipient refused for good fails at once, though the copy arrived', async () => {
  smtp.refuse(1, 550);
  const id = await mail.queue(db, { ...letter('gone@example.com'), cc: 'copy@example.com' });
  expect(await settled(id)).toMatchObject({
    state: 'failed',
    attempts: 1,
    error: expect.stringContaining('550'),
  });
});

test('several instances send each mail once, also one whose job was lost', async () => {
  const lost = await db.mail.create({ data: { ...letter('lost@example.com'), jobId: crypto.randomUUID() } });
  await Promise.all([anotherInstance(), anotherInstance()]);
  const addresses = Array.from({ length: 12 }, (_, index) => `n${index}@example.com`);
  const ids = await Promise.all(addresses.map((address) => mail.queue(db, letter(address))));
  await Promise.all([lost.id, ...ids].map(settled));
  for (const address of [lost.to, ...addresses]) expect(sentTo(address), address).toHaveLength(1);
});
