// The expectation of cost + prices · excess as a function of the commitment, one scenario at a time.
import type { Vector } from '@recourse/core-learners';
import type { LpRow } from '@recourse/lp-adapters';
import type { LinearProblem } from '../linear/form.js';
import { excessOf, type Problem, type ScenarioSet } from '../problem.js';
import type { StageContext, Stages } from '../problem.js';
import { CutPool } from './cut-pool.js';
import type { Cut } from './master.js';
import { addTo, dot, zeros } from './numbers.js';
import { PeriodProgram } from './period-program.js';

export type Visit =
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

/** The most scenarios whose duals are tried on all the others, in one visit. */
const SHARED = 64;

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
        const value = played.cost + dot(prices, excessOf(constraints, played));
        const slope = played.subgradient ?? zeros(commitment.length);
        cuts.push({ intercept: value - dot(slope, commitment), slope: [...slope] });
        cost += weights[s] * played.cost;
      }
      pool.addEach(cuts);
      return meanOf(cuts, weights, commitment, cost);
    },
  };
}

/** The programs that the scenarios of a linear problem are solved on. */
export class Subproblems {
  private readonly plain: PeriodProgram;
  private readonly limited: PeriodProgram;
  private readonly elastic: PeriodProgram;
  /** The program that holds the last solution. */
  current: PeriodProgram;

  constructor(problem: LinearProblem, context: StageContext, firstStage = false) {
    this.current = this.plain = new PeriodProgram(problem, context, { firstStage });
    this.limited = new PeriodProgram(problem, context, { firstStage, limits: true });
    this.elastic = new PeriodProgram(problem, context, { limits: true, elastic: true });
  }

  /** Hard limits come in only once something proves to be unbounded without them. */
  solve(outcome: Vector, prices: Vector, commitment?: Vector) {
    const status = this.current.solve(outcome, prices, commitment);
    if (status !== 'unbounded' || this.current === this.limited) return status;
    this.current = this.limited;
    return this.current.solve(outcome, prices, commitment);
  }

  /** The least violation of the rows is convex in the commitment, and must be zero. */
  feasibilityCut(outcome: Vector, commitment: Vector): LpRow {
    const columns = commitment.map((_, j) => j);
    if (this.elastic.solve(outcome, [], commitment) !== 'optimal') {
      // The outcome crosses a variable's own bounds, which no commitment can mend.
      return { columns, values: zeros(columns.length), lower: -Infinity, upper: -1 };
    }
    const { objective, reducedCosts } = this.elastic.model;
    const values = columns.map((j) => reducedCosts[j]);
    return { columns, values, lower: -Infinity, upper: dot(values, commitment) - objective };
  }

  reset(): void {
    for (const program of [this.plain, this.limited, this.elastic]) program.reset();
    this.current = this.plain;
  }
}

/** For a linear problem, whose duals also give feasibility cuts and cuts for other scenarios. */
export function linearExpectation(
  subproblems: Subproblems,
  { outcomes, weights }: ScenarioSet,
  prices: Vector,
): Expectation {
  const pool = new CutPool(weights);
  const constants = outcomes.map((outcome) => subproblems.current.constant(outcome, prices));
  const stride = Math.ceil(outcomes.length / SHARED);

  function share({ intercept, slope }: Cut, from: number): void {
    const tilt = subproblems.current.outcomeSlope();
    const base = intercept - constants[from] - dot(tilt, outcomes[from]);
    pool.addShared(
      slope,
      outcomes.map((outcome, s) => base + constants[s] + dot(tilt, outcome)),
    );
  }

  return {
    recall: (commitment) => pool.best(commitment),
    visit(commitment) {
      const cuts: Cut[] = [];
      let cost = 0;
      for (let s = 0; s < outcomes.length; s++) {
        const status = subproblems.solve(outcomes[s], prices, commitment);
        if (status === 'unbounded') return { status };
        if (status === 'infeasible') {
          return { status, row: subproblems.feasibilityCut(outcomes[s], commitment) };
        }
        const { current } = subproblems;
        const { objective, reducedCosts } = current.model;
        const slope = commitment.map((_, j) => reducedCosts[j]);
        cuts.push({ intercept: objective + constants[s] - dot(slope, commitment), slope });
        cost += weights[s] * current.cost(outcomes[s]);
        if (current.sharesDuals && s % stride === 0) share(cuts[s], s);
      }
      pool.addEach(cuts);
      return meanOf(cuts, weights, commitment, cost);
    },
  };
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
