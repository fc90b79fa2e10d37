/** Leaving a customer out costs more than any way of serving it. */
const UNSERVED = 1e9;

/**
 * Chooses at most `most` offers and gives each customer's, or −1. `costs[customer][offer]` is Infinity where the
 * offer does not serve. Offers are added greedily, and then exchanged for as long as that gains.
 */
export function cheapestCover(costs: readonly (readonly number[])[], most: number): number[] {
  const offers = [...(costs[0] ?? []).keys()];
  const bestAddition = (chosen: readonly number[]): { offer: number; total: number } => {
    const present = costs.map((row) => Math.min(UNSERVED, ...chosen.map((offer) => row[offer] ?? Infinity)));
    const totalWith = (offer: number): number =>
      costs.reduce(
        (sum, row, customer) => sum + Math.min(present[customer] ?? UNSERVED, row[offer] ?? Infinity),
        0,
      );
    return offers
      .map((offer) => ({ offer, total: totalWith(offer) }))
      .reduce((a, b) => (b.total < a.total ? b : a), { offer: -1, total: Infinity });
  };

  let chosen: number[] = [];
  let total = costs.length * UNSERVED;
  for (let improved = true; improved;) {
    improved = false;
    const bases = [
      ...(chosen.length < most ? [chosen] : []),
      ...chosen.map((dropped) => chosen.filter((offer) => offer !== dropped)),
    ];
    for (const base of bases) {
      const addition = bestAddition(base);
      if (addition.total >= total - 1e-3) continue;
      [chosen, total, improved] = [[...base, addition.offer], addition.total, true];
      break;
    }
  }
  return costs.map((row) =>
    chosen.reduce((best, offer) => ((row[offer] ?? Infinity) < (row[best] ?? Infinity) ? offer : best), -1),
  );
}
