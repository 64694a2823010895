import type { Vector } from '@recourse/core-learners';
import { ROUNDING, sum } from '../../numbers.js';
import { boundOf, type LinearProblem } from '../linear/form.js';
import type { Layout } from '../network/compile.js';
import { constraintPlaces } from '../network/places.js';
import { floor, wholeFlows } from '../network/whole-flows.js';
import type { Shipping, StageContext } from '../problem.js';
import type { Depot } from './depot.js';
import { dispatchOf } from './dispatch.js';
import type { StockDynamics } from './dynamics.js';
import { stockScales } from './scales.js';
import { shelfSlope } from './slope.js';
import type { StockRules } from './types.js';

/** Ships from stock at the current prices. `solved` is the problem of the depot's spec. */
export function openShipping(
  problem: LinearProblem & { readonly layout: Layout },
  { rules, dynamics }: { readonly rules: StockRules; readonly dynamics: StockDynamics },
  {
    depot,
    solved,
  }: { readonly depot: Depot; readonly solved: LinearProblem & { readonly layout: Layout } },
  context: StageContext,
): Shipping {
  const { form, layout } = problem;
  const places = constraintPlaces(problem);
  const dispatch = dispatchOf(solved, context);
  const unlimited = problem.constraints.map(() => Infinity);
  return {
    ship(stock, orders, outcome, prices, limits = unlimited, spread = false) {
      const remaining = rules.wholeUnits ? limits.map(floor) : limits;
      const inventory = dynamics.received(stock, orders);
      const shelves = rules.sources.map((_, k) => inventory.lotsAt(k));
      const owed = layout.sinks.map(({ column }, j) => stock.backlog[j] + outcome[column]);
      const flows = depot.flows(
        dispatch.flows(depot.supply(shelves), owed, prices, remaining, spread),
      );
      const response = rules.wholeUnits ? wholeFlows(layout, flows, shelves.map(sum), owed) : flows;

      const use = form.longTerm.map(() => 0);
      const enter = (i: number, amount: number): void => void (i >= 0 && (use[i] = amount));
      const short: Vector = layout.sinks.map(({ links, column }, j) => {
        const received = links.reduce((sum, l) => sum + response[l], 0);
        const inFull = received >= owed[j] * (1 - ROUNDING);
        // Those who have waited come first, and only this period's demand counts towards a target.
        enter(
          places.fillRate[j],
          Math.min(outcome[column], Math.max(0, received - stock.backlog[j])),
        );
        enter(places.inStockRate[j], Number(inFull || outcome[column] === 0));
        enter(places.cap[j], received);
        const capped = places.cap[j] >= 0 && received >= remaining[places.cap[j]] * (1 - ROUNDING);
        return inFull || capped ? 0 : owed[j];
      });
      orders.forEach((order, k) => enter(places.budget[k], order));

      const moved = dynamics.step(stock, orders, outcome, response);
      return {
        response,
        cost: moved.cost,
        use,
        bound: form.longTerm.map((row) => boundOf(row, outcome, context.horizon)),
        subgradient: shelfSlope(rules, layout, places, short, prices),
        step: moved,
      };
    },
    scales: stockScales(rules, problem),
    save: dispatch.save,
    restore: dispatch.restore,
    dispose: dispatch.dispose,
  };
}
