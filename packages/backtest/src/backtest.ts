import { simplex } from '@recourse/lp-adapters';
import { InputError, isNetwork, play } from '@recourse/two-stage-model';
import type { PeriodRecord, Policy, Problem, Row, Summary } from '@recourse/two-stage-model';
import { buildPolicy, defaultHistory, type PolicySettings } from './build-policy.js';
import { bestFixed, clairvoyant, type Hindsight } from './bounds/hindsight.js';
import type { Standing } from './bounds/standings.js';
import { usualPractice } from './baselines/usual-practice.js';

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

export interface Baseline {
  readonly name: string;
  readonly objective: number;
  readonly constraints: readonly Standing[];
}

export interface Backtest extends Summary {
  /** How many rows were only learnt from. */
  readonly history: number;
  /** The best total with every row known in advance; null where no plan meets every constraint. */
  readonly clairvoyant?: number | null;
  /** Whole numbers or levels were relaxed, so `clairvoyant` may be a little better than possible. */
  readonly clairvoyantRelaxed?: boolean;
  /** Where `clairvoyant` is null: the constraints at odds, and how near hindsight gets to each. */
  readonly unreachable?: Pick<Hindsight, 'conflict' | 'constraints'>;
  readonly baselines: readonly Baseline[];
}

const USUAL = 'each sink sized alone';
const FIXED = 'best fixed commitment in hindsight';

/** Plays a policy through a table, one row a period, and sets the result beside the alternatives. */
export function backtest(
  problem: Problem,
  rows: readonly Row[],
  options: BacktestOptions = {},
): Backtest {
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
  const summary = run(
    buildPolicy(problem, periods.length, { ...options, solver }),
    options.onPeriod,
  );
  if (options.compare === false) return { ...summary, history, baselines: [] };

  const baselines: Baseline[] = [];
  if (isNetwork(problem)) {
    options.onComparison?.(USUAL);
    const policy = usualPractice(problem, { horizon: periods.length, solver });
    const result = run(policy, (record) => options.onBaselinePeriod?.(record, USUAL));
    baselines.push(baseline(USUAL, result));
  }
  // Relaxed, an in-stock rate is met by serving in part, which no real commitment could match.
  const comparable = !isNetwork(problem) || problem.slope === 'exact';
  if (problem.firstStage.variables.length > 0 && comparable) {
    options.onComparison?.(FIXED);
    const result = bestFixed(problem, periods, solver);
    if (result) baselines.push(baseline(result.relaxed ? `${FIXED}, at best` : FIXED, result));
  }
  options.onComparison?.('clairvoyant bound');
  const { feasible, objective, relaxed, conflict, constraints } = clairvoyant(
    problem,
    periods,
    solver,
  );
  const bound = feasible
    ? { clairvoyant: objective, clairvoyantRelaxed: relaxed }
    : { clairvoyant: null, unreachable: { conflict, constraints } };
  return { ...summary, history, ...bound, baselines };
}

const baseline = (name: string, { objective, constraints }: Omit<Baseline, 'name'>): Baseline => ({
  name,
  objective,
  constraints: constraints.map(({ name, target, achieved, met, direction, form }) => ({
    name,
    target,
    achieved,
    met,
    direction,
    form,
  })),
});
