// One backtest from its spec: the same code for a single run, a thread and a queue's worker.
import { backtest, checkModel, checkReach, defaultHistory, holidaysOf } from '@recourse/backtest';
import { baselineLabel, unreachableWarning } from '@recourse/backtest';
import type { Backtest, BacktestOptions, PolicySettings } from '@recourse/backtest';
import { decisionsHeader, decisionsLine, problemOf, readForecast } from '@recourse/formats';
import { solverNamed } from '@recourse/lp-adapters';
import type { Figures } from '@recourse/report';
import { isNetwork, type LinearProblem, type Row } from '@recourse/two-stage-model';
import { splitHistory } from '../files.js';
import type { Progress } from '../progress.js';
import { hopelessWarnings } from './hopeless.js';
import type { RunSpec } from './spec.js';
import { openingWarnings } from './stock-notes.js';
import { checkedRows } from './table.js';

interface RunHooks {
  readonly warn: (warnings: readonly string[]) => void;
  /** Takes decisions.csv, a line at a time. */
  readonly decisions?: (line: string) => void;
  /** Takes report.html. Without it, none is drawn. */
  readonly report?: (html: string) => void;
  readonly progress?: Progress;
}

export interface RunResult {
  readonly summary: Backtest;
  /** Of the first and last period, where the table has dates. */
  readonly dates: readonly string[];
  readonly hasStock?: boolean;
  /** With a report: what a catalogue's page shows of it. */
  readonly figures?: Figures;
}

export async function execute(spec: RunSpec, hooks: RunHooks): Promise<RunResult> {
  const { warn, decisions, progress } = hooks;
  const { policy, compare } = spec.settings;
  progress?.('Reading the table');
  const problem = problemOf(spec.model);
  const { rows, future } = await checkedRows(spec, problem, warn);
  const { history = defaultHistory(rows.length, { policy, predictions: spec.forecast }) } =
    spec.settings;
  const { past, periods } = splitHistory(rows, history);
  const forecast = forecastOf(spec, problem, past, periods, warn);
  const solver = await solverNamed(spec.settings.solver);
  warn(checkModel(problem, { rows: periods, solver }).warnings);

  const reporting = hooks.report && (await import('@recourse/report'));
  decisions?.(decisionsHeader(problem, { dated: periods[0].date !== undefined }));
  let phase = 'Planning the start';
  progress?.(phase);
  const options: BacktestOptions = {
    ...spec.settings,
    solver,
    holidays: await holidaysOf(spec.settings.holidays),
    history,
    onWarning: (message) => warn([message]),
    shared: spec.shared,
    ...forecast,
    onPeriod(record) {
      decisions?.(decisionsLine(record));
      progress?.('Periods', record.period, periods.length);
    },
    onBaselinePeriod: (record) => progress?.(phase, record.period, periods.length),
    onComparison: (name) =>
      progress?.((phase = `Comparing: ${baselineLabel(name, isNetwork(problem))}`)),
    onProgress: ({ round }) => progress?.(phase, round),
  };
  const onReplay = (done: number, total: number) =>
    progress?.('Planning the next order', done, total);
  const run = reporting?.recordRun(problem, rows, {
    ...options,
    title: spec.title,
    future,
    onReplay,
  });
  const summary = run?.result ?? backtest(problem, rows, options);

  warn(openingWarnings(summary));
  if (summary.unreachable) warn([unreachableWarning(summary.unreachable)]);
  else if (!compare && isWorthChecking(problem, summary)) {
    progress?.('Checking whether the targets can be reached');
    const reach = checkReach(problem, periods, solver);
    if (!reach.feasible) warn([unreachableWarning(reach)]);
  }
  warn(hopelessWarnings(summary));
  if (reporting && run) hooks.report?.(reporting.runReport(run));
  const figures = run && reporting?.itemFigures(run);
  const dates = datesOf([periods[0], periods[periods.length - 1]]);
  return { summary, dates, hasStock: problem.dynamics !== undefined, figures };
}

const datesOf = (rows: readonly Row[]): string[] => rows.flatMap(({ date }) => date ?? []);

function forecastOf(
  { forecast, table }: RunSpec,
  { columns, nonNegative }: LinearProblem,
  past: readonly Row[],
  periods: readonly Row[],
  warn: RunHooks['warn'],
): Pick<PolicySettings, 'predictions'> {
  if (!forecast) return {};
  const dated = periods[0].date !== undefined;
  const { predictions, warnings } = readForecast(forecast, {
    columns,
    nonNegative,
    periods: periods.length,
    ...(dated && { dates: datesOf(periods), history: datesOf(past) }),
    dateOrder: table.dateOrder,
    decimal: table.decimal,
  });
  warn(warnings);
  return { predictions: (period) => predictions[period - 1] };
}

/** Without comparisons, hindsight is asked only to explain a wide miss, and only if that is quick. */
const isWorthChecking = ({ form }: LinearProblem, { periods, constraints }: Backtest): boolean =>
  periods * form.variables.length <= 200_000 &&
  constraints.some(
    ({ met, target, achieved }) => !met && Math.abs(achieved - target) > 0.01 * Math.abs(target),
  );
