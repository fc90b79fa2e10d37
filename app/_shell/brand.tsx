import { Group, Image, Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return <Image src="/icon.svg" alt="" w={22} h={22} flex="none" />;
}

export function Brand(): ReactNode {
  const t = useTranslations('shell');
  return (
    <Group gap={8} wrap="nowrap">
      <Logo />
      <Text fw={600} size="md" c="black">
        {t('product')}
      </Text>
    </Group>
  );
}
