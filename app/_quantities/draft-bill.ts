import { type Bill, type BillData, billOf, type Design, DESIGN_FORMAT, withPositions } from '@punchline/core';
import { checkReading, type DesignReading, readDesign } from '@punchline/document';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import type * as Y from 'yjs';
import { trpc } from '../_shell/api';

/** A colleague's run of edits is counted once. */
const SETTLE_MS = 200;

/** The valid parts. The check still names the others, so the bill reports them as not counted. */
function designOf({ file, slabs, problems }: DesignReading): Design {
  const bill = problems.length === 0 ? (file.bill as BillData | undefined) : undefined;
  return { format: DESIGN_FORMAT, name: '', slabs: slabs.flatMap(({ slab }) => slab ?? []), bill };
}

export interface DraftBill {
  readonly design: Design;
  readonly bill: Bill;
  /** Positions beyond this one may still change. */
  readonly lastFixed: number;
}

export function useDraftBill(doc: Y.Doc, projectId: string): DraftBill {
  const subscribe = useCallback(
    (changed: () => void) => {
      doc.on('update', changed);
      return () => doc.off('update', changed);
    },
    [doc],
  );
  const [reading] = useDebouncedValue(
    useSyncExternalStore(subscribe, () => readDesign(doc)),
    SETTLE_MS,
  );
  const { data: positions } = useQuery(trpc.quantities.positions.queryOptions({ projectId }));
  const result = useMemo(() => checkReading(reading), [reading]);
  return useMemo(() => {
    const design = withPositions(designOf(reading), positions ?? []);
    return { design, bill: billOf(design, result), lastFixed: design.bill?.positions?.length ?? 0 };
  }, [reading, result, positions]);
}
