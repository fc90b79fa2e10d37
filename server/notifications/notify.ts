import { localeOf } from '@punchline/core';
import type { Caller } from '../api/trpc';
import type { Transaction } from '../database/client';
import { mailCatalogue } from '../mail/messages';
import type { RevisionRecord } from '../review/records';

/** Stored. Each is a key under `notification` in the mails' messages, and under `inbox.kinds` in the app's. */
export type NotificationKind = keyof typeof mailCatalogue.english.notification.subject;

export interface Notice {
  readonly projectId: string;
  readonly kind: NotificationKind;
  /** The caller is left out, and so is anyone who is no longer a member. */
  readonly to: readonly string[];
  readonly values: Readonly<Record<string, string | number>>;
  /** The query of the project's page that shows the matter. */
  readonly target: Readonly<Record<string, string>>;
  /** What the caller wrote. */
  readonly text?: string | undefined;
}

/** A name may hold what PostgreSQL's JSON cannot, or what would break a mail's subject. */
const printable = (value: string | number): string | number =>
  typeof value === 'string' ? value.replace(/[\p{Cc}\p{Cs}]/gu, ' ') : value;

/** Tells members in the app, and by mail where the server can send it, once `tx` commits. */
export async function notify({ user, mail, origin }: Caller, tx: Transaction, notice: Notice): Promise<void> {
  const { projectId, kind, text } = notice;
  const members = await tx.member.findMany({
    where: { projectId, userId: { in: [...notice.to], not: user.id }, user: { disabledAt: null } },
    include: { user: true, project: true },
  });
  const target = new URLSearchParams(notice.target).toString();
  const facts = Object.entries({ ...notice.values, actor: user.name });
  const values = Object.fromEntries(facts.map(([name, value]) => [name, printable(value)]));

  for (const { user: recipient, project } of members) {
    await tx.notification.create({ data: { userId: recipient.id, projectId, kind, values, target } });
    if (!mail.enabled) continue;
    const t = await mailCatalogue.translator(localeOf(recipient.locale) ?? 'en');
    const subject = t(`notification.subject.${kind}`, { ...values, project: project.name });
    const link = `${origin}/projects/${projectId}?${target}`;
    const paragraphs = [subject, text?.replace(/^/gm, '> '), t('notification.link', { link })];
    await mail.queue(tx, { to: recipient.email, subject, text: paragraphs.filter(Boolean).join('\n\n') });
  }
}

export function notifyAbout(
  caller: Caller,
  tx: Transaction,
  { id, projectId, number }: RevisionRecord,
  notice: Pick<Notice, 'kind' | 'to' | 'text'>,
): Promise<void> {
  return notify(caller, tx, {
    ...notice,
    projectId,
    values: { number },
    target: { tab: 'review', revision: id },
  });
}
