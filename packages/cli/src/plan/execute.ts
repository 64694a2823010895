// One plan from its spec: the same code for a single plan, a thread and a queue's worker.
import { checkModel, holidaysOf, planAhead, settingsIn, type OrderPlan } from '@recourse/backtest';
import { datesAfter, problemOf, readForecast, type Table } from '@recourse/formats';
import { solverNamed } from '@recourse/lp-adapters';
import type { Preview, Problem, ScenarioSet } from '@recourse/two-stage-model';
import type { Progress } from '../progress.js';
import type { RunSpec } from '../run/spec.js';
import { checkedRows } from '../run/table.js';

/** What a plan takes beyond the spec of a run. */
export interface PlanLengths {
  readonly periods: number;
  readonly horizon?: number;
  readonly history?: number;
}

/** A forecast is read this far ahead if it goes so far: a year of days. */
const FORECAST_PERIODS = 365;

export async function executePlan(
  spec: RunSpec,
  lengths: PlanLengths,
  warn: (warnings: readonly string[]) => void,
  progress?: Progress,
): Promise<OrderPlan> {
  const problem = problemOf(spec.model);
  const table = await checkedRows(spec, problem, warn);
  const solver = await solverNamed(spec.settings.solver);
  warn(checkModel(problem, { solver }).warnings);
  return planAhead(problem, table.rows, {
    ...settingsIn(spec.settings),
    ...lengths,
    solver,
    holidays: await holidaysOf(spec.settings.holidays),
    shared: spec.shared,
    future: table.future,
    predictions: predictionsOf(spec, problem, table, lengths, warn),
    onWarning: (message) => warn([message]),
    onReplay: (done, total) => progress?.('Replaying the table', done, total),
  });
}

const datesOf = (periods: readonly Preview[]): string[] =>
  periods.flatMap(({ date }) => date ?? []);

function predictionsOf(
  { forecast, table: { dateOrder, decimal } }: RunSpec,
  { columns, nonNegative }: Problem,
  { rows, future = [] }: Table,
  { periods, horizon = periods }: PlanLengths,
  warn: (warnings: readonly string[]) => void,
): ScenarioSet[] | undefined {
  if (!forecast) return undefined;
  const [history, given] = [datesOf(rows), datesOf(future)];
  const most = Math.max(horizon, FORECAST_PERIODS);
  const { predictions, warnings } = readForecast(forecast, {
    columns,
    nonNegative,
    periods: most,
    needed: horizon,
    history,
    dates: [...given, ...datesAfter([...history, ...given], most - given.length)],
    dateOrder,
    decimal,
  });
  warn(warnings);
  return predictions;
}
