// A quick trial of fixed reorder levels at one source, with its sinks taken together.
import { constraintPlaces, nearestSize, type Row } from '@recourse/two-stage-model';
import { Inventory, sum } from '@recourse/two-stage-model/internal';
import { orderDays, type StockProblem } from '../../stock-problem.js';
import { backlogOn, demandOn, meanOver, orderFor, type Depot } from './depots.js';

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
  const { holdingCost, orderCost } = rules;
  const { opening } = problem.dynamics;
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
  const inventory = new Inventory([rules]);
  const [shelf] = inventory.shelves;

  function play(levels: Levels): Result {
    inventory.load([opening.sources[source]]);
    let [backlog, unspent] = [backlogOn(depot, opening), budget ?? Infinity];
    let [cost, unitsShort, periodsShort] = [0, 0, 0];
    for (let t = 0; t < demand.length; t++) {
      const wish = days[t] ? orderAt(levels, inventory.position(0) - backlog, depot) : 0;
      const order = wish > 0 ? nearestSize(rules, wish, Math.min(inventory.room(0), unspent)) : 0;
      if (order > 0) {
        inventory.order(0, order);
        unspent -= order;
        cost += orderCost;
      }
      inventory.receive();
      const unmet = backlog + demand[t] - inventory.ship(0, backlog + demand[t]);
      const short = Math.min(unmet, demand[t]);
      backlog = unmet - (1 - waiting) * short;
      unitsShort += short;
      if (short > 0) periodsShort++;
      cost += (rules.unitCost + rules.wasteCost) * inventory.expire(0);
      cost += holdingCost * shelf.onHand + backorderCost * backlog + shortCost * short;
      inventory.advance();
    }
    return { cost, unitsShort, periodsShort };
  }
  return { play, demand, totals };
}
