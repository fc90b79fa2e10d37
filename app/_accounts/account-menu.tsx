import { Avatar, Menu, Text, UnstyledButton } from '@mantine/core';
import { IconLogout, IconTag, IconUser, IconUserPlus, IconUsers } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { InvitationLinks } from '../_members/invitation-links';
import { Dialog } from '../_shell/dialog';
import { useErrorNotice } from '../_shell/errors';
import { LanguageMenuItems } from '../_shell/language-switch';
import type { Account } from './account-gate';
import { closeSession } from './session';

export function AccountMenu({ user }: { user: Account }): ReactNode {
  const t = useTranslations('accounts');
  const report = useErrorNotice();
  const [inviting, setInviting] = useState(false);
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <UnstyledButton aria-label={t('menu', { name: user.name })}>
            <Avatar name={user.name} size={28} color="steel" />
          </UnstyledButton>
        </Menu.Target>
        <Menu.Dropdown miw={200}>
          <Menu.Label>
            <Text c="black">{user.name}</Text>
            {user.email}
          </Menu.Label>
          <Menu.Divider />
          <Menu.Item component="a" href="/account" leftSection={<IconUser size={15} />}>
            {t('account')}
          </Menu.Item>
          <Menu.Item component="a" href="/prices" leftSection={<IconTag size={15} />}>
            {t('prices')}
          </Menu.Item>
          {user.isAdmin && (
            <>
              <Menu.Item leftSection={<IconUserPlus size={15} />} onClick={() => setInviting(true)}>
                {t('invite')}
              </Menu.Item>
              <Menu.Item component="a" href="/admin" leftSection={<IconUsers size={15} />}>
                {t('admin.title')}
              </Menu.Item>
            </>
          )}
          <Menu.Divider />
          <LanguageMenuItems />
          <Menu.Divider />
          <Menu.Item leftSection={<IconLogout size={15} />} onClick={() => closeSession().catch(report)}>
            {t('signOut')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {inviting && (
        <Dialog title={t('invite')} size="lg" onClose={() => setInviting(false)}>
          <InvitationLinks />
        </Dialog>
      )}
    </>
  );
}
