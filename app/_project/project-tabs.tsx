import { Box, Tabs } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useReviewEvents } from '../_review/queries';
import { DESIGN_TAB, type ProjectTab, type ProjectTabProps, TABS } from './tabs';
import { useProjectParams } from './use-project-params';
import { WorkspaceBoundary } from './workspace-boundary';

const PANEL_ID = 'project-panel';

/** Undefined for Design. */
function useTab(): ProjectTab | undefined {
  const [params] = useProjectParams();
  return TABS.find(({ id }) => id === params.get('tab'));
}

export function TabList(): ReactNode {
  const t = useTranslations('tabs');
  const [, go] = useProjectParams();
  const shown = useTab()?.id ?? DESIGN_TAB;
  return (
    <Tabs
      value={shown}
      onChange={(tab) => go(tab && tab !== DESIGN_TAB ? { tab } : {})}
      flex="none"
      mx={{ md: 'xs' }}
    >
      <Tabs.List aria-label={t('label')} h={44} style={{ flexWrap: 'nowrap' }}>
        {[DESIGN_TAB, ...TABS.map(({ id }) => id)].map((id) => (
          <Tabs.Tab key={id} value={id} px={{ base: 7, md: 'xs' }} fw={500} aria-controls={PANEL_ID}>
            {t(id)}
          </Tabs.Tab>
        ))}
      </Tabs.List>
    </Tabs>
  );
}

interface TabPanelsProps extends ProjectTabProps {
  /** The workspace. It stays mounted behind the other tabs, and so keeps its undo steps, view and selection. */
  children(active: boolean): ReactNode;
}

export function TabPanels({ children, ...props }: TabPanelsProps): ReactNode {
  const t = useTranslations('tabs');
  const tab = useTab();
  useReviewEvents();
  return (
    <Box id={PANEL_ID} role="tabpanel" aria-label={t(tab?.id ?? DESIGN_TAB)} pos="absolute" inset={0}>
      <Box h="100%" inert={tab !== undefined} style={{ visibility: tab && 'hidden', opacity: tab && 0 }}>
        <WorkspaceBoundary>{children(!tab)}</WorkspaceBoundary>
      </Box>
      {tab && (
        <Box pos="absolute" inset={0} bg="var(--mantine-color-body)" style={{ overflow: 'auto' }}>
          <WorkspaceBoundary key={tab.id}>
            <tab.View {...props} />
          </WorkspaceBoundary>
        </Box>
      )}
    </Box>
  );
}
