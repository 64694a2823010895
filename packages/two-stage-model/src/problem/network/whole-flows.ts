// Whole shipments without an integer solver. Where supply, demand and caps are whole, so is every
// vertex of a transportation problem. What is left to mend is a flow that meets a fraction.
import type { Vector } from '@recourse/core-learners';
import { sumOf, type LinearProblem } from '../linear/form.js';
import type { Stages } from '../problem.js';
import type { Layout } from './compile.js';

/** A flow this close to a whole number is that number, but for the solver's rounding. */
const SOLVER_ERROR = 1e-7;

export const floor = (units: number): number => Math.floor(units + SOLVER_ERROR);

/** Makes each flow to a sink whole in the periods in which its demand is whole. */
export function withWholeFlows(
  { form, layout, constraints }: LinearProblem & { readonly layout: Layout },
  stages: Stages,
): Stages {
  const first = layout.sources.length;
  return {
    ...stages,
    respond(commitment, outcome, prices, remaining) {
      const result = stages.respond(commitment, outcome, prices, remaining?.map(floor));
      if ('infeasible' in result) return result;
      const demand = layout.sinks.map(({ column }) => outcome[column]);
      const response = wholeFlows(layout, result.response, commitment, demand);
      const change = form.variables.map(
        (_, j) => (response[j - first] ?? 0) - (result.response[j - first] ?? 0),
      );
      return {
        ...result,
        response,
        cost: form.variables.reduce(
          (sum, { cost }, j) => sum + cost.times * change[j],
          result.cost,
        ),
        use: constraints.map(
          (_, i) => result.use[i] + sumOf(form.longTerm[i].terms, change, outcome),
        ),
      };
    },
  };
}

/** Rounds down, then gives the units that this frees to the largest remainders. */
export function wholeFlows(
  { links, sinks }: Layout,
  flows: Vector,
  supply: Vector,
  demand: Vector,
): Vector {
  if (flows.every(Number.isInteger)) return flows;
  const isWhole = demand.map(Number.isInteger);
  const whole = links.map(({ sink }, l) => (isWhole[sink] ? floor(flows[l]) : flows[l]));
  const spare = [...supply];
  // No sink gets more than the solver gave it, rounded up, so its demand and its cap still hold.
  const owed = sinks.map(() => 0);
  links.forEach(({ source, sink }, l) => {
    spare[source] -= whole[l];
    owed[sink] += flows[l] - whole[l];
  });
  const remainders = flows.map((flow, l) => flow - whole[l]);
  for (const l of [...links.keys()].sort((a, b) => remainders[b] - remainders[a])) {
    const { source, sink } = links[l];
    const more = Math.min(floor(spare[source]), Math.ceil(owed[sink] - SOLVER_ERROR));
    if (more <= 0) continue;
    whole[l] += more;
    spare[source] -= more;
    owed[sink] -= more;
  }
  return whole;
}
