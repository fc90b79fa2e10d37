'use client';

import type { ReactNode } from 'react';
import { SettingsPage } from '../_accounts/settings-page';
import { Inbox } from '../_inbox/inbox';

export default function InboxPage(): ReactNode {
  return <SettingsPage size="md">{() => <Inbox />}</SettingsPage>;
}
