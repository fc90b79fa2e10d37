'use client';

import type { ReactNode } from 'react';
import { SettingsPage } from '../_accounts/settings-page';
import { PriceList } from '../_prices/price-list';

export default function PricesPage(): ReactNode {
  return <SettingsPage size="lg">{(user) => <PriceList user={user} />}</SettingsPage>;
}
