import { refuseIdleSettings, settingsIn } from '@recourse/backtest';
import { amend, storable } from './amend.js';
import { begin, layOut } from './begin.js';
import { commit, earlierAdvice } from './commit.js';
import { correct } from './correct.js';
import { count } from './count.js';
import type { Database } from './database.js';
import { StoreError } from './errors.js';
import { createFile, openFile } from './file.js';
import { sortRows } from './match.js';
import { step } from './migrate.js';
import { observe, recordRows } from './observe.js';
import { contextOf, packed, toolsOf, type Context, type Tools } from './policies.js';
import { verify, type Read } from './records.js';
import { renew } from './renew.js';
import { status } from './status.js';
import { Tables } from './tables.js';
import type { Store, StoreOptions } from './types.js';
import { undo } from './undo.js';
import { currentOf, viewOf } from './view.js';

/** Makes a store, which needs no other file from then on. It never replaces an existing file. */
export async function createStore(path: string, options: StoreOptions): Promise<Store> {
  const { horizon, history = [], future, reading } = options;
  refuseIdleSettings(options, options.predictions !== undefined);
  const settings = { model: storable(options.model), ...settingsIn(options), reading };
  const tools = await toolsOf(settings);
  const predictions = options.predictions && packed(options.predictions, horizon);
  createFile(path, (database) => {
    const context = contextOf(new Tables(database), tools);
    context.tables.put('settings', settings);
    layOut(context, { first: 1, last: horizon, history, predictions });
    begin(context, future);
  });
  return openStore(path);
}

/** Opens a store that exists. One that is write-protected can still be read. */
export const openStore = (path: string): Promise<Store> =>
  openFile(path, async (database) => {
    const tables = new Tables(database);
    if (database.read(() => tables.find('catalogue'))) {
      throw new StoreError(path, 'this store holds a catalogue. Open it with openCatalogue().');
    }
    return storeOf(database, await toolsOf(database.read(() => tables.get('settings'))));
  });

function storeOf(database: Database, tools: Tools): Store {
  const read: Read = (work) => database.read(() => work(contextOf(new Tables(database), tools)));
  let current = read(currentOf);
  let known = read(({ tables }) => tables.ids('settings').length);
  const write = <T>(work: (context: Context) => T): T => {
    const result = step(database, () => work(contextOf(new Tables(database), tools)));
    // This handle, or another, may have amended the model.
    const versions = read(({ tables }) => tables.ids('settings').length);
    if (versions > known) [current, known] = [read(currentOf), versions];
    return result;
  };
  return {
    ...viewOf(read),
    get model() {
      return current.model;
    },
    get problem() {
      return current.problem;
    },
    reading: read(({ tables }) => tables.get('settings').reading ?? {}),
    commit: (options = {}) =>
      read((context) => earlierAdvice(context, options)) ??
      write((context) => commit(context, options)),
    observe: (period, outcome, options = {}) =>
      write((context) => observe(context, period, outcome, options)),
    observeRows: (table) =>
      write((context) => recordRows(context, sortRows(checked(context, current), table))),
    correct: (table) => write((context) => correct(checked(context, current), table)),
    undo: (options = {}) => write((context) => undo(context, options)),
    amend: (model) => write((context) => amend(context, model)),
    count: (stock, options = {}) => write((context) => count(context, stock, options)),
    renew: (options = {}) =>
      write((context) => {
        const { repeated } = renew(context, options);
        return { ...status(context), repeated };
      }),
    verify: () =>
      read((context) => {
        database.checkPages();
        verify(context);
      }),
    close: () => database.close(),
  };
}

/** Rows are lists in the order of the columns, so they must have been made for today's. */
function checked(context: Context, { problem }: Pick<Store, 'problem'>): Context {
  if (String(currentOf(context).problem.columns) === String(problem.columns)) return context;
  throw new StoreError(context.tables.path, 'its sinks have just been amended. Open it again.');
}
