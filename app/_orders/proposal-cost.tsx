import { type BillData, billOfSupports, type CheckedSupport } from '@punchline/core';
import { costOfBill } from '@punchline/ordering';
import { type ReactNode, useMemo } from 'react';
import { useCostText, usePrices } from '../_prices/use-prices';
import { useEditorState } from '../_design/editor-context';

/** Whether this user sees any price. */
export function useHasPrices(): boolean {
  return usePrices().suppliers?.some(({ prices }) => prices.some(({ price }) => price !== null)) ?? false;
}

/** What these supports' reinforcement would cost, under the design's assumptions. It belongs inside a workspace. */
export function ProposalCost({ entries }: { entries: readonly CheckedSupport[] }): ReactNode {
  const { suppliers } = usePrices();
  const costText = useCostText();
  const data = useEditorState(({ reading }) =>
    reading.problems.length === 0 ? (reading.file.bill as BillData | undefined) : undefined,
  );
  const cost = useMemo(
    () => suppliers && costOfBill(billOfSupports(entries, data), suppliers),
    [entries, data, suppliers],
  );
  return cost ? costText(cost) : '–';
}
