import type { Vector } from '@recourse/core-learners';
import type { Layout } from '../network/compile.js';
import { priceAt, type Places } from '../network/places.js';
import type { StockRules } from './types.js';

/**
 * What one more fresh unit on each source's shelf would have added to this period's priced cost:
 * the least of holding it, and of buying it for a sink that went short. `short` has what each such
 * sink was owed, over which an in-stock price is spread, and 0 for the others.
 */
export function shelfSlope(
  { sources, sinks }: StockRules,
  { links }: Layout,
  places: Places,
  short: Vector,
  prices: Vector,
): Vector {
  const price = (kind: keyof Places, j: number): number => priceAt(prices, places[kind][j]);
  const slope = sources.map((source) =>
    source.shelfLife > 1 ? source.holdingCost : source.unitCost + source.wasteCost,
  );
  for (const { source: k, sink: j, unitCost } of links) {
    if (short[j] === 0) continue;
    const gain =
      sinks[j].worth + price('fillRate', j) + price('inStockRate', j) / short[j] - price('cap', j);
    slope[k] = Math.min(slope[k], sources[k].unitCost + unitCost - gain);
  }
  return slope;
}
