// One backtest with the command's files: the same code for a single run, a thread and a queue's worker.
import { backtest, type Backtest } from '@recourse/backtest';
import { backtestItem, type Hooks, type ItemSpec, type Play } from '@recourse/catalogue/internal';
import { decisionsHeader, decisionsLine } from '@recourse/formats';
import type { Figures } from '@recourse/report';
import type { PeriodRecord } from '@recourse/two-stage-model';

interface RunHooks extends Hooks {
  /** Takes decisions.csv, a line at a time. */
  readonly decisions?: (line: string) => void;
  /** Takes report.html. Without it, none is drawn. */
  readonly report?: (html: string) => void;
}

export interface RunResult {
  readonly summary: Backtest;
  /** Of the first and last period, where the table has dates. */
  readonly dates: readonly string[];
  readonly hasStock?: boolean;
  /** With a report: what a catalogue's page shows of it. */
  readonly figures?: Figures;
}

export async function execute(
  spec: ItemSpec,
  compare: boolean,
  hooks: RunHooks,
): Promise<RunResult> {
  const { decisions, progress } = hooks;
  const { title, future, columns } = spec;
  const reporting = hooks.report && (await import('@recourse/report'));
  const found: { hasStock?: boolean; figures?: Figures } = {};
  const play: Play = (problem, rows, given) => {
    found.hasStock = problem.dynamics !== undefined;
    decisions?.(decisionsHeader(problem, { dated: columns.dates !== undefined }));
    const onPeriod = (record: PeriodRecord): void => {
      decisions?.(decisionsLine(record));
      given.onPeriod?.(record);
    };
    if (!reporting) return backtest(problem, rows, { ...given, onPeriod });
    const onReplay = (done: number, total: number) =>
      progress?.('Planning the next order', done, total);
    const run = reporting.recordRun(problem, rows, { ...given, onPeriod, title, future, onReplay });
    hooks.report?.(reporting.runReport(run));
    found.figures = reporting.itemFigures(run);
    return run.result;
  };
  const summary = await backtestItem(spec, { compare, play }, hooks);
  const dates = [summary.history, columns.length - 1].flatMap((t) => columns.dates?.[t] ?? []);
  return { summary, dates, ...found };
}
