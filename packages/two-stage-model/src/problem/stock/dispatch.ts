// Who gets the depot's units in a period: by a solver, or in closed form where there is one sink.
import type { Vector } from '@recourse/core-learners';
import { ROUNDING } from '../../numbers.js';
import { SolverError } from '../errors.js';
import type { LinearProblem } from '../linear/form.js';
import type { Layout } from '../network/compile.js';
import { constraintPlaces, priceAt } from '../network/places.js';
import type { StageContext } from '../problem.js';

type Depot = LinearProblem & { readonly layout: Layout };

interface Dispatch {
  /** The flow on each of the depot's links. The depot's constraints are the first of the model's. */
  flows(supply: Vector, owed: Vector, prices: Vector, remaining: Vector, spread: boolean): Vector;
  readonly save?: () => unknown;
  readonly restore?: (state: unknown) => void;
  readonly dispose?: () => void;
}

export function dispatchOf(depot: Depot, context: StageContext): Dispatch {
  const { sinks } = depot.layout;
  const isSimple = sinks.length === 1 && sinks[0].spec.inStockRate === undefined;
  return isSimple ? toOneSink(depot) : bySolver(depot, context);
}

/** The cheapest units go first, for as long as a unit is worth more to the sink than on the shelf. */
function toOneSink(depot: Depot): Dispatch {
  const { sources, links } = depot.layout;
  const places = constraintPlaces(depot);
  const [fill, cap] = [places.fillRate[0], places.cap[0]];
  const costs = links.map((_, l) => depot.form.variables[sources.length + l].cost.times);
  const byCost = [...links.keys()].sort((a, b) => costs[a] - costs[b]);
  return {
    flows(supply, owed, prices, remaining) {
      const gain = priceAt(prices, fill) - priceAt(prices, cap);
      const flows = costs.slice();
      let wanted = cap < 0 ? owed[0] : Math.min(owed[0], remaining[cap]);
      for (const l of byCost) {
        flows[l] = gain > costs[l] ? Math.min(wanted, supply[links[l].source]) : 0;
        wanted -= flows[l];
      }
      return flows;
    },
  };
}

function bySolver(depot: Depot, context: StageContext): Dispatch {
  const stages = depot.open(context);
  const shared = depot.constraints.length;
  return {
    flows(supply, owed, allPrices, allRemaining, spread) {
      const prices = allPrices.slice(0, shared);
      const remaining = allRemaining.slice(0, shared);
      const best = stages.respond(supply, owed, prices, remaining);
      if ('infeasible' in best)
        throw new SolverError('The solver found no way to ship, though shipping nothing is one.');
      const even = spread ? stages.spread?.(best, owed, prices, remaining) : undefined;
      return even && !strands(depot.layout, supply, best.response, even.response)
        ? even.response
        : best.response;
    },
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
