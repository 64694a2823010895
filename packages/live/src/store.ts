import { holidaysOf, refuseIdleSettings, settingsIn } from '@recourse/backtest';
import { problemOf, readModel, writeModel } from '@recourse/formats';
import { solverNamed } from '@recourse/lp-adapters';
import { commit } from './commit.js';
import { Database } from './database.js';
import { checkDate } from './dates.js';
import type { Settings } from './documents.js';
import { observe } from './observe.js';
import { packed, withNewPolicy, type Context, type Setup } from './policies.js';
import { publish } from './publish.js';
import { decisions, records, rowsBefore, verify } from './records.js';
import { renew } from './renew.js';
import { status } from './status.js';
import { refuseUnknownStock } from './stock.js';
import type { Store, StoreOptions } from './types.js';

/** Makes a store, which needs no other file from then on. It never replaces an existing file. */
export async function createStore(path: string, options: StoreOptions): Promise<Store> {
  const { horizon, history = [], future } = options;
  refuseIdleSettings(options, options.predictions !== undefined);
  // Read as a file would be, a model is checked and loses the infinities that JSON cannot hold.
  const model = readModel(writeModel(options.model), { file: 'the model' });
  const setup = await setupOf({ model, ...settingsIn(options) });
  refuseUnknownStock(setup.problem);
  const predictions = options.predictions && packed(options.predictions, horizon);
  const snapshot = withNewPolicy(setup, { length: horizon, predictions }, (novice) => {
    for (const row of history) {
      checkDate(row.date);
      novice.vectors.learn(row);
    }
    return novice.snapshot();
  });
  const lastDate = history.findLast(({ date }) => date)?.date;
  publish(path, (draft) => {
    const database = Database.create(draft, path);
    try {
      database.write(() => {
        database.put('settings', setup.settings);
        database.put('history', history);
        database.put('horizons', { first: 1, last: horizon, predicted: Boolean(predictions) });
        if (predictions) database.put('predictions', predictions);
        database.put('state', { horizon: 1, recorded: 0, lastDate, future, snapshot });
      });
    } finally {
      database.close();
    }
  });
  return storeOf({ ...setup, database: Database.open(path) });
}

/** Opens a store that exists. One that is write-protected can still be read. */
export async function openStore(path: string): Promise<Store> {
  const database = Database.open(path);
  try {
    const setup = await setupOf(database.read(() => database.get('settings')));
    return storeOf({ ...setup, database });
  } catch (error) {
    database.close();
    throw error;
  }
}

async function setupOf(settings: Settings): Promise<Setup> {
  const problem = problemOf(settings.model);
  const { solver, holidays } = settingsIn(settings);
  return {
    settings,
    problem,
    solver: await solverNamed(solver),
    holidays: await holidaysOf(holidays),
  };
}

function storeOf(context: Context): Store {
  const { database, problem } = context;
  return {
    model: context.settings.model,
    problem,
    commit: (options = {}) => database.write(() => commit(context, options)),
    observe: (period, outcome, options = {}) =>
      database.write(() => observe(context, period, outcome, options)),
    renew: (options = {}) => database.write(() => renew(context, options)),
    status: () => database.read(() => status(context)),
    records: () => records(database),
    decisions: () => decisions(context),
    rowsBefore: (period, count) => database.read(() => rowsBefore(database, period, count)),
    verify: () => database.read(() => verify(database)),
    close: () => database.close(),
  };
}
