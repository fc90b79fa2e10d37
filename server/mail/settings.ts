import { StartupError } from '../startup-error';
import type { SmtpSettings } from './delivery';

export function readSmtpSettings({
  SMTP_URL,
  MAIL_FROM,
  PUNCHLINE_URL,
}: NodeJS.ProcessEnv): SmtpSettings | undefined {
  if (!SMTP_URL) return undefined;
  if (!/^smtps?:\/\/[^/?]/.test(SMTP_URL) || !URL.canParse(SMTP_URL)) {
    throw new StartupError('SMTP_URL must be an address such as smtps://user:password@mail.example.com.');
  }
  if (MAIL_FROM && !/^\P{Cc}+@\P{Cc}+$/u.test(MAIL_FROM)) {
    throw new StartupError('MAIL_FROM must be an address such as Punchline <punchline@example.com>.');
  }
  const domain = PUNCHLINE_URL ? new URL(PUNCHLINE_URL).hostname : 'localhost';
  return { url: SMTP_URL, from: MAIL_FROM || `Punchline <punchline@${domain}>` };
}
