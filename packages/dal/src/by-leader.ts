import { orderingOf, type OrderingState } from '@recourse/stock/internal';
import type { StrategyContext } from '@recourse/two-stage-model';
import type { CommitmentLearner } from './commitment-learner.js';
import { pastRows } from './past-rows.js';

/** ALG₁ where stock carries over: it orders by the rule that would have done best on the latest rows. */
export function byLeader(context: StrategyContext): CommitmentLearner<OrderingState> {
  const ordering = orderingOf(context, pastRows(context.problem.columns));
  return {
    ...ordering,
    name: 'follow-the-leader',
    learn: (state, row) => ordering.update(state, row, 0),
    update: (state, { row, period }) => ordering.update(state, row, period),
  };
}
