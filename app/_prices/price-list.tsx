import { Button, Group, NavLink, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { Account } from '../_accounts/account-gate';
import { Loading } from '../_shell/card-page';
import { downloadFile } from '../_shell/files';
import { ExportMenu, TABLE_FORMATS } from './export-menu';
import { ImportDialog } from './import-dialog';
import { SupplierDialog } from './supplier-dialog';
import { SupplierPanel } from './supplier-panel';
import { TeamDialog } from './team-dialog';
import { usePrices } from './use-prices';

export function PriceList({ user }: { user: Account }): ReactNode {
  const t = useTranslations('prices');
  const refusal = useTranslations('refusals');
  const { inTeam, suppliers } = usePrices();
  const [shownId, show] = useState<string>();
  const [dialog, setDialog] = useState<'supplier' | 'import' | 'team'>();
  const close = (): void => setDialog(undefined);
  useDocumentTitle(t('title'));
  if (inTeam === false) return <Text>{refusal('notInTeam')}</Text>;
  if (!suppliers) return <Loading />;

  const shown = suppliers.find(({ id }) => id === shownId) ?? suppliers[0];
  return (
    <Stack gap="sm">
      <Group gap="xs">
        <Title order={1} flex={1}>
          {t('title')}
        </Title>
        {user.isAdmin && (
          <Button variant="default" onClick={() => setDialog('team')}>
            {t('team')}
          </Button>
        )}
        <ExportMenu formats={TABLE_FORMATS} download={(format) => downloadFile('prices.list', { format })} />
        <Button variant="default" onClick={() => setDialog('import')}>
          {t('import.title')}
        </Button>
        <Button variant={shown ? 'default' : 'filled'} onClick={() => setDialog('supplier')}>
          {t('addSupplier')}
        </Button>
      </Group>
      {shown ? (
        <Group align="flex-start" wrap="nowrap" gap="sm">
          <Paper withBorder w={220} flex="none" component="nav" aria-label={t('suppliers')}>
            {suppliers.map(({ id, name, prices }) => (
              <NavLink
                key={id}
                component="button"
                noWrap
                label={name}
                description={t('entries', { count: prices.length })}
                active={id === shown.id}
                aria-current={id === shown.id}
                onClick={() => show(id)}
              />
            ))}
          </Paper>
          <Paper withBorder p="md" flex={1} miw={0}>
            <SupplierPanel key={shown.id} supplier={shown} suppliers={suppliers} />
          </Paper>
        </Group>
      ) : (
        <Paper withBorder p="xl">
          <Text c="dimmed">{t('noSuppliers')}</Text>
        </Paper>
      )}
      {dialog === 'supplier' && <SupplierDialog onSaved={show} onClose={close} />}
      {dialog === 'import' && <ImportDialog suppliers={suppliers} shown={shown} onClose={close} />}
      {dialog === 'team' && <TeamDialog onClose={close} />}
    </Stack>
  );
}
