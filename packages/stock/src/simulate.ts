// Plays the rule through a long run of one pool's demand. This is the inner loop of tuning.
import { nearestSize } from '@recourse/two-stage-model';
import { batches, type Brief } from './brief.js';
import type { Demand } from './demand.js';
import type { Market } from './markets.js';
import { wishOf, type Tuning } from './rule.js';
import { Shelf } from './shelf.js';

/** For each supplier, its brief in each period of a cycle that repeats; none if it takes no order. */
export type Briefs = readonly (readonly (Brief | undefined)[])[];

/** Means over a period. */
export interface Result {
  /** All but the prices of the targets. */
  readonly cost: number;
  /** The shortage, at the prices of the targets. */
  readonly shortage: number;
  /** By supplier. */
  readonly ordered: readonly number[];
}

/** The run starts with no stock, so its first periods are not counted: this many times the reach. */
const WARM_UP = 4;

/** `tunings` are by the model's sources. */
export function simulate(
  market: Market,
  briefs: Briefs,
  tunings: readonly Tuning[],
  demand: Demand,
): Result {
  const { suppliers, customers, replacement } = market;
  const reach = Math.max(...briefs.flat().map((brief) => brief?.mean.length ?? 1));
  const shelves = suppliers.map(({ rules }) => new Shelf(rules, Math.max(reach, rules.leadTime)));
  // What spoils soonest is shipped first, and then what is dearest to hold.
  const byIssue = shelves.toSorted(
    ({ rules: a }, { rules: b }) => a.shelfLife - b.shelfLife || b.holdingCost - a.holdingCost,
  );
  const batching = suppliers.map(({ rules }) => batches(rules));
  const queues = new Float64Array(customers.length);
  const ordered = new Float64Array(suppliers.length);
  const cycle = briefs[0].length;
  const warmUp = WARM_UP * reach;
  let [cost, shortage, backlog] = [0, 0, 0];

  for (let t = 0, step = 0, day = 0; t < warmUp + demand.steps; t++) {
    if (t === warmUp) [cost, shortage] = [0, 0];
    for (let k = 0; k < suppliers.length; k++) {
      const brief = briefs[k][day];
      if (!brief) continue;
      const { index, rules, premium } = suppliers[k];
      const wish = wishOf(brief, tunings[index], shelves, backlog, batching[k]);
      const order = nearestSize(rules, wish, rules.storage - shelves[k].position);
      if (order <= 0) continue;
      shelves[k].add(order, rules.leadTime);
      cost += rules.orderCost + premium * order;
      if (t >= warmUp) ordered[k] += order;
    }

    let short = backlog + demand.sum(step, 1);
    for (const shelf of byIssue) short = shelf.ship(short);
    // A shortage falls on the least valuable customers.
    if (short > 0 || backlog > 0) {
      backlog = 0;
      for (let j = customers.length - 1; j >= 0; j--) {
        const customer = customers[j];
        const asked = demand.of(customer, step);
        const unmet = Math.min(short, asked + queues[j]);
        const late = Math.min(unmet, asked);
        short -= unmet;
        cost += late * customer.margin + unmet * customer.backorderCost;
        if (late > ROUNDING * asked) shortage += late * customer.fillPrice + customer.inStockPrice;
        if (customer.waits) backlog += queues[j] = unmet;
      }
    }

    for (const shelf of shelves) {
      cost += shelf.expire() * (replacement + shelf.rules.wasteCost);
      cost += shelf.onHand * shelf.rules.holdingCost;
      shelf.advance();
    }
    if (++step === demand.steps) step = 0;
    if (++day === cycle) day = 0;
  }
  return {
    cost: cost / demand.steps,
    shortage: shortage / demand.steps,
    ordered: Array.from(ordered, (units) => units / demand.steps),
  };
}

/** A shortage below this share of the demand is rounding error. */
const ROUNDING = 1e-9;
