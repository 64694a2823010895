import { dal, type DalOptions } from '@recourse/dal';
import { ial, planPredictions, type PlannedOptions } from '@recourse/ial';
import type { Instance } from '../instances/instance.js';
import { scorer, type Entrant, type Score } from '../regret/score.js';
import type { Part } from './experiment.js';

/** A line of a table: a policy that can be entered for any instance. */
export interface Contender {
  readonly name: string;
  enter(instance: Instance): Entrant;
}

/** IAL, which predicts the instance's schedule. Its replications share one plan. */
export const informed = (name: string, prices?: PlannedOptions['prices']): Contender => ({
  name,
  enter({ problem, schedule, horizon }) {
    const options = { horizon, predictions: schedule, prices };
    const plan = planPredictions(problem, options);
    return (seed) => ial(problem, { ...options, plan, seed });
  },
});

/** DAL, which is told nothing of the schedule. */
export const blind = (
  name: string,
  options: Pick<DalOptions, 'prices' | 'learner'> = {},
): Contender => ({
  name,
  enter:
    ({ problem, horizon }) =>
    (seed) =>
      dal(problem, { ...options, horizon, seed }),
});

/** Every contender on the same draws of an instance. A sample has a score for each, in order. */
export const contest = (
  create: () => Instance,
  contenders: readonly Contender[],
  seeds: readonly number[],
): Part<Score[]> => ({
  seeds,
  open() {
    const instance = create();
    return scorer(
      instance,
      contenders.map((contender) => contender.enter(instance)),
    );
  },
});
