import dynamic from 'next/dynamic';
import type { ComponentType } from 'react';
import type { Account } from '../_accounts/account-gate';
import type { Outputs } from '../_shell/api';
import type { ConnectionState, ProjectConnection } from './connection';

export interface ProjectTabProps {
  readonly project: Outputs['projects']['get'];
  readonly user: Account;
  readonly connection: ProjectConnection;
  readonly state: ConnectionState;
}

export interface ProjectTab {
  /** Its name in the address, and its label under `tabs`. */
  readonly id: string;
  /** Mounted while the tab is shown. It fills the page below the bar. */
  readonly View: ComponentType<ProjectTabProps>;
}

export const DESIGN_TAB = 'design';

/** The tabs that follow Design, in this order: Review, Quantities, Orders, History. */
export const TABS: readonly ProjectTab[] = [
  {
    id: 'review',
    View: dynamic(async () => (await import('../_review/review-tab')).ReviewTab, { ssr: false }),
  },
  {
    id: 'quantities',
    View: dynamic(async () => (await import('../_quantities/quantities-tab')).QuantitiesTab),
  },
  { id: 'orders', View: dynamic(async () => (await import('../_orders/orders-tab')).OrdersTab) },
  { id: 'history', View: dynamic(async () => (await import('../_history/history-panel')).HistoryPanel) },
];
