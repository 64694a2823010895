import { simplex } from '@recourse/lp-adapters';
import { checkOptions, InputError, isNetwork, play } from '@recourse/two-stage-model';
import type { PeriodRecord, Policy, Problem, Row, Stock, Summary } from '@recourse/two-stage-model';
import { defaultHistory, policyOf, SETTING_NAMES, type PolicySettings } from './build-policy.js';
import { compare, type Comparisons } from './compare.js';
import { following, type Decisions } from './decisions.js';
import { startingFrom, withOpeningStock, type OpeningStock } from './opening-stock.js';
import { trueScore } from './true-score.js';

export interface BacktestOptions extends PolicySettings {
  /** How many of the first rows are only learnt from. Default `defaultHistory`. */
  readonly history?: number;
  /** Whether to work out the bound and the baselines. Default true. */
  readonly compare?: boolean;
  /** Plays these in place of the policy's own. */
  readonly decisions?: Decisions;
  /** Called with each of the policy's periods, as soon as it is decided. */
  readonly onPeriod?: (record: PeriodRecord) => void;
  /** Called with the stock that the policy ends on, where the model has stock. */
  readonly onClosingStock?: (stock: Stock) => void;
  /** Called with each period of a baseline that plays one at a time. Hindsight does not. */
  readonly onBaselinePeriod?: (record: PeriodRecord, baseline: string) => void;
  /** Called as each comparison begins, with its name. */
  readonly onComparison?: (name: string) => void;
}

const OWN_OPTIONS = [
  'history',
  'compare',
  'decisions',
  'onPeriod',
  'onClosingStock',
  'onBaselinePeriod',
  'onComparison',
];

export interface Backtest extends Summary, Comparisons {
  /** How many rows were only learnt from. */
  readonly history: number;
  /** Where the model gives a source with stock neither `onHand` nor `onOrder`. */
  readonly openingStock?: OpeningStock;
  /** The policy saw only sales. The figures are those of the true demand. */
  readonly salesOnly?: boolean;
}

/** Plays a policy through a table, one row a period, and sets the result beside the alternatives. */
export function backtest(
  stated: Problem,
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
  const [past, periods] = [rows.slice(0, history), rows.slice(history)];
  const settings = { ...options, solver };
  const { salesOnly, decisions } = options;
  const { problem, ...opening } = decisions
    ? startingFrom(stated, decisions.openingStock)
    : withOpeningStock(stated, past, periods, settings);
  const run = (policy: Policy, onPeriod?: (record: PeriodRecord) => void): Summary => {
    try {
      for (const row of past) policy.vectors.learn(row);
      const truth =
        policy.summary().estimated && isNetwork(problem) ? trueScore(problem, periods) : undefined;
      for (const seen of play(policy, periods)) {
        const record = truth?.record(seen) ?? seen;
        onPeriod?.(record);
      }
      return truth?.summary(policy.summary()) ?? policy.summary();
    } finally {
      policy.dispose();
    }
  };
  const policy = decisions
    ? following(problem, periods.length, decisions, settings)
    : policyOf(problem, periods.length, settings);
  const summary = run(policy, options.onPeriod);
  if (options.onClosingStock && policy.stock) options.onClosingStock(policy.stock);
  const result = { ...summary, history, ...opening, ...(salesOnly && { salesOnly }) };
  if (options.compare === false) return { ...result, baselines: [] };
  const comparisons = compare(problem, {
    periods,
    solver,
    salesOnly,
    run: (rival, name) =>
      run(
        rival,
        name === undefined ? undefined : (record) => options.onBaselinePeriod?.(record, name),
      ),
    onComparison: options.onComparison,
    onProgress: options.onProgress,
  });
  return { ...result, ...comparisons };
}
