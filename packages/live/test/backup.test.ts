import * as fs from 'node:fs';
import { expect, jest, test } from '@jest/globals';
import Sqlite from 'libsql';
import { backUpStore, createStore, openStore, restoreStore, StoreError } from '../src/index.js';
import { models, newPath, rowsOf } from './cases.js';

const rows = rowsOf(40);

/** A store of 40 periods, and its backup from after 10. */
async function backedUp() {
  const [path, backup] = [newPath(), newPath('a b#1.db')];
  const store = await createStore(path, {
    model: models['one source'],
    horizon: 50,
    policy: 'dal',
  });
  store.observeRows({ rows: rows.slice(0, 10) });
  await backUpStore(path, backup);
  const then = store.status();
  store.observeRows({ rows });
  return { path, backup, store, then };
}

async function statusOf(path) {
  const store = await openStore(path);
  try {
    store.verify();
    return store.status();
  } finally {
    store.close();
  }
}

/** The files as a crash would leave them: half of a step in the store, and its journal beside it. */
function crashedCopy(path) {
  const [database, copy] = [new Sqlite(path), newPath()];
  database.exec(`PRAGMA cache_size = 1; BEGIN; UPDATE periods SET json = json || zeroblob(9000)`);
  for (const end of ['', '-journal']) fs.copyFileSync(path + end, copy + end);
  database.exec('ROLLBACK');
  database.close();
  return copy;
}

test('a restore reaches a store that is open, and keeps what it replaces', async () => {
  const { path, backup, store, then } = await backedUp();
  const now = store.status();
  const { kept } = await restoreStore(path, backup);
  expect([store.status(), await statusOf(kept)]).toEqual([then, now]);
  expect(store.observeRows({ rows }).records).toHaveLength(30);
  await expect(backUpStore(path, backup)).rejects.toThrow(/already exists/);
  await expect(restoreStore(path, path)).rejects.toThrow(/and then its backup/);
});

test.each([
  ['crashed', () => undefined],
  ['crashed and lost', (path) => fs.rmSync(path)],
  ['crashed and overwritten', (path) => fs.writeFileSync(path, 'text'.repeat(999))],
])('a store that has %s is restored', async (_, spoil) => {
  const { path, backup, store, then } = await backedUp();
  store.close();
  const crashed = crashedCopy(path);
  spoil(crashed);
  await restoreStore(crashed, backup);
  expect(await statusOf(crashed)).toEqual(then);
});

test('a backup after a crash has every whole step', async () => {
  const { path, store } = await backedUp();
  const [now, backup] = [store.status(), newPath()];
  store.close();
  await backUpStore(crashedCopy(path), backup);
  expect(await statusOf(backup)).toEqual(now);
});

test('a backup of an earlier format is restored as it is', async () => {
  const [{ path }, old] = [await backedUp(), newPath()];
  fs.copyFileSync(new URL('fixtures/version-1/store-rolling.db', import.meta.url), old);
  await restoreStore(path, old);
  expect(await statusOf(path)).toEqual(await statusOf(old));
});

test.each([1, 100, 4096])(
  'a store that is %i bytes short is damaged, and is no backup',
  async (bytes) => {
    const { path, backup, store, then } = await backedUp();
    store.close();
    fs.truncateSync(path, fs.statSync(path).size - bytes);
    await expect(openStore(path)).rejects.toThrow(/damaged/);
    await expect(backUpStore(path, newPath())).rejects.toThrow(/damaged/);
    await expect(restoreStore(backup, path)).rejects.toThrow(/damaged/);
    await restoreStore(path, backup);
    expect(await statusOf(path)).toEqual(then);
  },
);

test('a read-only folder is named as the cause', async () => {
  const { store } = await backedUp();
  // Permissions do not bind root, so this is the error as libsql gives it to anyone else.
  const exec = jest.spyOn(Sqlite.prototype, 'exec').mockImplementationOnce(() => {
    throw new Sqlite.SqliteError(
      'attempt to write a readonly database',
      'UNKNOWN_SQLITE_ERROR_1544',
      1544,
    );
  });
  const error = await Promise.resolve()
    .then(() => store.undo())
    .catch((error) => error);
  exec.mockRestore();
  expect(error).toBeInstanceOf(StoreError);
  expect(error.message).toMatch(/permissions of the store and its folder/);
});
