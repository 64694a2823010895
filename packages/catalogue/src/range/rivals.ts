// How a range is usually run: each item orders up to its mean demand over the cover, plus z standard
// deviations. The rivals' z are tuned in hindsight, so that they reach just the fill rate that Recourse did.
import { orderDays, rowAt, type Columns } from '@recourse/backtest/internal';
import { isNetwork, nearestSize, type Problem } from '@recourse/two-stage-model';
import { Inventory, sum } from '@recourse/two-stage-model/internal';
import type { RangeRival } from './result.js';
import type { Stake } from './terms.js';

interface Entrant extends Stake {
  readonly problem: Problem;
  readonly columns: Columns;
  readonly history: number;
}

/** Weighted demand, what of it was served, and the mean money in stock. */
interface Result {
  demand: number;
  served: number;
  stockValue: number;
}

/** The z that are played. Between two of them, results are taken to lie on a line. */
const FACTORS = [
  -3, -1, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 12,
];
/** The mean follows some 20 rows and the deviation some 50, as the defaults of planning systems do. */
const [MEAN_RATE, ERROR_RATE] = [0.05, 0.02];
/** Class A is the items with the first 80% of the value sold, and B those with the next 15%. */
const CLASSES = [0.8, 0.95];

export function rangeRivals(entrants: readonly Entrant[], fillRate: number): RangeRival[] {
  const played = entrants.map((entrant) => ({ ...play(entrant), unitCost: entrant.unitCost }));
  const values = played.map(({ units, unitCost }) => units * unitCost);
  const classes = [0, 1, 2].map(() =>
    FACTORS.map((): Result => ({ demand: 0, served: 0, stockValue: 0 })),
  );
  let before = 0;
  const whole = sum(values);
  for (const i of [...played.keys()].sort((a, b) => values[b] - values[a])) {
    const own = classes[CLASSES.filter((share) => before >= share * whole).length];
    played[i].results.forEach((result, f) => (own[f] = joined(own[f], result)));
    before += values[i];
  }
  const [a, b, c] = classes;
  const one = reach(
    a.map((_, f) => joined(a[f], b[f], c[f])),
    fillRate,
  );
  // Two classes take each pair of factors, and the third makes up the fill rate.
  const mixes = classes.flatMap((last, k) =>
    classes[(k + 1) % 3].flatMap((x) =>
      classes[(k + 2) % 3].map((y) =>
        reach(
          last.map((z) => joined(x, y, z)),
          fillRate,
        ),
      ),
    ),
  );
  const abc = [one, ...mixes].reduce((best, mix) =>
    (
      mix.fillRate === best.fillRate || Math.min(mix.fillRate, best.fillRate) >= fillRate
        ? mix.stockValue < best.stockValue
        : mix.fillRate > best.fillRate
    )
      ? mix
      : best,
  );
  return [
    { name: 'ABC classes in hindsight', ...abc },
    { name: 'one safety factor in hindsight', ...one },
  ];
}

const joined = (...results: Result[]): Result => ({
  demand: sum(results.map(({ demand }) => demand)),
  served: sum(results.map(({ served }) => served)),
  stockValue: sum(results.map(({ stockValue }) => stockValue)),
});

/** The first point of a line of results that has a fill rate, or the nearest to it. */
function reach(results: readonly Result[], fillRate: number): Omit<RangeRival, 'name'> {
  const points = results.map(({ demand, served, stockValue }) => ({
    fillRate: demand > 0 ? served / demand : 1,
    stockValue,
  }));
  const at = points.findIndex((point) => point.fillRate >= fillRate);
  if (at <= 0) return points[at < 0 ? points.length - 1 : 0];
  const [low, high] = [points[at - 1], points[at]];
  const share = (fillRate - low.fillRate) / (high.fillRate - low.fillRate);
  return { fillRate, stockValue: low.stockValue + share * (high.stockValue - low.stockValue) };
}

/** One item under each z. Its sinks are taken together, and it buys from its cheapest source. */
function play({ problem, columns, history, weight }: Entrant): {
  units: number;
  results: Result[];
} {
  const { dynamics } = problem;
  if (!isNetwork(problem) || !problem.stock || !dynamics) return { units: 0, results: [] };
  const { sources, sinks } = problem.stock;
  const k = sources.reduce(
    (best, { unitCost }, n) => (unitCost < sources[best].unitCost ? n : best),
    0,
  );
  const [rules, waits] = [sources[k], sinks.some((sink) => sink.waits)];
  const rows = Array.from({ length: columns.length }, (_, t) => rowAt(columns, t));
  const demand = rows.map(({ values }) =>
    sum(problem.layout.sinks.map(({ column }) => values[column])),
  );
  const days = orderDays({ ...problem, stock: problem.stock, dynamics }, k, rows.slice(history));
  const [means, deviations, lots] = [[], [], []] as number[][];
  for (let t = 0, mean = 0, variance = 0; t < demand.length; t++) {
    if (t >= history) {
      const cover =
        rules.leadTime + Math.max(1, days.indexOf(true, t - history + 1) - (t - history));
      means.push(mean * cover);
      deviations.push(Math.sqrt(variance * cover));
      lots.push(
        rules.orderCost > 0
          ? Math.min(
              mean * Math.min(rules.shelfLife, demand.length),
              Math.sqrt((2 * rules.orderCost * mean) / rules.holdingCost) || 0,
            )
          : 0,
      );
    }
    const error = demand[t] - mean;
    if (t > 0) variance += Math.max(ERROR_RATE, 1 / t) * (error * error - variance);
    mean += Math.max(MEAN_RATE, 1 / (t + 1)) * error;
  }
  const [inventory, periods] = [new Inventory(sources), demand.slice(history)];
  const results = FACTORS.map((z): Result => {
    inventory.load(dynamics.opening.sources);
    let [served, held, owed] = [0, 0, sum(dynamics.opening.backlog)];
    periods.forEach((asked, t) => {
      let need = means[t] + z * deviations[t] + owed;
      for (let n = 0; n < sources.length; n++) need -= inventory.position(n);
      if (days[t])
        inventory.order(k, nearestSize(rules, need > 0 ? need + lots[t] : 0, inventory.room(k)));
      inventory.receive();
      let short = owed + asked;
      for (let n = 0; n < sources.length; n++) {
        short -= inventory.ship(n, short);
        inventory.expire(n);
        held += sources[n].unitCost * inventory.shelves[n].onHand;
      }
      inventory.advance();
      served += Math.max(0, asked - short);
      owed = waits ? short : 0;
    });
    return {
      demand: weight * sum(periods),
      served: weight * served,
      stockValue: held / periods.length,
    };
  });
  return { units: sum(periods), results };
}
