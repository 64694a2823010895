import type { PriceRule, Vector } from '@recourse/core-learners';

/** A price rule that remembers nothing but each constraint's excess so far. */
export const pricedByDebt = (
  name: string,
  price: (debts: Vector, periods: number) => Vector,
): PriceRule<{ readonly debts: Vector; readonly periods: number }> => ({
  name,
  init: ({ constraints }) => ({ debts: constraints.map(() => 0), periods: 0 }),
  anchor: (state) => state,
  prices: ({ debts, periods }) => price(debts, periods),
  update: ({ debts, periods }, { excess }) => ({
    debts: debts.map((debt, i) => debt + excess[i]),
    periods: periods + 1,
  }),
  renew: ({ debts }) => ({ debts: debts.map(() => 0), periods: 0 }),
});
