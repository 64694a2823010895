// One group's demand in the periods ahead, as far as an order needs to know it.
import type { DemandAhead } from '@recourse/two-stage-model';
import type { Balance } from './level.js';
import type { Customer } from './chains.js';

/** The mean and the variance of a sum of periods. */
export interface Moments {
  readonly mean: number;
  readonly variance: number;
}

/** It goes round, so a sum may reach beyond its `periods`. */
export interface Demand {
  /** Of one period. */
  readonly mean: number;
  readonly periods: number;
  moments(from: number, length: number): Moments;
  /** Where demand is drawn, the level that balances on its paths. Otherwise sums are gamma. */
  level?(balance: Balance): number;
}

/** The total of some customers, from each column's moments. */
export function computedDemand(
  { columns, correlation }: DemandAhead,
  customers: readonly Pick<Customer, 'column' | 'share'>[],
): Demand {
  const periods = columns[0].means.length;
  const own = customers.map(({ column, share }) => ({ ...columns[column], share }));
  // Correlated columns have the variance (1 − ρ) · Σσ² + ρ · (Σσ)².
  const joint = (deviationOf: (one: (typeof own)[number]) => number): number => {
    let [squares, total] = [0, 0];
    for (const one of own) {
      const deviation = one.share * deviationOf(one);
      squares += deviation * deviation;
      total += deviation;
    }
    return (1 - correlation) * squares + correlation * total * total;
  };
  // Sums of the periods before each: of the means, of the variances, and of the level's deviations.
  const [means, variances, doubts] = [[0], [0], [0]];
  for (let t = 0; t < periods; t++) {
    means.push(own.reduce((total, one) => total + one.share * one.means[t], means[t]));
    variances.push(variances[t] + joint((one) => Math.sqrt(one.variances[t])));
    doubts.push(doubts[t] + Math.sqrt(joint((one) => Math.sqrt(one.doubt) * one.means[t])));
  }
  const upTo = (sums: readonly number[], t: number): number =>
    t <= periods ? sums[t] : sums[t % periods] + Math.floor(t / periods) * sums[periods];
  const over = (sums: readonly number[], from: number, length: number): number =>
    upTo(sums, from + length) - upTo(sums, from);
  return {
    mean: means[periods] / periods,
    periods,
    moments: (from, length) => ({
      mean: over(means, from, length),
      variance: over(variances, from, length) + over(doubts, from, length) ** 2,
    }),
  };
}
