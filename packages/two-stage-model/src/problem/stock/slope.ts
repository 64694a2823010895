import type { Vector } from '@recourse/core-learners';
import type { Layout } from '../network/compile.js';
import type { Places } from '../network/places.js';
import type { StockRules } from './types.js';

<<<<<<< HEAD
=======
/** Where each sink's or source's constraint of each kind is among the problem's, or −1. */
type Places = Readonly<Record<'fillRate' | 'inStockRate' | 'cap' | 'budget', Vector>>;

export function constraintPlaces({
  constraints,
  layout,
}: Problem & { readonly layout: Layout }): Places {
  const places = new Map(constraints.map(({ name }, i) => [name, i]));
  const ofSinks = (kind: string): Vector =>
    layout.sinks.map(({ name }) => places.get(`${kind}:${name}`) ?? -1);
  return {
    fillRate: ofSinks('fillRate'),
    inStockRate: ofSinks('inStockRate'),
    cap: ofSinks('cap'),
    budget: layout.sources.map((name) => places.get(`budget:${name}`) ?? -1),
  };
}

/** The price at a place. A list is very slow to read at −1. */
export const priceAt = (prices: Vector, place: number): number => (place < 0 ? 0 : prices[place]);

>>>>>>> 7cbfa67 (Shuffle the paths' deck once, and ship to a lone sink without a solver)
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
