'use client';

import { Container, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { SignedIn } from './_accounts/account-gate';
import { AccountMenu } from './_accounts/account-menu';
import { InboxButton } from './_inbox/inbox-button';
import { KeptEditsNotice } from './_project/kept-edits-notice';
import { ProjectList } from './_projects/project-list';
import { Brand } from './_shell/brand';
import { TopBar } from './_shell/top-bar';

export default function ProjectsPage(): ReactNode {
  return (
    <SignedIn>
      {(user) => (
        <Stack mih="100dvh" gap={0} bg="gray.0">
          <TopBar
            start={<Brand />}
            end={
              <>
                <InboxButton />
                <AccountMenu user={user} />
              </>
            }
          />
          <Container component="main" size="md" w="100%" py="xl">
            <KeptEditsNotice userId={user.id} />
            <ProjectList user={user} />
          </Container>
        </Stack>
      )}
    </SignedIn>
  );
}
