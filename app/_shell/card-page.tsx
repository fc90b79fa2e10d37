import { Button, Center, Group, Loader, Paper, Stack, Text, Title } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Brand } from './brand';
import { LanguageLinks } from './language-switch';

interface CardPageProps {
  readonly title: string;
  readonly text?: string;
  readonly children?: ReactNode;
}

/** A page that holds one short form or message. */
export function CardPage({ title, text, children }: CardPageProps): ReactNode {
  const t = useTranslations('shell');
  return (
    <Center component="main" mih="100dvh" p="md" bg="gray.0">
      <Stack w={380} maw="100%">
        <Group justify="space-between">
          <Brand />
          <LanguageLinks />
        </Group>
        <Paper withBorder p="xl">
          <Stack>
            <Stack gap={4}>
              <Title order={1}>{title}</Title>
              {text && <Text c="dimmed">{text}</Text>}
            </Stack>
            {children}
          </Stack>
        </Paper>
        <Text size="xs" c="dimmed">
          {t('disclaimer')}
        </Text>
      </Stack>
    </Center>
  );
}

export function DeadEnd({ title, text, onRetry }: CardPageProps & { onRetry?: () => void }): ReactNode {
  const t = useTranslations('shell');
  return (
    <CardPage title={title} text={text}>
      {onRetry && (
        <Button size="sm" onClick={onRetry}>
          {t('retry')}
        </Button>
      )}
      <Button size="sm" variant="default" component="a" href="/">
        {t('toProjects')}
      </Button>
    </CardPage>
  );
}

export function Loading(): ReactNode {
  const t = useTranslations('shell');
  return (
    <Center h="100%" mih="50dvh">
      <Loader size="sm" role="progressbar" aria-label={t('loading')} />
    </Center>
  );
}
