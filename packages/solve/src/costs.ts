// The expected costs that a stochastic program is judged by. All are costs to minimise.
import type { LpSolver } from '@recourse/lp-adapters';
import {
  scenarioSolver,
  type CommitResult,
  type Problem,
  type ScenarioSet,
  type Vector,
} from '@recourse/two-stage-model';

export interface Costs {
  /** The commitment of least expected cost: "here and now". */
  decide(scenarios: ScenarioSet): CommitResult;
  /** Infinity where some scenario has no response. */
  expected(commitment: Vector, scenarios: ScenarioSet): number;
  /** With each outcome known before committing: "wait and see". −Infinity where one is unbounded. */
  foreseen(scenarios: ScenarioSet): number;
  dispose(): void;
}

/** EVPI and VSS are differences of optima, so they need many more digits than a policy does. */
const TOLERANCE = 1e-9;

/** For a problem without long-term constraints. */
export function openCosts(problem: Problem, solver: LpSolver): Costs {
  const { columns } = problem;
  const stages = problem.open({ horizon: 1, solver });
  const finder = scenarioSolver(problem, { horizon: 1, solver, exact: true });
  const decide = (scenarios: ScenarioSet): CommitResult =>
    finder.commit(scenarios, [], { tolerance: TOLERANCE });
  const decideFor = (outcome: Vector): CommitResult =>
    decide({ columns, outcomes: [outcome], weights: [1] });
  const costAt = (commitment: Vector, outcome: Vector): number => {
    const evaluation = stages.respond(commitment, outcome, []);
    return 'infeasible' in evaluation ? Infinity : evaluation.cost;
  };
  const bestAt = (outcome: Vector): number => {
    const best = decideFor(outcome);
    if (best.status === 'optimal') return costAt(best.commitment, outcome);
    return best.status === 'unbounded' ? -Infinity : Infinity;
  };
  return {
    decide,
    expected: (commitment, scenarios) =>
      expectation(scenarios, (outcome) => costAt(commitment, outcome)),
    foreseen: (scenarios) => expectation(scenarios, bestAt),
    dispose() {
      finder.dispose();
      stages.dispose?.();
    },
  };
}

const expectation = (
  { outcomes, weights }: ScenarioSet,
  costOf: (outcome: Vector) => number,
): number =>
  outcomes.reduce(
    (sum, outcome, s) => (Number.isFinite(sum) ? sum + weights[s] * costOf(outcome) : sum),
    0,
  );
