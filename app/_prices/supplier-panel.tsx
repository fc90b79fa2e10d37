import { ActionIcon, Box, Button, Group, Pagination, Stack, Text, TextInput, Title } from '@mantine/core';
import { IconPencil, IconSearch, IconTrash } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '../_shell/api';
import { FormDialog } from './form-dialog';
import { PriceDialog, type PriceDraft } from './price-dialog';
import { PriceRows } from './price-rows';
import { SupplierDialog } from './supplier-dialog';
import type { Supplier } from './use-prices';

const PAGE_SIZE = 50;

export function SupplierPanel({
  supplier,
  suppliers,
}: {
  supplier: Supplier;
  suppliers: readonly Supplier[];
}): ReactNode {
  const t = useTranslations('prices');
  const [dialog, setDialog] = useState<ReactNode>();
  const [search, setSearch] = useState('');
  const [wantedPage, setPage] = useState(1);
  const close = (): void => setDialog(undefined);
  const edit = (entry: PriceDraft): void =>
    setDialog(
      <PriceDialog suppliers={suppliers} entry={{ ...entry, supplierId: supplier.id }} onClose={close} />,
    );
  const confirm = (title: string, text: string, submit: () => Promise<unknown>): void =>
    setDialog(
      <FormDialog isDangerous title={title} action={t('remove')} submit={submit} onClose={close}>
        <Text>{text}</Text>
      </FormDialog>,
    );

  const found = supplier.prices.filter(({ item, articleNumber }) =>
    `${item} ${articleNumber}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const pages = Math.ceil(found.length / PAGE_SIZE);
  const page = Math.min(wantedPage, pages);
  const icon = { variant: 'subtle', color: 'gray', size: 'sm' };
  const actionsOf = (entry: Supplier['prices'][number]): ReactNode => (
    <Group gap={2} wrap="nowrap">
      <ActionIcon {...icon} aria-label={t('editItem', { item: entry.item })} onClick={() => edit(entry)}>
        <IconPencil size={14} />
      </ActionIcon>
      <ActionIcon
        {...icon}
        aria-label={t('removeItem', { item: entry.item })}
        onClick={() =>
          confirm(t('removeItem', { item: entry.item }), t('removeItemText'), () =>
            api.prices.remove.mutate({ id: entry.id }),
          )
        }
      >
        <IconTrash size={14} />
      </ActionIcon>
    </Group>
  );
  return (
    <Stack gap="sm">
      <Group gap="xs" align="flex-start">
        <Box flex={1} miw={200}>
          <Title order={2} lineClamp={1}>
            {supplier.name}
          </Title>
          <Text c="dimmed" truncate>
            {supplier.email ?? t('noEmail')}
          </Text>
        </Box>
        <Button
          variant="default"
          onClick={() => setDialog(<SupplierDialog supplier={supplier} onClose={close} />)}
        >
          {t('editSupplier')}
        </Button>
        <Button
          variant="default"
          onClick={() =>
            confirm(
              t('removeSupplier'),
              t('removeSupplierText', { name: supplier.name, count: supplier.prices.length }),
              () => api.prices.removeSupplier.mutate({ id: supplier.id }),
            )
          }
        >
          {t('removeSupplier')}
        </Button>
        <Button onClick={() => edit({})}>{t('addPrice')}</Button>
      </Group>
      {supplier.prices.length > 0 ? (
        <>
          <TextInput
            size="xs"
            w={260}
            aria-label={t('search')}
            placeholder={t('search')}
            leftSection={<IconSearch size={14} />}
            value={search}
            onChange={(event) => setSearch(event.currentTarget.value)}
          />
          <PriceRows
            label={t('title')}
            prices={found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
            actions={{ heading: t('actions'), kind: 'short', hidesHeading: true, cell: actionsOf }}
          />
          <Pagination
            size="sm"
            withControls={false}
            hideWithOnePage
            total={pages}
            value={page}
            onChange={setPage}
          />
        </>
      ) : (
        <Text c="dimmed">{t('noPrices')}</Text>
      )}
      {dialog}
    </Stack>
  );
}
