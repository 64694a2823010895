// The paper's Experiment 1. Serving min(c, demand) makes it non-convex: above the demand, a larger
// commitment earns more and uses nothing.
import type { Evaluation, Problem, ScenarioSet, Vector } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';

/** The paper gives no largest commitment. This one is high enough for the caps to bind. */
const MOST = 60;
const LEVELS = Array.from({ length: 13 }, (_, i) => (i * MOST) / 12);

/** `caps` are what each sink may receive in an average period. */
export function packingProblem(sinks: readonly string[], caps: Vector): Problem {
  const zeros = caps.map(() => 0);
  const scales = { commitment: [MOST], prices: caps.map(() => 1) };
  return {
    sense: 'maximize',
    columns: sinks,
    nonNegative: sinks,
    firstStage: { variables: [{ name: 'capacity', lower: 0, upper: MOST, levels: LEVELS }] },
    responseVariables: sinks.map((sink) => `serve:${sink}`),
    constraints: sinks.map((sink, i) => ({
      name: `cap:${sink}`,
      direction: 'atMost',
      form: 'average',
      target: caps[i],
      hard: true,
    })),
    slope: 'none',
    open: () => ({
      scales: () => scales,
      commit: bestLevel,
      respond([commitment], demands, prices, remaining): Evaluation {
        const served = [...zeros];
        let owed = Math.min(commitment, sum(demands));
        let marginal = 0;
        for (const i of cheapestFirst(prices)) {
          served[i] = Math.min(owed, demands[i], remaining?.[i] ?? Infinity);
          owed -= served[i];
          if (served[i] > 0 && served[i] < demands[i]) marginal = prices[i];
        }
        // A commitment that the caps cannot honour is void: it earns nothing and uses nothing.
        const fallback = owed > 1e-9;
        const use = fallback ? zeros : served;
        const cost = fallback ? 0 : -commitment;
        return { response: use, cost, use, bound: caps, subgradient: [marginal - 1], fallback };
      },
    }),
  };
}

/** The same problem with no levels, passed off as convex: how gradient descent comes to run on it. */
export const asIfConvex = (packing: Problem): Problem => ({
  ...packing,
  firstStage: { variables: [{ name: 'capacity', lower: 0, upper: MOST }] },
  slope: 'exact',
  open: (context) => ({ ...packing.open(context), commit: undefined }),
});

const cheapestFirst = (prices: Vector): number[] =>
  [...prices.keys()].sort((a, b) => prices[a] - prices[b]);

/** Scores every level in one pass over the scenarios, which spares IAL a response for each pair. */
function bestLevel({ outcomes, weights }: ScenarioSet, prices: Vector): Vector {
  const order = cheapestFirst(prices);
  const costs = LEVELS.map((level) => -level);
  outcomes.forEach((demands, s) => {
    let [rank, served, spent] = [0, 0, 0];
    for (let l = 0; l < LEVELS.length; l++) {
      for (; rank < order.length && served + demands[order[rank]] <= LEVELS[l]; rank++) {
        served += demands[order[rank]];
        spent += prices[order[rank]] * demands[order[rank]];
      }
      const part = rank < order.length ? prices[order[rank]] * (LEVELS[l] - served) : 0;
      costs[l] += weights[s] * (spent + part);
    }
  });
  return [LEVELS[costs.indexOf(Math.min(...costs))]];
}
