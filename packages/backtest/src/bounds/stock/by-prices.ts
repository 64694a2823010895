import type { LpSolver } from '@recourse/lp-adapters';
import { excessOf, planHorizon } from '@recourse/two-stage-model';
import type { LongTermConstraint, Problem, Stages } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { isLotSized, type Horizon, type Optimum } from './horizon.js';
import { pricedHorizon } from './priced-horizon.js';

/**
 * The relative gap at which the search for prices stops. The bound holds at any prices, so the search
 * stops early with an order cost, where each step is slow and the bound is relaxed in any case.
 */
const TOLERANCE = { exact: 1e-7, lotSized: 1e-4 };

/**
 * The Lagrangian bound: the greatest priced cost of the horizon over all prices. To the planner, the
 * horizon is a problem of one period, whose response is the whole plan.
 */
export function optimumByPrices(horizon: Horizon, solver: LpSolver): Optimum {
  const batches = horizon.suppliers.flatMap((supplier) => supplier.batches);
  const opening: LongTermConstraint = { name: '', direction: 'atMost', form: 'total', hard: true };
  const constraints = [...horizon.constraints, ...batches.map(() => opening)];
  const bound = [...horizon.bounds, ...batches.map(({ units }) => units)];
  const signs = constraints.map(({ direction }) => (direction === 'atMost' ? 1 : -1));
  const bestPlan = pricedHorizon(horizon);

  let greatest = canEarn(horizon) ? -Infinity : 0;
  const stages: Stages = {
    respond(_, __, prices) {
      const { priced, use } = bestPlan(prices);
      const cost = priced - sum(prices.map((price, i) => price * signs[i] * use[i]));
      const excess = excessOf(constraints, { use, bound });
      greatest = Math.max(greatest, cost + sum(prices.map((price, i) => price * excess[i])));
      return { response: [], cost, use, bound, subgradient: [] };
    },
    scales: () => ({ commitment: [], prices: roughPrices(horizon, constraints.length) }),
  };
  if (constraints.length === 0) return { cost: bestPlan([]).priced, excess: [], conflict: [] };

  const whole: Problem = {
    sense: 'minimize',
    columns: ['none'],
    firstStage: { variables: [] },
    responseVariables: [],
    constraints,
    slope: 'exact',
    open: () => stages,
  };
  const scenarios = { columns: whole.columns, outcomes: [[0]], weights: [1] };
  const plan = planHorizon(whole, [{ scenarios, periods: 1 }], {
    horizon: 1,
    solver,
    tolerance: horizon.suppliers.some(isLotSized) ? TOLERANCE.lotSized : TOLERANCE.exact,
  });
  return {
    cost: plan.feasible ? greatest : plan.cost,
    excess: plan.excess[0].slice(0, horizon.constraints.length),
    conflict: plan.conflict.filter(Boolean),
  };
}

/** Without revenue or salvage no plan costs less than zero, which the search would only approach. */
const canEarn = ({ suppliers, customers }: Horizon): boolean =>
  suppliers.some(({ unitCost, wasteCost }) => unitCost + Math.min(0, wasteCost) < 0) ||
  customers.some(
    ({ links, shortageCost }) => shortageCost < 0 || links.some(({ cost }) => cost < 0),
  );

/** Where the search starts: at what a unit costs, or a period's demand for an in-stock rate. */
function roughPrices({ suppliers, customers, periods }: Horizon, count: number): number[] {
  const demands = customers.map(
    ({ demand }) => demand.reduce((total, d) => total + d, 0) / periods,
  );
  const costs = suppliers.map(
    (each) => Math.abs(each.unitCost) + each.holdingCost + each.orderCost / (sum(demands) || 1),
  );
  const unit = Math.max(...costs, ...customers.map(({ landedCost }) => landedCost));
  const prices = Array.from({ length: count }, () => unit);
  customers.forEach(({ places: { inStockRate } }, j) => {
    if (inStockRate >= 0) prices[inStockRate] *= demands[j];
  });
  return prices;
}
