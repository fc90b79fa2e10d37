import { type Cost, type Money, moneyText } from '@punchline/ordering';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type Outputs, trpc } from '../_shell/api';
import { useLanguage } from '../_shell/language';

export type Supplier = Outputs['prices']['list'][number];

/** `suppliers` is undefined for whoever is not in the team. */
export function usePrices(): { inTeam: boolean | undefined; suppliers: readonly Supplier[] | undefined } {
  const { data: inTeam } = useQuery(trpc.prices.inTeam.queryOptions());
  const { data } = useQuery(trpc.prices.list.queryOptions(undefined, { enabled: inTeam === true }));
  return { inTeam, suppliers: inTeam ? data : undefined };
}

export function useMoneyText(): (money: Money) => string {
  const language = useLanguage();
  return (money) => moneyText(language, money);
}

/** One amount for each currency, and the number of lines that they leave out. */
export function useCostText(): (cost: Cost) => string {
  const t = useTranslations('prices');
  const money = useMoneyText();
  return ({ totals, unpriced }) => {
    if (totals.length === 0) return unpriced > 0 ? t('unpriced') : '–';
    return t('cost', { totals: totals.map(money).join(' + '), unpriced });
  };
}
