// Wagner and Whitin's recursion, for demand that need not be served.
import type { Supplier } from './horizon.js';

/** One sink's demand, and what serving a unit of it from a fresh order would save in each period. */
interface Market {
  readonly demand: Float64Array;
  readonly margin: Float64Array;
}

/** A last order, and the most that can be gained so far by a plan that ends with it. */
interface Candidate {
  readonly arrives: number;
  readonly previous?: Candidate;
  gain: number;
}

/**
 * The periods in which orders should arrive, for the greatest gain:
 *
 *     Σ demand · max(0, margin − holdingCost · age of the last arrival) − orderCost · orders
 */
export function bestArrivals(supplier: Supplier, markets: readonly Market[]): boolean[] {
  const { delivers, holdingCost, orderCost, shelfLife } = supplier;
  let widest = 0;
  for (const { margin } of markets) for (const each of margin) if (each > widest) widest = each;
  // An order this old has expired, or has cost more to hold than any unit can save.
  const spent = widest > 0 ? Math.min(shelfLife, widest / holdingCost) : 0;

  let best: { gain: number; order?: Candidate } = { gain: 0 };
  let open: Candidate[] = [];
  delivers.forEach((possible, t) => {
    // Units that cost nothing to hold and last to the end make a further order pointless.
    const covered =
      holdingCost === 0 && open.length > 0 && open[0].arrives + shelfLife >= delivers.length;
    if (possible && !(covered && open[0].gain >= best.gain - orderCost)) {
      open.push({ arrives: t, previous: best.order, gain: best.gain - orderCost });
    }
    // A later order serves all that follows at least as cheaply, so one that it has caught up is out.
    let ahead = -Infinity;
    const kept: Candidate[] = [];
    for (let n = open.length - 1; n >= 0; n--) {
      const order = open[n];
      const age = t - order.arrives;
      if (age >= spent || order.gain <= ahead) continue;
      ahead = order.gain;
      for (const { demand, margin } of markets) {
        const saving = margin[t] - holdingCost * age;
        if (saving > 0) order.gain += demand[t] * saving;
      }
      if (order.gain > best.gain) best = { gain: order.gain, order };
      kept.push(order);
    }
    open = kept.reverse();
  });

  const arrivals = delivers.map(() => false);
  for (let order = best.order; order; order = order.previous) arrivals[order.arrives] = true;
  return arrivals;
}
