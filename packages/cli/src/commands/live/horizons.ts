import { settingsIn } from '@recourse/backtest';
import { FileError, limits, problemOf, readForecast, type Table } from '@recourse/formats';
import { createStore } from '@recourse/live';
import type { Problem, Row, ScenarioSet } from '@recourse/two-stage-model';
import { inModel, loadModel, loadSheet, rowsOf } from '../../files.js';
import { withModelTable, type PolicyFlags, type TableFlags } from '../../flags.js';
import { counted } from '../../layout.js';
import { note, print, printJson, warn } from '../../terminal.js';
import { withStore, type JsonFlag } from './shared.js';

export interface RenewFlags extends TableFlags, JsonFlag {
  readonly horizon?: number;
  readonly forecast?: string;
  readonly start?: string;
}

export interface InitFlags extends RenewFlags, PolicyFlags {
  readonly horizon: number;
  readonly history?: string;
}

/** Enough past dates to show which days and hours a calendar leaves out. */
const CALENDAR = 400;

export async function init(path: string, modelPath: string, flags: InitFlags): Promise<void> {
  const { horizon, policy } = flags;
  const model = await loadModel(modelPath);
  const problem = problemOf(model);
  const { rows: history, future } = await loadHistory(problem, withModelTable(flags, model));
  const predictions = await loadPredictions(problem, horizon, history, flags);
  const settings = { ...settingsIn(flags), model, horizon };
  const store = await createStore(path, { ...settings, history, future, predictions }).catch(
    (error: unknown) => {
      throw inModel(modelPath, error);
    },
  );
  const status = store.status();
  store.close();
  if (policy === 'ial' && !predictions && history.length === 0) {
    warn(['with no --history, the first commitments have little or nothing to go on.']);
  }
  if (flags.json) return printJson(status);
  print([
    `Made ${path} for ${counted(horizon, 'period')}, from ${counted(history.length, 'row')} of history.`,
    'Next: commit period 1.',
  ]);
}

export async function renew(path: string, flags: RenewFlags): Promise<void> {
  const { repeated, ...status } = await withStore(path, async (store) => {
    const { period, horizon: length } = store.status();
    const { horizon = length } = flags;
    const past = store.rowsBefore(period, CALENDAR);
    const predictions = await loadPredictions(store.problem, horizon, past, flags);
    return store.renew({ horizon, predictions });
  });
  if (repeated) note('The store was already renewed.');
  if (flags.json) return printJson(status);
  print([
    `The new horizon runs from period ${status.first} to period ${status.last}.`,
    `Next: ${status.next} period ${status.period}.`,
  ]);
}

async function loadHistory(problem: Problem, flags: InitFlags): Promise<Omit<Table, 'warnings'>> {
  if (flags.history === undefined) return { rows: [] };
  const sheet = await loadSheet(flags.history, flags, problem.columns);
  const { warnings, ...table } = rowsOf(sheet, problem, flags, []);
  warn(warnings);
  return table;
}

async function loadPredictions(
  { columns, nonNegative }: Problem,
  periods: number,
  past: readonly Row[],
  { forecast, start, encoding, dateOrder, decimal }: RenewFlags,
): Promise<ScenarioSet[] | undefined> {
  if (forecast === undefined) return undefined;
  if (periods > limits.rows) {
    const reason = `a forecast covers at most ${counted(limits.rows, 'period')}. Shorten --horizon.`;
    throw new FileError({ file: forecast }, reason);
  }
  const { predictions, warnings } = readForecast(await loadSheet(forecast, { encoding }, columns), {
    columns,
    nonNegative,
    periods,
    dates: start === undefined ? undefined : [start],
    history: past.flatMap(({ date }) => date ?? []),
    dateOrder,
    decimal,
  });
  warn(warnings);
  return predictions;
}
