// A sink with many links uses only its few cheapest. So a plan is made with those, and its duals
// then say what the other links could have saved.
import type { Vector } from '@recourse/core-learners';
import type { NetworkProblem } from '../../problem/network/network.js';
import type { NetworkProgram } from './network-program.js';
import { linkCost } from './shape.js';

/** With four links a sink, a network of 10 by 100 is within 0.01% of its optimum. */
const LINKS = 4;

/** Each sink's cheapest links, counting what their sources charge. */
export function shortlist(problem: NetworkProblem): Vector[] {
  const { layout, form } = problem;
  const landed = layout.links.map(
    ({ source }, l) => linkCost(problem, l) + form.variables[source].cost.times,
  );
  return layout.sinks.map(({ links }) =>
    links.toSorted((a, b) => landed[a] - landed[b]).slice(0, LINKS),
  );
}

/**
 * The lists with the links that were missed, or undefined if all of them together could save no
 * more than `allowance`. A link saves at most the sink's demand times its negative reduced cost.
 */
export function lengthened(
  problem: NetworkProblem,
  kept: readonly Vector[],
  { matrix, rhs }: NetworkProgram,
  duals: Float64Array,
  allowance: number,
): Vector[] | undefined {
  const { sources, sinks, links } = problem.layout;
  let saving = 0;
  const longer = sinks.map((sink, j) => {
    const others = sink.links.filter((l) => !kept[j].includes(l));
    const missed = new Set<number>();
    for (let s = 0; s < matrix.scenarios.length; s++) {
      const [demand, supply] = [s * sinks.length + j, matrix.rows.supply + s * sources.length];
      let most = 0;
      for (const l of others) {
        const gain = duals[demand] + duals[supply + links[l].source] - linkCost(problem, l);
        if (gain > 0) missed.add(l);
        most = Math.max(most, gain);
      }
      saving += most * rhs[demand];
    }
    return [...kept[j], ...missed];
  });
  return saving > allowance ? longer : undefined;
}
