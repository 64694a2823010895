import { simplex } from '@recourse/lp-adapters';
import { checkOptions, InputError, play } from '@recourse/two-stage-model';
import type { PeriodRecord, Policy, Problem, Row, Summary } from '@recourse/two-stage-model';
import { defaultHistory, policyOf, SETTING_NAMES, type PolicySettings } from './build-policy.js';
import { compare, type Comparisons } from './compare.js';

export interface BacktestOptions extends PolicySettings {
  /** How many of the first rows are only learnt from. Default `defaultHistory`. */
  readonly history?: number;
  /** Whether to work out the bound and the baselines. Default true. */
  readonly compare?: boolean;
  /** Called with each of the policy's periods, as soon as it is decided. */
  readonly onPeriod?: (record: PeriodRecord) => void;
  /** Called with each period of a baseline that plays one at a time. Hindsight does not. */
  readonly onBaselinePeriod?: (record: PeriodRecord, baseline: string) => void;
  /** Called as each comparison begins, with its name. */
  readonly onComparison?: (name: string) => void;
}

const OWN_OPTIONS = ['history', 'compare', 'onPeriod', 'onBaselinePeriod', 'onComparison'];

export interface Backtest extends Summary, Comparisons {
  /** How many rows were only learnt from. */
  readonly history: number;
}

/** Plays a policy through a table, one row a period, and sets the result beside the alternatives. */
export function backtest(
  problem: Problem,
  rows: readonly Row[],
  options: BacktestOptions = {},
): Backtest {
  checkOptions('backtest()', options, [...SETTING_NAMES, ...OWN_OPTIONS]);
  const { history = defaultHistory(rows.length, options), solver = simplex() } = options;
  if (!Number.isInteger(history) || history < 0) {
    throw new InputError(`The history must be a whole number of rows, not ${history}.`);
  }
  if (history >= rows.length) {
    throw new InputError(
      `A history of ${history} rows leaves none of the table's ${rows.length} to decide. ` +
        'Shorten it, or add rows.',
    );
  }
  const periods = rows.slice(history);
  const run = (policy: Policy, onPeriod?: (record: PeriodRecord) => void): Summary => {
    try {
      for (const row of rows.slice(0, history)) policy.vectors.learn(row);
      for (const record of play(policy, periods)) onPeriod?.(record);
      return policy.summary();
    } finally {
      policy.dispose();
    }
  };
  const summary = run(policyOf(problem, periods.length, { ...options, solver }), options.onPeriod);
  if (options.compare === false) return { ...summary, history, baselines: [] };
  const comparisons = compare(problem, {
    periods,
    solver,
    run: (rival, name) => run(rival, (record) => options.onBaselinePeriod?.(record, name)),
    onComparison: options.onComparison,
  });
  return { ...summary, history, ...comparisons };
}
