import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder, recourse, start } from '../command.js';
import { reviseThroughKills, stepThroughKills } from './kills.js';
import { BIN, initArguments, observeArguments, POLICIES, shopFiles } from './shop.js';
import { migrationStory } from './stories.js';

const COMMIT = ['live', 'commit', 'shop.db', '--json'];
const EXPORT = ['live', 'export', 'shop.db'];
const onUnix = process.platform === 'win32' ? test.skip : test;
const storeFiles = (cwd) => readdirSync(cwd).filter((name) => name.startsWith('shop.db'));

async function committedShop() {
  const cwd = folder(shopFiles(3));
  for (const args of [initArguments(3), COMMIT]) await recourse(args, { cwd });
  return cwd;
}

test('a store that is killed at random and retried decides as run does', async () => {
  const flags = POLICIES['IAL, --forecast'];
  const result = await stepThroughKills({ flags, periods: 2, kills: 4, seed: 77_777, recourse });
  expect(result.kills.total).toBeGreaterThanOrEqual(4);
  expect(result.exported).toBe(result.expected);
  expect(result.files).toEqual(['shop.db']);
});

test('a store of version 1 that is killed as it migrates and is revised loses nothing', async () => {
  const story = migrationStory('rolling');
  const result = await reviseThroughKills({ story, kills: 4, seed: 7, recourse });
  expect(result.commands.migration).toBeGreaterThan(0);
  expect(result.exported).toBe(result.expected);
  expect(result.files).toEqual(['shop.db']);
});

onUnix('a write that the disk refuses loses nothing', async () => {
  const limited = (cwd, blocks, args) =>
    spawnSync(
      'sh',
      ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', process.execPath, BIN, ...args],
      {
        cwd,
        encoding: 'utf8',
      },
    );
  const failure = { status: 1, stdout: '', stderr: expect.stringContaining('the disk failed') };
  const empty = folder(shopFiles(3));
  expect(limited(empty, 16, initArguments(3))).toMatchObject(failure);
  expect(storeFiles(empty)).toEqual([]);

  const [cwd, twin] = await Promise.all([committedShop(), committedShop()]);
  // The first limit stops the journal, and the second the store itself, part-way through.
  for (const blocks of [1, 64]) {
    expect(limited(cwd, blocks, observeArguments(1))).toMatchObject(failure);
  }
  for (const args of [observeArguments(1), COMMIT, EXPORT]) {
    const [result, expected] = await Promise.all([cwd, twin].map((cwd) => recourse(args, { cwd })));
    expect(result).toEqual({ ...expected, status: 0 });
  }
});

test('of processes that race, one takes the step and the others retry it', async () => {
  const cwd = folder(shopFiles(3));
  const race = (...commands) => Promise.all(commands.map((args) => start(args, { cwd }).done));
  const statuses = (results) => results.map(({ status }) => status).sort();
  expect(statuses(await race(initArguments(3), initArguments(3)))).toEqual([0, 2]);
  for (const args of [COMMIT, observeArguments(1), COMMIT]) {
    const results = await race(args, args);
    expect(statuses(results)).toEqual([0, 0]);
    expect(results[0].stdout).toBe(results[1].stdout);
    expect(results.filter(({ stderr }) => stderr.includes('already'))).toHaveLength(1);
  }
  writeFileSync(join(cwd, 'other.csv'), 'north,south\n1,2\n');
  const results = await race(observeArguments(2), observeArguments(2, 'other.csv'));
  expect(statuses(results)).toEqual([0, 2]);
  const { records } = JSON.parse((await recourse([...EXPORT, '--json'], { cwd })).stdout);
  expect(records.slice(1)).toEqual([JSON.parse(results.find(({ stdout }) => stdout).stdout)]);
  expect(storeFiles(cwd)).toEqual(['shop.db']);
});

onUnix('a write-protected store can be read, and refuses a step', async () => {
  const cwd = await committedShop();
  // Permissions do not bind root, so the command gives that up once its modules are loaded.
  const asReader = `
    const { main } = await import(${JSON.stringify(new URL('../../dist/index.js', import.meta.url))});
    for (const part of ['steps', 'views']) {
      await import(${JSON.stringify(new URL('../../dist/commands/live/', import.meta.url))} + part + '.js');
    }
    if (process.getuid() === 0) process.setuid(65534);
    process.exitCode = await main(process.argv.slice(1));`;
  const run = (args) =>
    spawnSync(process.execPath, ['--input-type=module', '-e', asReader, ...args], {
      cwd,
      encoding: 'utf8',
    });
  chmodSync(join(cwd, 'shop.db'), 0o444);
  chmodSync(cwd, 0o555);
  chmodSync(dirname(cwd), 0o711);
  const results = [['live', 'status', 'shop.db'], EXPORT, observeArguments(1)].map(run);
  chmodSync(cwd, 0o755);
  expect(results).toMatchObject([
    { status: 0, stdout: expect.stringContaining('live observe" for period 1') },
    { status: 0, stdout: expect.stringMatching(/^period,commit:bakery/) },
    { status: 2, stderr: expect.stringMatching(/shop.db: .*Check the permissions/) },
  ]);
});
