import { checkOptions, createPolicy } from '@recourse/two-stage-model';
import type { Policy, PolicyOptions, Problem } from '@recourse/two-stage-model';
import { algorithm2 } from './algorithm-2.js';
import { chooseLearner, type LearnerChoice } from './choose-learner.js';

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
  return createPolicy(problem, options, (context) =>
    algorithm2(context, chooseLearner(context, options.learner)),
  );
}
