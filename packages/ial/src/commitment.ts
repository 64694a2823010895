// Algorithm 1, step 2: the commitment of least predicted priced cost.
import type { Vector } from '@recourse/core-learners';
import { InputError, scenarioSolver } from '@recourse/two-stage-model';
import type { OpenPeriod, Problem, ScenarioSet, ScenarioSolver } from '@recourse/two-stage-model';
import type { StrategyContext } from '@recourse/two-stage-model';
import { negativeColumn, refuseNegative } from './checks.js';
import { floorOf } from './floor.js';

export interface CommitmentSearch<State = unknown> extends Partial<Omit<ScenarioSolver, 'commit'>> {
  /** `state` is the outlook's. `last` is the commitment before, and `prediction` this period's. */
  best(
    state: State,
    period: OpenPeriod,
    from: { readonly prediction?: ScenarioSet; readonly last: Vector },
  ): { commitment: Vector; state: State };
}

/** `source` says where the predictions come from, for messages. */
export function commitmentSearch(context: StrategyContext, source: string): CommitmentSearch {
  const { problem, horizon, solver, warn } = context;
  const search = scenarioSolver(problem, { horizon, solver });
  const raised = floorOf(context);
  return {
    ...search,
    best(state, { period, prices, remaining }, { prediction, last: start }) {
      if (!prediction) return { commitment: start, state };
      let result = search.commit(prediction, prices, { start, remaining });
      // A scenario that the limits cannot cover may not come true: ask for it, and get what is left.
      if (result.status === 'infeasible') result = search.commit(prediction, prices, { start });
      if (result.status === 'infeasible') {
        refuseNegative(problem, prediction, source);
        warn(
          'No commitment can cover every predicted outcome, so the policy comes as near as the ' +
            "model's bounds allow. A period whose outcome is beyond them will stop the run.",
        );
        result = search.commit(prediction, prices, { start, nearest: true });
      }
      if (result.status === 'unbounded') throw unbounded(problem, period);
      const negative = negativeColumn(problem, prediction);
      if (negative) warn(`${source} goes below zero for "${negative}". That is taken as zero.`);
      if (result.status !== 'optimal') return { commitment: start, state };
      return { commitment: raised(result.commitment, prediction, prices), state };
    },
  };
}

function unbounded({ firstStage }: Problem, period: number): InputError {
  const open = firstStage.variables.filter(({ lower, upper }) => upper - lower === Infinity);
  return new InputError(
    `In period ${period} the commitment is unbounded: at the current prices, more is always ` +
      `better. Give a max to: ${open.map(({ name }) => name).join(', ')}.`,
  );
}
