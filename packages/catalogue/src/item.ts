// One item's plan or backtest, from its spec. The library, the command, a thread, a queue's worker
// and the web page all run this code.
import { backtest, checkModel, checkReach, defaultHistory, holidaysOf } from '@recourse/backtest';
import { baselineLabel, planAhead, slipsIn, unreachableWarning } from '@recourse/backtest';
import type { Backtest, BacktestOptions, OrderPlan, PlanOptions } from '@recourse/backtest';
import { rowsIn } from '@recourse/backtest/internal';
import { datesAfter, problemOf, readForecast, type ForecastOptions } from '@recourse/formats';
import { solverNamed, type LpSolver } from '@recourse/lp-adapters';
import { InputError, isNetwork } from '@recourse/two-stage-model';
import type { LinearProblem, Preview, Row, ScenarioSet } from '@recourse/two-stage-model';
import type { ItemSpec, Progress } from './items.js';
import { resultWarnings } from './warnings.js';

export interface Hooks {
  /** A warning is about the rows, the model and the policy, or how a backtest ended. */
  readonly warn: (warnings: readonly string[], about: 'rows' | 'model' | 'result') => void;
  readonly progress?: Progress;
  /** In place of the one that the settings name, where that must be loaded in a special way. */
  readonly solver?: LpSolver;
}

/** What a plan takes beyond an item's spec. */
export interface PlanLengths {
  readonly periods?: number;
  readonly horizon?: number;
}

/** A forecast file is read this far ahead if it goes so far: a year of days. */
const FORECAST_PERIODS = 365;

/** A plan warns only of values that still sway it: those of the last eight weeks of days. */
const RECENT_ROWS = 56;

const datesOf = (periods: readonly Preview[]): string[] =>
  periods.flatMap(({ date }) => date ?? []);

async function open(spec: ItemSpec, { warn, solver: given }: Hooks, recent?: number) {
  const { settings, shared, forecast, spelling } = spec;
  const [problem, rows] = [problemOf(spec.model), rowsIn(spec.columns)];
  const solver = given ?? (await solverNamed(settings.solver));
  const holidays = await holidaysOf(settings.holidays);
  warn([...spec.warnings, ...slipsIn(problem.columns, rows, holidays, recent)], 'rows');
  const onWarning = (message: string): void => warn([message], 'model');
  const predictionsFor = (
    span: Partial<ForecastOptions> & { periods: number },
  ): ScenarioSet[] | undefined => {
    if (!forecast) return undefined;
    const { columns, nonNegative } = problem;
    const read = readForecast(forecast, { columns, nonNegative, ...spelling, ...span });
    warn(read.warnings, 'rows');
    return read.predictions;
  };
  const options = { ...settings, solver, holidays, shared, onWarning };
  return { problem, rows, options, predictionsFor };
}

export async function planItem(
  spec: ItemSpec,
  lengths: PlanLengths,
  hooks: Hooks,
): Promise<OrderPlan> {
  const { problem, rows, options } = await planningOf(spec, lengths, hooks);
  return planAhead(problem, rows, options);
}

/** What `planAhead` takes. */
export async function planningOf(
  spec: ItemSpec,
  { periods = 1, horizon }: PlanLengths,
  hooks: Hooks,
) {
  const { problem, rows, options, predictionsFor } = await open(spec, hooks, RECENT_ROWS);
  const { future = [], forecast } = spec;
  hooks.warn(checkModel(problem, { solver: options.solver }).warnings, 'model');
  const spanOf = (needed: number) => {
    const [history, given] = [datesOf(rows), datesOf(future)];
    const most = Math.max(needed, FORECAST_PERIODS);
    const dates = [...given, ...datesAfter([...history, ...given], most - given.length)];
    return { periods: most, needed, history, dates };
  };
  const own: PlanOptions = {
    ...options,
    periods,
    horizon,
    future,
    predictions: forecast && predictionsFor(spanOf(horizon ?? periods)),
    onReplay: (done, total) => hooks.progress?.('Replaying the table', done, total),
  };
  return { problem, rows, options: own };
}

/** Plays the rows. A report records more than `backtest` does, and so brings its own. */
export type Play = (
  problem: LinearProblem,
  rows: readonly Row[],
  options: BacktestOptions & { readonly history: number },
) => Backtest;

/** What `backtest` takes, with the rows that are only learnt from, and those that are decided. */
export async function playingOf(spec: ItemSpec, hooks: Hooks) {
  const { problem, rows, options, predictionsFor } = await open(spec, hooks);
  const { policy, history = defaultHistory(rows.length, { policy, predictions: spec.forecast }) } =
    options;
  const { past, periods } = splitHistory(rows, history);
  const given = predictionsFor({
    periods: periods.length,
    ...(periods[0].date !== undefined && { dates: datesOf(periods), history: datesOf(past) }),
  });
  const predictions = given && ((period: number) => given[period - 1]);
  return { problem, rows, past, periods, options: { ...options, history, predictions } };
}

export async function backtestItem(
  spec: ItemSpec,
  { compare: asked, play = backtest }: { readonly compare: boolean; readonly play?: Play },
  hooks: Hooks,
): Promise<Backtest> {
  const { warn, progress } = hooks;
  const { problem, rows, periods, options } = await playingOf(spec, hooks);
  const [{ solver }, { decisions }] = [options, spec];
  warn(checkModel(problem, { rows: periods, solver }).warnings, 'model');
  // A range is compared as a whole, since none of its items has a target for a rival to meet.
  const compare = asked && !decisions;

  let phase = 'Planning the start';
  progress?.(phase);
  const summary = play(problem, rows, {
    ...options,
    compare,
    decisions,
    onPeriod: (record) => progress?.('Periods', record.period, periods.length),
    onBaselinePeriod: (record) => progress?.(phase, record.period, periods.length),
    onComparison: (name) =>
      progress?.((phase = `Comparing: ${baselineLabel(name, isNetwork(problem))}`)),
    onProgress: ({ round }) => progress?.(phase, round),
  });

  let { unreachable } = summary;
  if (!compare && isWorthChecking(problem, summary)) {
    progress?.('Checking whether the targets can be reached');
    const reach = checkReach(problem, periods, solver);
    if (!reach.feasible) unreachable = reach;
  }
  warn(resultWarnings(summary, unreachable && unreachableWarning(unreachable)), 'result');
  return summary;
}

/** The rows that are only learnt from, and those that are decided. */
export function splitHistory(
  rows: readonly Row[],
  history: number,
): { past: Row[]; periods: Row[] } {
  if (history >= rows.length) {
    throw new InputError(
      `--history ${history} leaves none of the table's ${rows.length} rows to decide. Lower it, or add rows.`,
    );
  }
  return { past: rows.slice(0, history), periods: rows.slice(history) };
}

/** Without comparisons, hindsight is asked only to explain a wide miss, and only if that is quick. */
const isWorthChecking = ({ form }: LinearProblem, { periods, constraints }: Backtest): boolean =>
  periods * form.variables.length <= 200_000 &&
  constraints.some(
    ({ met, target, achieved }) => !met && Math.abs(achieved - target) > 0.01 * Math.abs(target),
  );
