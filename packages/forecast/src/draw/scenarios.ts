// One period's joint scenarios.
import type { ScenarioSet, Vector } from '@recourse/two-stage-model';
import { countChances, countQuantiles } from '../column/counts.js';
import { marginalsOf, outlookAt, type Fit, type Marginal, type Period } from '../outlook.js';
import { amountsOf, errorsOf, levelsOf, orderOf, shocksOf } from './errors.js';

/** A lone count's scenarios are simply its values, unless there would be more than this many. */
const MOST_VALUES = 80;
const COUNTS: readonly Vector[] = Array.from({ length: MOST_VALUES }, (_, count) => [count]);

/** A shared shock of variance v adds v · mean² to a count's variance. */
export const chancesOf = ({ mean, dispersion }: Marginal, shock: number): Vector =>
  countChances(mean, dispersion + shock * mean);

export function scenariosAt(fit: Fit, period: Period, columns: readonly string[]): ScenarioSet {
  const outlook = outlookAt(fit, period);
  const marginals = marginalsOf(fit, outlook);
  const { shock } = outlook;
  if (marginals.length === 1 && marginals[0].dispersion > 0) {
    const weights = chancesOf(marginals[0], shock);
    if (weights.length <= MOST_VALUES)
      return { columns, outcomes: COUNTS.slice(0, weights.length), weights };
  }
  if (marginals.every(({ spread, dispersion }) => spread === 0 && dispersion === 0))
    return { columns, outcomes: [marginals.map(({ mean }) => mean)], weights: [1] };
  const errors = errorsOf(fit.residuals);
  const { weights } = errors;
  const shocks = shock > 0 ? shocksOf(marginals, errors, shock) : undefined;
  const blank = marginals.map(({ mean }) => mean);
  const outcomes = weights.map(() => blank.slice());
  marginals.forEach((marginal, j) => {
    if (marginal.dispersion > 0) {
      // A count has its own distribution, and takes from the past errors only their order.
      const order = orderOf(errors.columns[j], j);
      const counts = countQuantiles(chancesOf(marginal, shock), levelsOf(order, weights));
      order.forEach((s, rank) => (outcomes[s][j] = counts[rank]));
    } else {
      const { smoothers, size } = fit.columns[j];
      const amounts = amountsOf(marginal, errors.columns[j], shocks, smoothers.signed ? size : 0);
      for (let s = 0; s < amounts.length; s++) outcomes[s][j] = amounts[s];
    }
  });
  return { columns, outcomes, weights };
}
