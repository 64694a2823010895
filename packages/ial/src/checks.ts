// Predictions may come from the user's own code, so they are checked before anything rests on them.
import { checkNumbers, InputError, OutcomeError } from '@recourse/two-stage-model';
import type { Distribution, Problem, ScenarioSet } from '@recourse/two-stage-model';
import { ROUNDING } from '@recourse/two-stage-model/internal';

/** Throws unless a distribution has the form of one. `source` is the subject of the message. */
export function checkForm(given: Distribution, source: string): void {
  if (given instanceof Promise) {
    throw new InputError(
      `${source} gave a promise. A policy does not wait: fetch what is needed first, and remove async.`,
    );
  }
  if (Array.isArray(given?.columns) && ('outcomes' in given || 'outcome' in given)) return;
  throw new InputError(`${source} must give { columns, outcomes, weights }, as scenarios() does.`);
}

/** The scenarios, once they have proved sound, with their weights scaled to sum to 1. */
export function checked(set: ScenarioSet, source: string): ScenarioSet {
  const { columns, outcomes, weights } = set;
  if (!(outcomes?.length > 0)) throw new InputError(`${source} gave no outcomes.`);
  checkNumbers(source, 'weights', weights, outcomes.length);
  for (const outcome of outcomes) checkNumbers(source, 'outcomes', outcome, columns.length);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (total <= 0 || weights.some((weight) => weight < 0)) {
    throw new InputError(`${source} gave weights that are negative, or all zero.`);
  }
  if (Math.abs(total - 1) <= ROUNDING) return set;
  return { ...set, weights: weights.map((weight) => weight / total) };
}

/** A column that cannot be negative, but is so in some scenario. */
export function negativeColumn(problem: Problem, { outcomes }: ScenarioSet): string | undefined {
  for (const outcome of outcomes) {
    for (let j = 0; j < outcome.length; j++) {
      if (outcome[j] < 0 && problem.nonNegative?.includes(problem.columns[j])) {
        return problem.columns[j];
      }
    }
  }
  return undefined;
}

/** No response can serve a negative demand, and a solver would blame the model for that. */
export function refuseNegative(problem: Problem, set: ScenarioSet, source: string): void {
  const column = negativeColumn(problem, set);
  if (column === undefined) return;
  throw new OutcomeError(
    column,
    `${source} goes below zero for "${column}", which cannot be negative. Cut it off at zero, ` +
      'as in atLeast(0, normal(10, 5)), or use a distribution such as gamma or poisson.',
  );
}
