import { ROUNDING, sum } from '@recourse/two-stage-model/internal';
import type { Depot } from './depots.js';
import type { Levels, Trial } from './trial.js';

/** How many points are tried evenly over a range, and how often the step around the best is halved. */
const UP_TO = { points: 12, halvings: 10 };
const GAP = { points: 6, halvings: 3 };

interface Scored {
  /** How far it is beyond the shortage that the targets allow, as a share. */
  readonly miss: number;
  readonly cost: number;
}

const isBetter = (a: Scored, b: Scored): boolean =>
  Math.abs(a.miss - b.miss) > ROUNDING ? a.miss < b.miss : a.cost < b.cost;

/** A grid search from 0 to `most`, refined around its best point. */
function bestWithin<Result extends Scored>(
  most: number,
  { points, halvings }: typeof GAP,
  score: (x: number) => Result,
): Result {
  let [at, best] = [0, score(0)];
  const attempt = (x: number): void => {
    if (x <= 0) return;
    const result = score(x);
    if (isBetter(result, best)) [at, best] = [x, result];
  };
  for (let n = 1; n <= points; n++) attempt((most * n) / points);
  for (let n = 1; n <= halvings; n++) {
    const [centre, step] = [at, most / points / 2 ** n];
    attempt(centre - step);
    attempt(centre + step);
  }
  return best;
}

/**
 * The cheapest levels that keep within `share` of the shortage that the targets allow, or else come
 * nearest. There is a gap only with an order cost. `reach` is how many periods an order must cover.
 */
export function searchLevels(
  depot: Depot,
  { play, demand, totals }: Trial,
  reach: number,
  share: number,
): Levels {
  const { clients, rules } = depot;
  const total = sum(clients.map(({ column }) => totals[column]));
  if (total === 0) return { upTo: 0, gap: 0 };
  const allowedUnits = clients.some(({ spec }) => spec.fillRate !== undefined)
    ? share * sum(clients.map(({ spec, column }) => (1 - (spec.fillRate ?? 0)) * totals[column]))
    : Infinity;
  const rates = clients.flatMap(({ spec }) => spec.inStockRate ?? []);
  const allowedPeriods =
    rates.length > 0 ? share * demand.length * sum(rates.map((rate) => 1 - rate)) : Infinity;

  const peak = peakOf(demand, reach);
  const withGap = (gap: number) =>
    bestWithin(peak + gap, UP_TO, (upTo) => {
      const { cost, unitsShort, periodsShort } = play({ upTo, gap });
      const miss = Math.max(
        0,
        (unitsShort - allowedUnits) / total,
        (periodsShort - allowedPeriods) / demand.length,
      );
      return { upTo, gap, cost, miss };
    });
  if (rules.orderCost === 0) return withGap(0);
  // The best gap is near the economic order quantity √(2 K μ / h), so twice that is far enough.
  const rate = total / demand.length;
  const economic = Math.sqrt((2 * rules.orderCost * rate) / rules.holdingCost);
  return bestWithin(Math.min(2 * economic, rate * rules.shelfLife, total), GAP, withGap);
}

/** The most demand in so many periods in a row. */
function peakOf(demand: Float64Array, periods: number): number {
  let [window, peak] = [0, 0];
  demand.forEach((units, t) => {
    window += units - (t < periods ? 0 : demand[t - periods]);
    peak = Math.max(peak, window);
  });
  return peak;
}
