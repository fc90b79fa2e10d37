import type { AddressInfo } from 'node:net';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

type Received = ParsedMail & { recipients: string[] };

/** An SMTP server on a free local port, which keeps what it receives. */
export async function startSmtp() {
  const messages: Received[] = [];
  const waiting = new Set<() => void>();
  let refusal = { times: 0, code: 451, meanwhile: async (): Promise<unknown> => undefined };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo(_address, _session, done) {
      if (refusal.times-- <= 0) return done();
      const error = Object.assign(new Error('Mailbox unavailable'), { responseCode: refusal.code });
      refusal.meanwhile().then(() => done(error), done);
    },
    onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then((mail) => {
        messages.push({ ...mail, recipients });
        for (const look of waiting) look();
        done();
      }, done);
    },
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  return {
    url: `smtp://127.0.0.1:${(server.server.address() as AddressInfo).port}`,
    messages,
    /** The first mail to `address` with such a subject, whether it has arrived already or not. */
    waitFor: (address: string, subject = /(?:)/) =>
      new Promise<Received>((resolve) => {
        const look = () => {
          const mail = messages.find(
            (each) => each.recipients.includes(address) && subject.test(each.subject ?? ''),
          );
          if (mail) resolve(mail);
        };
        waiting.add(look);
        look();
      }),
    /** Turns the next recipients down: for now with a code of the 400s, for good with one of the 500s. */
    refuse(times: number, code = 451, meanwhile = async (): Promise<unknown> => undefined) {
      refusal = { times, code, meanwhile };
    },
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
