import { stockStrategy } from '@recourse/stock';
import { checkOptions, createPolicy, InputError } from '@recourse/two-stage-model';
import type { Policy, PolicyOptions, Problem } from '@recourse/two-stage-model';
import { algorithm2 } from './algorithm-2.js';
import { chooseLearner, type LearnerChoice } from './choose-learner.js';
import { pastRows } from './past-rows.js';

export interface DalOptions extends PolicyOptions {
  /**
   * What learns the commitment: a name, or any learner of either shape. The default is `ada-hedge`
   * where the commitments have levels, and otherwise `tracking-ogd`, or `scale-free-ogd` with
   * `hedge` prices.
   */
  readonly learner?: LearnerChoice;
}

/**
 * Doubly adversarial learning (the paper's Algorithm 2), which needs no predictions. One learner
 * moves the commitment against each period's priced cost, and another moves the prices.
 */
export function dal<Column extends string, CommitmentKey extends string, Response extends object>(
  problem: Problem<Column, CommitmentKey, Response>,
  options: DalOptions,
): Policy<Column, CommitmentKey, Response> {
  checkOptions('dal()', options, ['learner']);
  if (problem.dynamics && options.learner !== undefined) {
    throw new InputError(
      'A learner sets one commitment for one period, so it cannot order stock that carries over. ' +
        'Leave the learner out.',
    );
  }
  return createPolicy(problem, options, (context) =>
    problem.dynamics
      ? stockStrategy('dal', context, pastRows(problem.columns))
      : algorithm2(context, chooseLearner(context, options.learner)),
  );
}
