// A quick trial of fixed reorder levels at one source, with its sinks taken together.
import { constraintPlaces, type Row } from '@recourse/two-stage-model';
import { sum } from '../../numbers.js';
import { orderDays, type StockProblem } from '../../stock-problem.js';
import { backlogOn, demandOn, meanOver, orderFor, type Depot } from './depots.js';
import { Shelf } from './shelf.js';

/** The (s, S) rule: where the position is below `upTo − gap`, order up to `upTo`. */
export interface Levels {
  readonly upTo: number;
  readonly gap: number;
}

/** `position` is what is on hand and on order, less the backlog. */
export const orderAt = ({ upTo, gap }: Levels, position: number, { rules }: Depot): number =>
  orderFor(position < upTo - gap ? upTo - position : 0, rules);

interface Result {
  /** Leaves out what no level changes. */
  readonly cost: number;
  /** The units that were not served at once, and the periods with any. */
  readonly unitsShort: number;
  readonly periodsShort: number;
}

export interface Trial {
  readonly play: (levels: Levels) => Result;
  /** The source's demand in each period, and that of each column in all. */
  readonly demand: Float64Array;
  readonly totals: readonly number[];
}

export function trialOf(problem: StockProblem, depot: Depot, rows: readonly Row[]): Trial {
  const { source, rules } = depot;
  const { leadTime, holdingCost, orderCost, storage } = rules;
  const { opening } = problem.dynamics;
  const { onHand, onOrder } = opening.sources[source];
  const days = orderDays(problem, source, rows);
  const demand = Float64Array.from(rows, ({ values }) => demandOn(depot, values));
  const totals = problem.columns.map((_, column) => sum(rows.map(({ values }) => values[column])));
  const budget = problem.constraints[constraintPlaces(problem).budget[source]]?.target;
  const waiting = meanOver(depot, totals, ({ waits }) => Number(waits));
  const backorderCost = meanOver(depot, totals, (each) =>
    each.waits ? each.backorderCost : undefined,
  );
  // A sale that is lost loses its revenue, and saves its unit.
  const shortCost = meanOver(
    depot,
    totals,
    ({ spec, waits, landedCost }) =>
      (spec.shortageCost ?? 0) + (waits ? 0 : (spec.revenue ?? 0) - landedCost),
  );
  const arrivals = new Float64Array(rows.length + Math.max(leadTime, onOrder.length));

  function play(levels: Levels): Result {
    const shelf = new Shelf(rules, onHand);
    arrivals.fill(0).set(onOrder);
    let [coming, backlog, unspent] = [sum(onOrder), backlogOn(depot, opening), budget ?? Infinity];
    let [cost, unitsShort, periodsShort] = [0, 0, 0];
    for (let t = 0; t < demand.length; t++) {
      const held = shelf.total + coming;
      const wish = days[t] ? orderAt(levels, held - backlog, depot) : 0;
      const order = Math.min(wish, storage - held, unspent);
      if (order > 0 && order >= rules.smallest) {
        arrivals[t + leadTime] += order;
        coming += order;
        unspent -= order;
        cost += orderCost;
      }
      shelf.receive(arrivals[t], t);
      coming -= arrivals[t];
      const unmet = backlog + demand[t] - shelf.ship(backlog + demand[t]);
      const short = Math.min(unmet, demand[t]);
      backlog = unmet - (1 - waiting) * short;
      unitsShort += short;
      if (short > 0) periodsShort++;
      cost += (rules.unitCost + rules.wasteCost) * shelf.expire(t);
      cost += holdingCost * shelf.total + backorderCost * backlog + shortCost * short;
    }
    return { cost, unitsShort, periodsShort };
  }
  return { play, demand, totals };
}
