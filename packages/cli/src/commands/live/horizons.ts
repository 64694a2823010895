import { settingsIn } from '@recourse/backtest';
import { FileError, limits, problemOf, readForecast, type Table } from '@recourse/formats';
import { createStore, type Reading, type Step } from '@recourse/live';
import { InputError, type Problem, type Row, type ScenarioSet } from '@recourse/two-stage-model';
import { loadModels } from '../../catalogue/load.js';
import { inModel, loadSheet, rowsOf } from '../../files.js';
import { tableFlagsOf } from '../../flags.js';
import { counted } from '../../layout.js';
import { note, print, printJson, warn } from '../../terminal.js';
import { initCatalogue } from './catalogue/init.js';
import { namesLeftOut } from './new-sinks.js';
import { nextCommand, withStore, type InitFlags, type RenewFlags } from './shared.js';
import { openRows } from './tables.js';
import { NO_HISTORY } from './warnings.js';

/** Enough past dates to show which days and hours a calendar leaves out. */
const CALENDAR = 400;

export async function init(path: string, modelPath: string, given: InitFlags): Promise<void> {
  const { model: models, flags, template } = await loadModels(modelPath, given);
  const { horizon, policy, by } = flags;
  if (by !== undefined) return initCatalogue(path, models, template, { ...flags, by });
  if (flags.pool !== undefined) {
    throw new InputError('--pool joins the items of --by COLUMN. Add --by, or leave it out.');
  }
  const { model } = models;
  const problem = problemOf(model);
  const { rows: history, future, ignored } = await loadHistory(problem, flags);
  const predictions = await loadPredictions(problem, horizon, history, flags);
  const settings = {
    ...settingsIn(flags),
    model,
    horizon,
    reading: { table: tableFlagsOf(flags), ignored },
  };
  const store = await createStore(path, { ...settings, history, future, predictions }).catch(
    (error: unknown) => {
      throw inModel(modelPath, error);
    },
  );
  const status = store.status();
  store.close();
  if (policy === 'ial' && !predictions && history.length === 0) {
    warn([NO_HISTORY]);
  }
  if (flags.json) return printJson(status);
  print([
    `Made ${path} for ${counted(horizon, 'period')}, from ${counted(history.length, 'row')} of history.`,
    nextCommand('commit', 1),
  ]);
}

export async function renew(path: string, flags: RenewFlags): Promise<void> {
  const { repeated, ...result } = await withStore<
    Step<{ first: number; last: number; next?: string }>
  >(path, flags, {
    async one(store) {
      const { period, horizon: length } = store.status();
      const { horizon = length } = flags;
      const past = store.rowsBefore(period, CALENDAR);
      const predictions = await loadPredictions(store.problem, horizon, past, flags);
      return store.renew({ horizon, predictions });
    },
    many(catalogue) {
      if (flags.forecast === undefined) return catalogue.renew(flags);
      throw new InputError('A catalogue uses the built-in forecast. Leave out --forecast.');
    },
  });
  if (repeated) note('The new horizon had already begun.');
  if (flags.json) return printJson(result);
  const { first, last, next = 'commit' } = result;
  print([`The new horizon runs from period ${first} to period ${last}.`, nextCommand(next, first)]);
}

async function loadHistory(
  problem: Problem,
  flags: InitFlags,
): Promise<Omit<Table, 'warnings'> & Reading> {
  if (flags.history === undefined) return { rows: [] };
  const { sheet, table } = await openRows(flags.history, flags, problem.columns);
  const { warnings, ...read } = rowsOf(sheet, problem, table, []);
  warn(warnings);
  return { ...read, ignored: namesLeftOut(sheet, table, problem.columns) };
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
