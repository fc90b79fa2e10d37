import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LEAST_CLOSED = 20;

/** On a large machine, V8 lets the heap grow to four times what is alive before it collects. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

/**
 * Node collects old garbage only as its heap grows, so a server that has gone quiet would keep the memory
 * of its busiest hour. Call the result regularly: it collects once most of many projects have closed.
 */
export function memoryReturner(): (openProjects: number) => void {
  let most = 0;
  return (open) => {
    most = Math.max(most, open);
    if (most - open < LEAST_CLOSED || open > most / 4) return;
    most = open;
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc') as () => void;
    // The second gives back the pages that the first has emptied.
    collect();
    collect();
  };
}
