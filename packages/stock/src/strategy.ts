import type { Strategy, StrategyContext } from '@recourse/two-stage-model';
import { orderingOf, type OrderingState } from './ordering.js';
import type { DemandView } from './view.js';

/** A strategy for `createPolicy` that orders stock as IAL and DAL do, from your own view of demand. */
export function stockStrategy(name: string, context: StrategyContext, view: DemandView): Strategy {
  const ordering = orderingOf(context, view);
  let state = ordering.init();
  return {
    name,
    settings: view.settings,
    inputs: view.inputs,
    learn: (row) => void (state = ordering.update(state, row, 0)),
    prepare: (period, date, known, coming) =>
      void (state = ordering.plan(state, coming ?? { period, ahead: [{ date, known }] })),
    expect: (period, preview) => ordering.predict(state, period, preview),
    commit(period) {
      const step = ordering.commit(state, period);
      state = step.state;
      return step.commitment;
    },
    update: ({ row, period }) => void (state = ordering.update(state, row, period)),
    save: () => state,
    restore: (saved) => void (state = ordering.upgrade(saved as OrderingState)),
    renew: () => void (state = ordering.renew(state)),
  };
}
