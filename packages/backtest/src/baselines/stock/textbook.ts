import type { Vector } from '@recourse/core-learners';
import type { Row, Stock, Strategy } from '@recourse/two-stage-model';
import { Inventory, sum } from '@recourse/two-stage-model/internal';
import { orderDays, type StockProblem } from '../../stock-problem.js';
import { LikePeriods } from '../like-periods.js';
import { backlogOn, demandOn, depotsOf, orderFor, type Depot } from './depots.js';
import { safetyStock } from './safety-stock.js';

/** How many of the latest errors σ is taken from: eight weeks of days. */
const RECENT_ERRORS = 56;

/**
 * The reorder rule of the textbooks. An order covers the mean of the last eight like periods until
 * the next order arrives, plus a safety stock. With an order cost, it adds the economic order quantity.
 * It keeps no account of what it has missed so far. Of `periods` it reads only the dates.
 */
export function textbookRule(problem: StockProblem, periods: readonly Row[]): Strategy {
  const depots = depotsOf(problem);
  const days = depots.map(({ source }) => orderDays(problem, source, periods));
  const dates = periods.map(({ date }) => date);
  const like = new LikePeriods();
  const squaredErrors = depots.map((): number[] => []);
  const totals = problem.columns.map(() => 0);

  function see({ values, date }: Row): void {
    const loads = depots.map((depot) => demandOn(depot, values));
    const known = like.of(date);
    squaredErrors.forEach((errors, k) => {
      if (known.length === 0) return;
      if (errors.push((loads[k] - meanOf(known, k)) ** 2) > RECENT_ERRORS) errors.shift();
    });
    like.push(loads, date);
    values.forEach((demand, column) => (totals[column] += demand));
  }

  function order(depot: Depot, t: number, stock: Stock): number {
    const { source, rules } = depot;
    const { leadTime, shelfLife, orderCost, holdingCost } = rules;
    if (!days[source][t]) return 0;
    const next = days[source].indexOf(true, t + 1);
    const review = Math.min(shelfLife, next < 0 ? problem.dynamics.reach - leadTime : next - t);
    const means = Array.from({ length: leadTime + review }, (_, ahead) =>
      meanOf(like.of(dates[Math.min(t + ahead, dates.length - 1)], ahead), source),
    );
    const cover = sum(means.slice(leadTime));
    const rate = sum(means) / means.length;
    // The economic order quantity √(2 K μ / h), as a time: within the largest order, a life and the table.
    const economic = orderCost > 0 ? Math.sqrt((2 * orderCost) / (holdingCost * rate)) : 0;
    const fits = Math.min(rules.largest, rules.shelfSpace) / rate;
    const cycle = Math.max(review, Math.min(economic, fits || Infinity, shelfLife, dates.length));
    const errors = squaredErrors[source];
    // Errors add up over the periods in which a spare unit can stand in for a missing one.
    const spread = Math.sqrt(
      (sum(errors) / (errors.length || 1)) * Math.min(means.length, shelfLife),
    );
    const lot = rate * (cycle - review);
    const safety = safetyStock(depot, totals, { periods: cycle, demand: cover + lot, spread });
    const need = cover + safety - leftAtArrival(depot, stock, means);
    return orderFor(need > 0 ? need + lot : 0, rules);
  }

  return {
    name: 'textbook',
    learn: see,
    commit: ({ period, stock = problem.dynamics.opening }) =>
      depots.map((depot) => order(depot, period - 1, stock)),
    update: ({ row, outcome }) => see({ date: row.date, values: outcome }),
  };
}

const meanOf = (periods: readonly Vector[], source: number): number =>
  periods.reduce((total, loads) => total + loads[source], 0) / (periods.length || 1);

/** The inventory position, less the mean demand and the waste that it implies until an order arrives. */
function leftAtArrival(depot: Depot, stock: Stock, means: Vector): number {
  const { rules, source, clients } = depot;
  const inventory = new Inventory([rules], [stock.sources[source]]);
  const waits = clients.some((client) => client.waits);
  let owed = backlogOn(depot, stock);
  for (let t = 0; t < rules.leadTime; t++) {
    inventory.receive();
    owed += means[t];
    owed -= inventory.ship(0, owed);
    if (!waits) owed = 0;
    inventory.expire(0);
    inventory.advance();
  }
  const coming = inventory.orders.filter(({ due }) => due < means.length);
  return inventory.shelves[0].onHand + sum(coming.map(({ units }) => units)) - owed;
}
