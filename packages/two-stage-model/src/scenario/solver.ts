import { InputError } from '../problem/errors.js';
import { isLinear } from '../problem/linear/form.js';
import type { Problem, StageContext, Stages } from '../problem/problem.js';
import { checkPrices, checkScenarios } from './checks.js';
import { CommitmentFinder } from './finder.js';
import type { ScenarioSolver, ScenarioSolverOptions } from './types.js';

/** Finds the commitment of least expected cost + prices · excess, by the quickest way that fits. */
export function scenarioSolver(problem: Problem, options: ScenarioSolverOptions): ScenarioSolver {
  const stages = openRelaxed(problem, options);
  const finder = new CommitmentFinder(problem, stages, options);
  return {
    commit(scenarios, prices, more) {
      checkScenarios(problem, scenarios);
      checkPrices(problem, prices);
      return finder.commit(scenarios, prices, more);
    },
    // A linear problem's programs are loaded afresh in each call, so it has nothing to remember.
    save: () => (isLinear(problem) ? null : (stages.save?.() ?? null)),
    restore(state) {
      if (state !== null) stages.restore?.(state);
    },
    dispose: () => stages.dispose?.(),
  };
}

/** A linear problem is opened only for its scales and closed form, which need no integer solver. */
export function openRelaxed(problem: Problem, { horizon, solver }: StageContext): Stages {
  if (problem.dynamics) {
    throw new InputError(
      'This model has stock, which links its periods, and this solver takes each period on its ' +
        'own. Use a policy. To leave the stock out on purpose, pass { ...problem, dynamics: undefined }.',
    );
  }
  if (!isLinear(problem)) return problem.open({ horizon, solver });
  return problem.open({
    horizon,
    solver: {
      name: solver.name,
      integers: true,
      load: (program, options) => solver.load({ ...program, integer: undefined }, options),
    },
  });
}
