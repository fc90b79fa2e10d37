import { Box, Button, Tooltip } from '@mantine/core';
import type { TablerIcon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface BarButtonProps {
  readonly icon: TablerIcon;
  readonly label: string;
  /** The window's width from which the label stands beside the icon. */
  readonly labelFrom?: 'lg' | 'xl';
  readonly disabled?: boolean;
  onClick(): void;
}

/** A button of a bar, which shrinks to its icon in a narrow window. */
export function BarButton({ icon: Icon, label, labelFrom = 'lg', ...button }: BarButtonProps): ReactNode {
  return (
    <Tooltip label={label}>
      <Button variant="default" px={9} aria-label={label} {...button}>
        <Icon size={15} aria-hidden />
        <Box component="span" ml={6} visibleFrom={labelFrom}>
          {label}
        </Box>
      </Button>
    </Tooltip>
  );
}
