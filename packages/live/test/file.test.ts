import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, jest, test } from '@jest/globals';
import Sqlite from 'libsql';
import { createStore, openStore, StorageError, StoreError } from '../src/index.js';
import { models, newPath, outcomeOf, rowsOf, stepThrough } from './cases.js';

const rows = rowsOf(40);
const options = { model: models['one source'], horizon: 40, policy: 'dal' };

async function storeFile(periods = 30) {
  const path = newPath();
  const store = await createStore(path, options);
  stepThrough(store, rows.slice(0, periods));
  store.close();
  return path;
}

function edit(path, sql) {
  const database = new Sqlite(path);
  database.exec(sql);
  database.close();
}

async function readWhole(path) {
  const store = await openStore(path);
  try {
    store.verify();
    return [store.status(), ...store.records()];
  } finally {
    store.close();
  }
}

test('a store is never made in place of a file, or half made', async () => {
  const path = newPath();
  await expect(createStore(path, { ...options, horizon: 0 })).rejects.toThrow(/horizon/);
  await expect(createStore(join(path, 'a.db'), options)).rejects.toThrow(/folder does not exist/);
  await expect(openStore(path)).rejects.toThrow(/no such store/);
  expect(fs.readdirSync(dirname(path))).toEqual([]);
  fs.writeFileSync(path, '');
  await expect(createStore(path, options)).rejects.toThrow(/already exists/);
  await expect(createStore(join(path, 'a.db'), options)).rejects.toThrow(StoreError);
  expect(fs.readFileSync(path, 'utf8')).toBe('');
});

test("a killed process's draft is cleared away, but not another store's journal", async () => {
  const path = newPath();
  for (const end of ['.draft-0123456789abcdef', '-journal', '.draft-notes']) {
    fs.writeFileSync(path + end, 'left');
  }
  await expect(createStore(path, options)).rejects.toThrow(/shop.db-journal is in the way/);
  fs.rmSync(`${path}-journal`);
  (await createStore(path, options)).close();
  expect(fs.readdirSync(dirname(path))).toEqual(['shop.db', 'shop.db.draft-notes']);
});

test.each(['a b#1%20é.db', 'file.db&mode=ro'])('%s is an ordinary name', async (name) => {
  const path = newPath(name);
  (await createStore(path, options)).close();
  expect(fs.readdirSync(dirname(path))).toEqual([name]);
  expect((await openStore(path)).commit().period).toBe(1);
});

test('a path through a link and back leads where the system says', async () => {
  const top = dirname(newPath());
  fs.mkdirSync(join(top, 'far/inner'), { recursive: true });
  fs.symlinkSync(join(top, 'far/inner'), join(top, 'link'));
  fs.copyFileSync(await storeFile(3), join(top, 'y.db'));
  const path = `${top}/link/../y.db`;
  (await createStore(path, options)).close();
  expect(fs.readdirSync(join(top, 'far')).sort()).toEqual(['inner', 'y.db']);
  expect((await openStore(path)).commit().period).toBe(1);
  expect((await openStore(join(top, 'y.db'))).commit().period).toBe(4);
});

test('a path that starts as a Windows share does is not taken for a host', async () => {
  const prepare = jest.spyOn(Sqlite.prototype, 'prepare');
  const path = `/${await storeFile(3)}`;
  const run = jest.spyOn(Object.getPrototypeOf(prepare.mock.results[0].value), 'run');
  expect((await openStore(path)).commit().period).toBe(4);
  // SQLite reads a host only after "file://", and decodes the rest into the system's own path.
  const [uri] = run.mock.calls[0][0];
  expect(uri).not.toMatch(/^file:\/\//);
  expect(decodeURIComponent(uri)).toBe(`file:${path}?mode=rw`);
  jest.restoreAllMocks();
});

test.each([
  ['text', (path) => fs.writeFileSync(path, 'north,south\n'.repeat(99)), /not a Recourse store/],
  ['an empty file', (path) => fs.truncateSync(path), /not a Recourse store/],
  ['another database', (path) => edit(path, 'PRAGMA application_id = 0'), /not a Recourse store/],
  ['a newer store', (path) => edit(path, 'PRAGMA user_version = 3'), /version 3, which is newer/],
  ['half a store', (path) => fs.truncateSync(path, 16384), /damaged/],
  ['a lost table', (path) => edit(path, 'DROP TABLE state'), /damaged/],
  ['a lost record', (path) => edit(path, 'DELETE FROM periods WHERE id = 7'), /7 of periods/],
  ['an edit', (path) => edit(path, 'UPDATE settings SET json = replace(json, 90, 91)'), /checksum/],
])('%s is refused by name, and left as it is', async (_, spoil, message) => {
  const path = await storeFile();
  spoil(path);
  const bytes = fs.readFileSync(path);
  const error = await readWhole(path).catch((error) => error);
  expect(error).toBeInstanceOf(StoreError);
  expect(error.message).toMatch(message);
  expect(error.message).toContain(path);
  expect(fs.readFileSync(path).equals(bytes)).toBe(true);
});

test('a flipped byte is either noticed or harmless', async () => {
  const path = await storeFile();
  const [bytes, expected] = [fs.readFileSync(path), await readWhole(path)];
  const strides = Array.from({ length: 200 }, (_, i) => (i * 7919) % bytes.length);
  const headers = Array.from({ length: 120 }, (_, i) => i);
  let noticed = 0;
  for (const at of [...strides, ...headers]) {
    fs.writeFileSync(path, Uint8Array.from(bytes).with(at, bytes[at] ^ 0x81));
    const result = await readWhole(path).catch((error) => error);
    if (result instanceof StoreError) noticed++;
    else expect(result).toEqual(expected);
  }
  expect(noticed).toBeGreaterThan(50);
});

test('a step whose write fails leaves the open store as it was', async () => {
  const [store, twin] = [await openStore(await storeFile(3)), await openStore(await storeFile(3))];
  store.commit();
  const { exec } = Sqlite.prototype;
  const failing = jest.spyOn(Sqlite.prototype, 'exec').mockImplementation(function (sql) {
    if (sql === 'COMMIT') throw new Sqlite.SqliteError('disk is full', 'SQLITE_FULL');
    return exec.call(this, sql);
  });
  expect(() => store.observe(4, outcomeOf(rows[9]))).toThrow(StorageError);
  failing.mockRestore();
  expect(stepThrough(store, rows.slice(3))).toEqual(stepThrough(twin, rows.slice(3)));
});

test("two handles on one store see each other's steps", async () => {
  const path = await storeFile(0);
  const handles = [await openStore(path), await openStore(path)];
  rows.slice(0, 30).forEach((row, i) => {
    const { period } = handles[i % 2].commit();
    handles[1 - (i % 2)].observe(period, outcomeOf(row), { date: row.date });
  });
  expect(await readWhole(path)).toEqual(await readWhole(await storeFile()));
});

(fs.existsSync('/proc/self/fd') ? test : test.skip)('close frees the file at once', async () => {
  const path = await storeFile(1);
  const before = fs.readdirSync('/proc/self/fd').length;
  for (let i = 0; i < 50; i++) await readWhole(path);
  expect(fs.readdirSync('/proc/self/fd').length).toBeLessThanOrEqual(before);
});
