import { createTransport } from 'nodemailer';
import type { Database } from '../database/client';
import { tellOfFailedMail } from '../orders/failed-mail';

export interface SmtpSettings {
  readonly url: string;
  readonly from: string;
}

const TIMEOUTS = { connectionTimeout: 20_000, greetingTimeout: 20_000, socketTimeout: 60_000 };
const LONGEST_ERROR = 500;

interface SmtpError extends Error {
  readonly responseCode?: number;
}

/** A reply of the 500s says that trying again is of no use (RFC 5321, 4.2.1). */
const isPermanent = ({ responseCode = 0 }: SmtpError): boolean => responseCode >= 500;

/** Given as an object, an address is not parsed, so a comma in it cannot name a second recipient. */
const mailbox = (address: string | null): { name: string; address: string } | undefined =>
  address ? { name: '', address } : undefined;

export async function giveUp(db: Database, mail: { id: string; jobId?: string }): Promise<void> {
  await db.$transaction(async (tx) => {
    const { count } = await tx.mail.updateMany({
      where: { ...mail, state: 'queued' },
      data: { state: 'failed' },
    });
    if (count > 0) await tellOfFailedMail(tx, mail.id);
  });
}

/** Returns a function that makes one attempt at a queued mail. It throws if another is worth making. */
export function createDelivery(db: Database, { url, from }: SmtpSettings): (id: string) => Promise<void> {
  const address = new URL(url);
  for (const [name, value] of Object.entries(TIMEOUTS)) {
    if (!address.searchParams.has(name)) address.searchParams.set(name, String(value));
  }
  const transport = createTransport(address.href);

  return async (id) => {
    const mail = await db.mail.findUnique({
      where: { id, state: 'queued' },
      include: { attachments: { orderBy: { index: 'asc' } } },
    });
    if (!mail) return;
    const attempts = { increment: 1 };
    try {
      const { rejectedErrors } = await transport.sendMail({
        from,
        to: mailbox(mail.to),
        cc: mailbox(mail.cc),
        replyTo: mailbox(mail.replyTo),
        subject: mail.subject,
        text: mail.text,
        // The same in each attempt, so that the receiver can drop a repeat.
        messageId: `<${id}@punchline>`,
        attachments: mail.attachments.map(({ filename, contentType, content }) => ({
          filename,
          contentType,
          content: Buffer.from(content),
        })),
      });
      // A mail that reached only its copy's address has not arrived.
      const rejection = rejectedErrors?.find(({ recipient }) => recipient !== mail.cc);
      if (rejection) throw rejection;
    } catch (thrown) {
      const failure = thrown as SmtpError;
      const error = failure.message.replace(/\p{Cc}/gu, ' ').slice(0, LONGEST_ERROR);
      // A mail that was held back during this attempt stays so.
      const { count } = await db.mail.updateMany({
        where: { id, state: 'queued' },
        data: { attempts, error },
      });
      if (count > 0 && !isPermanent(failure)) throw failure;
      await giveUp(db, { id });
      return;
    }
    // The text may hold a link that signs someone in.
    const erased = { text: '', attachments: { deleteMany: {} } };
    await db.mail.update({
      where: { id },
      data: { state: 'sent', sentAt: new Date(), attempts, error: null, ...erased },
    });
  };
}
