import { Button, Stack, Text, Title } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { Component, type ReactNode } from 'react';

/** Keeps a fault in the workspace from taking the connection, and with it unsaved edits, along. */
export class WorkspaceBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? (
      <Fault onRetry={() => this.setState({ failed: false })} />
    ) : (
      this.props.children
    );
  }
}

function Fault({ onRetry }: { onRetry(): void }): ReactNode {
  const t = useTranslations('shell');
  return (
    <Stack h="100%" align="center" justify="center" gap="xs">
      <Title order={2}>{t('error.title')}</Title>
      <Text c="dimmed">{t('error.text')}</Text>
      <Button onClick={onRetry}>{t('retry')}</Button>
    </Stack>
  );
}
