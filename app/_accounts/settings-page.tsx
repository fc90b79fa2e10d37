import { Anchor, Container, type MantineSize, Stack } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Brand } from '../_shell/brand';
import { TopBar } from '../_shell/top-bar';
import { type Account, SignedIn } from './account-gate';
import { AccountMenu } from './account-menu';

interface SettingsPageProps {
  readonly size: MantineSize;
  children(user: Account): ReactNode;
}

/** A page beside the projects, for someone who is signed in. */
export function SettingsPage({ size, children }: SettingsPageProps): ReactNode {
  const t = useTranslations('shell');
  return (
    <SignedIn>
      {(user) => (
        <Stack mih="100dvh" gap={0} bg="gray.0">
          <TopBar
            start={<Brand />}
            end={
              <>
                <Anchor href="/" mr="xs">
                  {t('toProjects')}
                </Anchor>
                <AccountMenu user={user} />
              </>
            }
          />
          <Container component="main" size={size} w="100%" py="xl">
            <Stack>{children(user)}</Stack>
          </Container>
        </Stack>
      )}
    </SignedIn>
  );
}
