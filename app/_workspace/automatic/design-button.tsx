import { Button } from '@mantine/core';
import { IconWand } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { DesignDialog } from './design-dialog';

export function DesignButton(): ReactNode {
  const t = useTranslations('automatic');
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="compact-sm" fz="xs" leftSection={<IconWand size={14} />} onClick={() => setOpen(true)}>
        {t('open')}
      </Button>
      {isOpen && <DesignDialog onClose={() => setOpen(false)} />}
    </>
  );
}
