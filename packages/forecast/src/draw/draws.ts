// One period's draws for all paths, spread evenly over each column's distribution.
import type { Vector } from '@recourse/two-stage-model';
import { marginalsOf, type Fit, type Marginal, type PeriodOutlook } from '../outlook.js';
import { amountsOf, errorsOf, orderOf, shocksOf, type Errors } from './errors.js';
import { chancesOf } from './scenarios.js';

/** What all periods of some paths share. The errors are worked out once, if at all. */
interface Source {
  readonly fit: Fit;
  errors?: Errors;
  readonly orders: number[][];
}

/** What all columns of a period share. `start`, from 0 to 1, places the first draw. */
interface Deal {
  readonly source: Source;
  readonly marginals: readonly Marginal[];
  readonly shock: number;
  readonly start: number;
  shocks?: Vector;
}

export const sourceOf = (fit: Fit): Source => ({ fit, errors: undefined, orders: [] });

export const dealOf = (source: Source, outlook: PeriodOutlook, start: number): Deal => ({
  source,
  marginals: marginalsOf(source.fit, outlook),
  shock: outlook.shock,
  start,
  shocks: undefined,
});

export class Draws {
  /** One column's draws. Draw d is of the same scenario in every column. */
  readonly values: Float64Array;
  private readonly rising: Float64Array;
  private readonly scenarios: Float64Array;

  constructor(count: number) {
    this.values = new Float64Array(count);
    this.rising = new Float64Array(count);
    this.scenarios = new Float64Array(count);
  }

  /** Fills `values` for column j, and gives their mean. It does neither where there is no doubt. */
  fill(deal: Deal, j: number): number | undefined {
    const { values } = this;
    const { source, marginals, shock, start } = deal;
    const marginal = marginals[j];
    if (marginal.dispersion > 0) {
      const mean = spreadOver(values, chancesOf(marginal, shock), start);
      if (marginals.length > 1) this.rearrange(source, j, start);
      return mean;
    }
    if (marginal.spread === 0) return undefined;
    const errors = errorsIn(source);
    if (shock > 0) deal.shocks ??= shocksOf(marginals, errors, shock);
    const { smoothers, size } = source.fit.columns[j];
    const amounts = amountsOf(
      marginal,
      errors.columns[j],
      deal.shocks,
      smoothers.signed ? size : 0,
    );
    spreadOver(values, errors.weights, start);
    let sum = 0;
    for (let d = 0; d < values.length; d++) sum += values[d] = amounts[values[d] | 0];
    return sum / values.length;
  }

  /** Rearranges rising draws, so that the scenarios with the lowest errors get the lowest. */
  private rearrange(source: Source, j: number, start: number): void {
    const { columns, weights } = errorsIn(source);
    const order = (source.orders[j] ??= orderOf(columns[j], j));
    const { values, rising, scenarios } = this;
    rising.set(values);
    spreadOver(scenarios, weights, start);
    const firsts = weights.map(() => 0);
    for (let d = values.length - 1; d >= 0; d--) firsts[scenarios[d]] = d;
    let next = 0;
    for (const s of order) {
      for (let d = firsts[s]; d < values.length && scenarios[d] === s; d++)
        values[d] = rising[next++];
    }
  }
}

const errorsIn = (source: Source): Errors => (source.errors ??= errorsOf(source.fit.residuals));

/** Draw d is the index at which the weights sum to (d + start) / the number of draws. Gives their mean. */
function spreadOver(draws: Float64Array, weights: Vector, start: number): number {
  const count = draws.length;
  let reach = 0;
  let sum = 0;
  for (let k = 0, d = 0; d < count; k++) {
    reach += weights[k];
    const end =
      k + 1 < weights.length ? Math.min(count, Math.floor(reach * count - start) + 1) | 0 : count;
    if (end > d) sum += k * (end - d);
    while (d < end) draws[d++] = k;
  }
  return sum / count;
}
