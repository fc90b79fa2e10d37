import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { Format } from '@server/prices/fields';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useErrorNotice } from '../_shell/errors';

export const TABLE_FORMATS = ['xlsx', 'csv-ch', 'csv-de', 'csv-en'] as const;
export const ALL_FORMATS = ['pdf', ...TABLE_FORMATS] as const;

interface ExportMenuProps<Offered extends Format | 'eml'> {
  readonly formats: readonly Offered[];
  readonly disabled?: boolean;
  download(format: Offered): Promise<void>;
}

export function ExportMenu<Offered extends Format | 'eml'>({
  formats,
  disabled,
  download,
}: ExportMenuProps<Offered>): ReactNode {
  const t = useTranslations('prices');
  const onError = useErrorNotice();
  const { mutate, isPending } = useMutation({ mutationFn: download, onError });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          variant="default"
          rightSection={<IconChevronDown size={14} />}
          disabled={disabled}
          loading={isPending}
        >
          {t('download')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {formats.map((format) => (
          <Menu.Item key={format} onClick={() => mutate(format)}>
            {t(`formats.${format as Format}`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
