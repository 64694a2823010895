// The expectation of cost + prices · excess as a function of the commitment, one scenario at a time.
import type { Vector } from '@recourse/core-learners';
import type { LpRow, LpState } from '@recourse/lp-adapters';
import { pricedCost, type Problem, type ScenarioSet, type Stages } from '../problem/problem.js';
import { CutPool } from './cut-pool.js';
import type { Cut } from './master.js';
import { addTo, dot, evenlySpaced, zeros } from './numbers.js';
import type { Subproblems } from './subproblems.js';

type Visit =
  | { status: 'optimal'; value: number; cost: number; cut: Cut }
  /** `row`, where it is known, cuts this commitment off and keeps every feasible one. */
  | { status: 'infeasible'; row?: LpRow }
  | { status: 'unbounded' };

export interface Expectation {
  /** Solves every scenario. `cost` leaves out the prices. */
  visit(commitment: Vector): Visit;
  /** A cut from what earlier solves have shown, at no further solve. */
  recall(commitment: Vector): Cut | undefined;
}

/** The most scenarios whose duals are tried on all the others, in one visit. Each costs a pass over every outcome. */
const SHARERS = { usual: 32, large: 8 };
/** With more scenarios than this, each starts from its neighbour's basis and not its own. */
const MOST_BASES = 5000;

/** For any problem, through `respond`. */
export function respondedExpectation(
  { constraints }: Problem,
  stages: Stages,
  { outcomes, weights }: ScenarioSet,
  prices: Vector,
): Expectation {
  const pool = new CutPool(weights);
  return {
    recall: (commitment) => pool.best(commitment),
    visit(commitment) {
      const cuts: Cut[] = [];
      let cost = 0;
      for (let s = 0; s < outcomes.length; s++) {
        const played = stages.respond(commitment, outcomes[s], prices);
        if ('infeasible' in played) return { status: 'infeasible' };
        const value = pricedCost(constraints, played, prices);
        const slope = played.subgradient ?? zeros(commitment.length);
        cuts.push({ intercept: value - dot(slope, commitment), slope: [...slope] });
        pool.add(s, cuts[s]);
        cost += weights[s] * played.cost;
      }
      return meanOf(cuts, weights, commitment, cost);
    },
  };
}

/** For a linear problem, whose duals also give feasibility cuts and cuts for other scenarios. */
export function linearExpectation(
  subproblems: Subproblems,
  { outcomes, weights }: ScenarioSet,
  prices: Vector,
): Expectation {
  const pool = new CutPool(weights);
  const constants = outcomes.map((outcome) => subproblems.current.constant(outcome, prices));
  const order = bySize(outcomes);
  const bases = new Map<number, LpState>();
  const { sharesDuals, large } = subproblems.current;
  const sharers = new Set(
    sharesDuals ? evenlySpaced(order, SHARERS[large ? 'large' : 'usual']) : [],
  );

  function solve(s: number, commitment: Vector) {
    const program = subproblems.current;
    const status = subproblems.solve(outcomes[s], prices, commitment, bases.get(s));
    const { current } = subproblems;
    if (current !== program) bases.clear();
    if (status !== 'optimal') return status;
    const basis = outcomes.length <= MOST_BASES && current.basis();
    if (basis) bases.set(s, basis);
    const slope = current.commitmentSlope();
    return { slope, intercept: current.objective + constants[s] - dot(slope, commitment) };
  }

  function share(from: number, { intercept, slope }: Cut): void {
    const rates = subproblems.current.outcomeSlope();
    const base = intercept - constants[from] - dot(rates, outcomes[from]);
    const intercepts = zeros(outcomes.length);
    for (let s = 0; s < outcomes.length; s++) {
      intercepts[s] = base + constants[s] + dot(rates, outcomes[s]);
    }
    pool.addShared(slope, intercepts);
  }

  return {
    recall: (commitment) => pool.best(commitment),
    visit(commitment) {
      const cuts = new Array<Cut>(outcomes.length);
      let cost = 0;
      for (const s of order) {
        const cut = solve(s, commitment);
        if (cut === 'unbounded') return { status: cut };
        if (cut === 'infeasible') {
          return { status: cut, row: subproblems.feasibilityCut(outcomes[s], commitment) };
        }
        cuts[s] = cut;
        cost += weights[s] * subproblems.current.cost(outcomes[s]);
        if (sharers.has(s)) share(s, cut);
        else pool.add(s, cut);
      }
      return meanOf(cuts, weights, commitment, cost);
    },
  };
}

/** Scenarios of like size have like bases, so in this order each is a few pivots from the last. */
function bySize(outcomes: readonly Vector[]): number[] {
  const sizes = outcomes.map((outcome) => outcome.reduce((sum, value) => sum + value, 0));
  return [...sizes.keys()].sort((a, b) => sizes[a] - sizes[b]);
}

function meanOf(cuts: readonly Cut[], weights: Vector, commitment: Vector, cost: number): Visit {
  const slope = zeros(commitment.length);
  let intercept = 0;
  cuts.forEach((cut, s) => {
    addTo(slope, weights[s], cut.slope);
    intercept += weights[s] * cut.intercept;
  });
  const value = intercept + dot(slope, commitment);
  return { status: 'optimal', value, cost, cut: { intercept, slope } };
}
