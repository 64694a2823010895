// The planner's subproblem: the best way to play one group's period at given prices.
import type { Vector } from '@recourse/core-learners';
import { isLinear, type LinearProblem } from '../problem/linear/form.js';
import { excessOf, type Problem, type ScenarioSet } from '../problem/problem.js';
import type { StageContext, Stages } from '../problem/problem.js';
import { CommitmentFinder } from './finder.js';
import { addTo, zeros } from './numbers.js';
import { Subproblems } from './subproblems.js';

/** One period, in expectation. */
export interface Play {
  readonly commitment: Vector;
  readonly cost: number;
  readonly excess: Vector;
}

type Played = Play | 'infeasible' | 'unbounded';

export interface Oracle {
  play(scenarios: ScenarioSet, prices: Vector, start?: Vector): Played;
  dispose(): void;
}

interface OracleOptions extends StageContext {
  readonly tolerance: number;
  /** A linear problem's commitment may be treated as continuous. */
  readonly continuous: boolean;
}

export function openOracle(problem: Problem, stages: Stages, options: OracleOptions): Oracle {
  const { tolerance, continuous } = options;
  const linear = isLinear(problem) ? problem : undefined;
  const finder = new CommitmentFinder(
    linear && continuous ? relaxed(linear) : problem,
    stages,
    options,
  );
  const second = linear && new Subproblems(linear, options);
  const both = linear && continuous ? new Subproblems(linear, options, true) : undefined;
  const size = problem.firstStage.variables.length;

  /** With one outcome there is nothing to hedge, so one program chooses both stages. */
  function playBoth(program: Subproblems, outcome: Vector, prices: Vector): Played {
    const status = program.solve(outcome, prices);
    if (status !== 'optimal') return status;
    const { current } = program;
    const excess = zeros(prices.length);
    current.addExcess(excess, 1, outcome);
    const commitment = zeros(size).map((_, j) => current.values[j]);
    return { commitment, excess, cost: current.cost(outcome) };
  }

  return {
    play(scenarios, prices, start) {
      const { outcomes, weights } = scenarios;
      if (both && outcomes.length === 1) return playBoth(both, outcomes[0], prices);
      const found = finder.commit(scenarios, prices, { start, tolerance });
      if (found.status !== 'optimal') return found.status;
      const { commitment } = found;
      const excess = zeros(prices.length);
      let cost = 0;
      for (let s = 0; s < outcomes.length; s++) {
        if (second) {
          const status = second.solve(outcomes[s], prices, commitment);
          if (status !== 'optimal') return status;
          second.current.addExcess(excess, weights[s], outcomes[s]);
          cost += weights[s] * second.current.cost(outcomes[s]);
        } else {
          const played = stages.respond(commitment, outcomes[s], prices);
          if ('infeasible' in played) return 'infeasible';
          addTo(excess, weights[s], excessOf(problem.constraints, played));
          cost += weights[s] * played.cost;
        }
      }
      return { commitment, cost, excess };
    },
    dispose() {
      second?.reset();
      both?.reset();
    },
  };
}

/** The problem with its integers and levels relaxed. */
function relaxed(problem: LinearProblem): LinearProblem {
  const variables = problem.firstStage.variables.map(({ name, lower, upper }) => ({
    name,
    lower,
    upper,
  }));
  return { ...problem, firstStage: { ...problem.firstStage, variables } };
}
