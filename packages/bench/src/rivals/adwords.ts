// Greedy and MSVV as price rules: a query goes to the highest bid × (1 − price).
import { fixedPrices, type PriceRule } from '@recourse/core-learners';
import { limitOf, type Problem } from '@recourse/two-stage-model';
import { pricedByDebt } from './priced-by-debt.js';

/** The highest bidder who can pay. */
export const greedy = ({ constraints }: Problem): PriceRule =>
  fixedPrices(constraints.map(() => 0));

/** Mehta, Saberi, Vazirani and Vazirani: the price is e^(f − 1), with a share f of the budget spent. */
export function msvv({ constraints }: Problem, horizon: number): PriceRule {
  const budgets = constraints.map((constraint) => limitOf(constraint, horizon));
  return pricedByDebt('msvv', (debts, periods) =>
    budgets.map((budget, i) => Math.exp(debts[i] / budget + periods / horizon - 1)),
  );
}
