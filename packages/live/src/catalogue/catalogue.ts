import { refuseIdleSettings, settingsIn } from '@recourse/backtest';
import { InputError } from '@recourse/two-stage-model';
import type { Database } from '../database.js';
import { decisions } from '../decisions.js';
import { StoreError } from '../errors.js';
import { createFile, openFile } from '../file.js';
import { checkHorizon } from '../order.js';
import { toolsOf, type Tools } from '../policies.js';
import { verify, type Read } from '../records.js';
import { Tables } from '../tables.js';
import { currentOf, viewOf } from '../view.js';
import { amendAll, countAll, renewAll } from './amend.js';
import { commitAll } from './commit.js';
import { observeAll } from './observe.js';
import { correctAll, undoAll } from './revise.js';
import { ItemRegister, Tally } from './register.js';
import { startAll } from './start.js';
import type { Catalogue, CatalogueOptions, Results } from './types.js';

/**
 * Makes a store for many items, and gives the rows of history that each has learnt. An item that
 * fails is left out, and can join later. If all fail, no store is made.
 */
export async function createCatalogue(
  path: string,
  options: CatalogueOptions,
): Promise<Results<number>> {
  const { horizon, pool, reading, listings } = options;
  refuseIdleSettings(options, false);
  checkHorizon(horizon);
  const settings = settingsIn(options);
  if (pool !== undefined && settings.policy !== 'ial') {
    throw new InputError(
      '--pool is for the built-in forecast, which is not used here. Leave it out.',
    );
  }
  const tools = await toolsOf(settings);
  const front = { period: 0, last: horizon };
  let tally = new Tally<number>();
  const allFailed = new Error('No item could start.');
  try {
    createFile(path, (database) => {
      const { template } = listings;
      new Tables(database).put('catalogue', {
        ...settings,
        horizon,
        pool,
        template,
        reading,
        front,
      });
      tally = startAll(new ItemRegister(database, tools), options);
      if (tally.done.size === 0 && tally.failed.size > 0) throw allFailed;
    });
  } catch (error) {
    if (error !== allFailed) throw error;
  }
  return tally;
}

/** Whether a store holds a catalogue, and not one model. */
export const isCatalogue = (path: string): Promise<boolean> =>
  openFile(path, (database) => {
    const head = database.read(() => new Tables(database).find('catalogue'));
    database.close();
    return Promise.resolve(head !== undefined);
  });

/** `onProgress` hears of each item that a commit, an undo or an amendment has dealt with. */
export const openCatalogue = (
  path: string,
  { onProgress }: { readonly onProgress?: (done: number, total: number) => void } = {},
): Promise<Catalogue> =>
  openFile(path, async (database) => {
    const head = database.read(() => new Tables(database).find('catalogue'));
    if (!head) throw new StoreError(path, 'this store holds one model. Open it with openStore().');
    return catalogueOf(database, await toolsOf(head), onProgress);
  });

function catalogueOf(
  database: Database,
  tools: Tools,
  onProgress?: ItemRegister['onProgress'],
): Catalogue {
  const fresh = (): ItemRegister => database.read(() => new ItemRegister(database, tools));
  // Looking at each item in turn must not read the list of them all each time.
  let seen: ItemRegister | undefined = fresh();
  const write = <T>(work: (register: ItemRegister) => T): T => {
    seen = undefined;
    return database.write(() => work(new ItemRegister(database, tools, onProgress)));
  };
  const readerOf =
    (register: ItemRegister, id: number): Read =>
    (work) =>
      database.read(() => work(register.context(id)));
  const { template, pool, reading = {} } = seen.head;
  return {
    template,
    pool,
    reading,
    items() {
      const register = (seen = fresh());
      return register.ids.map((id) => register.member(id));
    },
    item(name) {
      const register = (seen ??= fresh());
      const read = readerOf(register, register.started(name));
      return { ...viewOf(read), ...read(currentOf) };
    },
    decisions(by) {
      const register = fresh();
      const items = register.ids.flatMap((id) => {
        const {
          started,
          name,
          values = by.length > 1 ? name.split('/') : [name],
        } = register.member(id);
        return started ? { read: readerOf(register, id), key: values } : [];
      });
      return decisions(by, items);
    },
    commit: (options = {}) => write((register) => commitAll(register, options)),
    observe: (tables, options) =>
      write((register) => observeAll(register, tables, options?.absentIsZero)),
    correct: (tables) => write((register) => correctAll(register, tables)),
    undo: (options = {}) => write((register) => undoAll(register, options)),
    amend: (listings) => write((register) => amendAll(register, listings)),
    count: (counts, options = {}) => write((register) => countAll(register, counts, options)),
    renew: (options = {}) => write((register) => renewAll(register, options.horizon)),
    verify() {
      const register = fresh();
      database.read(() => database.checkPages());
      for (const id of register.ids)
        if (register.member(id).started) readerOf(register, id)(verify);
    },
    close: () => database.close(),
  };
}
