import type { Vector } from '@recourse/core-learners';
import { SolverError } from '../errors.js';
import { boundOf, type LinearProblem } from '../linear/form.js';
import type { Layout } from '../network/compile.js';
import { constraintPlaces } from '../network/places.js';
import { floor, wholeFlows } from '../network/whole-flows.js';
import type { Dynamics, Problem, Shipping, StageContext } from '../problem.js';
import type { Depot } from './depot.js';
import { stockScales } from './scales.js';
import { receive, total } from './shelf.js';
import { shelfSlope } from './slope.js';
import type { StockRules } from './types.js';

/** A sink that is short by less than this share of what it is owed counts as served in full. */
const ROUNDING = 1e-9;

/** Ships from stock at the current prices. `solved` is the problem of the depot's spec. */
export function openShipping(
  problem: LinearProblem & { readonly layout: Layout },
  { rules, step }: { readonly rules: StockRules; readonly step: Dynamics['step'] },
  {
    depot,
    solved,
  }: { readonly depot: Depot; readonly solved: Problem & { readonly layout: Layout } },
  context: StageContext,
): Shipping {
  const { form, layout } = problem;
  const places = constraintPlaces(problem);
  const stages = solved.open(context);
  const shared = solved.constraints.length;
  const unlimited = problem.constraints.map(() => Infinity);
  return {
    ship(stock, orders, outcome, prices, limits = unlimited, spread = false) {
      const remaining = rules.wholeUnits ? limits.map(floor) : limits;
      const shelves = rules.sources.map(
        (source, k) => receive(source, stock.sources[k], orders[k]).onHand,
      );
      const owed = layout.sinks.map(({ column }, j) => stock.backlog[j] + outcome[column]);
      const terms = [owed, prices.slice(0, shared), remaining.slice(0, shared)] as const;
      const supply = depot.supply(shelves);
      const best = stages.respond(supply, ...terms);
      if ('infeasible' in best)
        throw new SolverError('The solver found no way to ship, though shipping nothing is one.');
      const even = spread ? stages.spread?.(best, ...terms) : undefined;
      const result =
        even && !strands(solved.layout, supply, best.response, even.response) ? even : best;
      const flows = depot.flows(result.response);
      const response = rules.wholeUnits
        ? wholeFlows(layout, flows, shelves.map(total), owed)
        : flows;

      const use = form.longTerm.map(() => 0);
      const enter = (i: number, amount: number): void => void (i >= 0 && (use[i] = amount));
      const short: Vector = layout.sinks.map(({ links, column }, j) => {
        const received = total(links.map((l) => response[l]));
        const inFull = received >= owed[j] * (1 - ROUNDING);
        // Those who have waited come first, and only this period's demand counts towards a target.
        enter(
          places.fillRate[j],
          Math.min(outcome[column], Math.max(0, received - stock.backlog[j])),
        );
        enter(places.inStockRate[j], Number(inFull || outcome[column] === 0));
        enter(places.cap[j], received);
        const capped = received >= (remaining[places.cap[j]] ?? Infinity) * (1 - ROUNDING);
        return inFull || capped ? 0 : owed[j];
      });
      orders.forEach((order, k) => enter(places.budget[k], order));

      const moved = step(stock, orders, outcome, response);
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
    save: () => stages.save?.(),
    restore: (state) => stages.restore?.(state),
    dispose: () => stages.dispose?.(),
  };
}

/** Whether moving from one set of flows to another takes from a sink that could be served from stock. */
function strands({ links, sinks }: Layout, supply: Vector, before: Vector, after: Vector): boolean {
  const left = [...supply];
  links.forEach(({ source }, l) => (left[source] -= after[l]));
  const hasStock = (l: number): boolean =>
    left[links[l].source] > ROUNDING * supply[links[l].source];
  return sinks.some(
    ({ links: own }) => own.some((l) => after[l] < before[l]) && own.some(hasStock),
  );
}
