// A constraint that an amendment adds holds for the whole horizon, so the periods so far count too.
import { boundOf, sumOf } from '@recourse/two-stage-model';
import type { State } from './documents.js';
import { lengthOf, type Context } from './policies.js';
import { recordIn } from './records.js';

/** For a constraint of the state's model: what the horizon's records have added to it. */
export function arrearsOf(context: Context, state: Omit<State, 'snapshot'>) {
  const problem = context.problemAt(state);
  const horizon = context.tables.get('horizons', state.horizon);
  const recordable = problem.firstStage.variables.length + problem.responseVariables.length;
  return (i: number): { use: number; bound: number; whole: number } => {
    const [form, { target }] = [problem.form.longTerm[i], problem.constraints[i]];
    const sums = { use: 0, bound: 0, whole: 0 };
    // A record does not say whether a sink was served in full, so an in-stock rate starts afresh.
    if (form.terms.some(({ variable }) => variable >= recordable)) return sums;
    for (const stored of context.tables.between('periods', horizon.first, state.recorded)) {
      const { commitment, response, outcome } = recordIn(problem, context, stored);
      const bound = boundOf(form, outcome, lengthOf(horizon));
      sums.use += sumOf(form.terms, [...commitment, ...response], outcome);
      sums.bound += bound;
      sums.whole += target ? bound / target : 1;
    }
    return sums;
  };
}
