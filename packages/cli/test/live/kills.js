// Steps a store through a table with the real command, which is killed at random and retried.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  BIN,
  generator,
  initArguments,
  observeArguments,
  runArguments,
  shopFiles,
} from './shop.js';

const Sqlite = createRequire(new URL('../../../live/', import.meta.url))('libsql');
const ANNOUNCE = new URL('announce.js', import.meta.url).href;

/** Timers are too coarse for a write that takes a millisecond. */
const pause = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);

/** Waits, for a quarter of a second at most, until the store's own file is first written to. */
function untilWritten(file) {
  const stampOf = () => fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.mtimeNs;
  const [before, end] = [stampOf(), performance.now() + 250];
  while (stampOf() === before && performance.now() < end) pause(0.05);
}

/** Runs the command. With an `aim`, kills it `aim.delay` milliseconds after it announces `aim.at`. */
async function attempt(cwd, args, aim) {
  const preload = aim ? `${ANNOUNCE}?doomedAt=${aim.at}` : ANNOUNCE;
  const child = spawn(process.execPath, ['--import', preload, BIN, ...args], {
    cwd,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  const result = { stdout: '', stderr: '', times: {} };
  child.stdout.on('data', (text) => {
    result.stdout += text;
    result.times.printed ??= performance.now();
  });
  child.stderr.on('data', (text) => (result.stderr += text));
  child.stdio[3].on('data', (marks) => {
    for (const mark of String(marks)) result.times[mark] = performance.now();
    if (!aim || !marks.includes(aim.at)) return;
    if (aim.delay === undefined) untilWritten(join(cwd, 'shop.db'));
    else pause(aim.delay);
    child.kill('SIGKILL');
  });
  const [status, signal] = await once(child, 'close');
  return { ...result, status, killed: signal === 'SIGKILL' };
}

/** SQLite keeps `user_version` at byte 60. */
const versionOf = (bytes) => (bytes.length > 0 ? bytes.readUInt32BE(60) : 0);

class Killer {
  /** Only kills between the start of a transaction and the printing of its result are counted. */
  kills = { deciding: 0, writing: 0, afterWriting: 0 };
  /** The same kills, by the command that they hit. */
  commands = {};
  /** Milliseconds from each announcement to the result, in each kind of step's last unbroken run. */
  spans = new Map();

  constructor(cwd, seed) {
    this.cwd = cwd;
    this.next = generator(seed);
  }

  get total() {
    return Object.values(this.kills).reduce((sum, count) => sum + count);
  }

  /** Retries a step until it succeeds, and kills it until `quota` kills have landed in all. */
  async finish(args, quota) {
    const [, step] = args;
    for (let tries = 0; ; tries++) {
      const before = this.contents();
      const aim = this.total < quota && tries < 20 ? this.aim(step) : undefined;
      const { killed, status, stdout, stderr, times } = await attempt(this.cwd, args, aim);
      if (killed && stdout === '') {
        this.kills[this.phaseSince(before)]++;
        const name = versionOf(before) === 1 ? 'migration' : step;
        this.commands[name] = (this.commands[name] ?? 0) + 1;
      }
      if (killed) continue;
      if (step === 'init' && tries > 0 && stderr.includes('already exists')) return '';
      assert.equal(status, 0, stderr);
      const span = { b: times.printed - times.b, w: times.printed - times.w };
      if (times.b && !stderr.includes('already')) this.spans.set(step, span);
      return stdout;
    }
  }

  /** The write is a small part of a step, and the riskiest, so half of the kills aim at it. */
  aim(step) {
    const at = this.next() < 0.5 ? 'b' : 'w';
    // A delay rarely hits the moment at which the file is half written, so some kills watch for it.
    if (at === 'w' && this.next() < 0.6) return { at };
    return { at, delay: this.next() ** 2 * (this.spans.get(step) ?? { b: 20, w: 4 })[at] };
  }

  phaseSince(before) {
    const changed = !this.contents().equals(before);
    if (!changed) return 'deciding';
    return fs.existsSync(join(this.cwd, 'shop.db-journal')) ? 'writing' : 'afterWriting';
  }

  contents() {
    const file = join(this.cwd, 'shop.db');
    return fs.existsSync(file) ? fs.readFileSync(file) : Buffer.alloc(0);
  }
}

/**
 * Takes the steps in a new folder with these files, and lends `look` the result. `recourse` is a
 * quicker way to run the commands that are never killed, if the caller has one.
 */
async function through({ files, steps }, { kills, seed, recourse }, look) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'recourse-kills-'));
  try {
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(cwd, name), text);
    const killer = new Killer(cwd, seed);
    const inPeace = async (args) => {
      const { status, stdout, stderr } = await (recourse?.(args, { cwd }) ?? attempt(cwd, args));
      assert.equal(status, 0, stderr);
      return stdout;
    };
    for (const [i, args] of steps.entries()) {
      await (kills ? killer.finish(args, (kills * (i + 1)) / steps.length) : inPeace(args));
    }
    return {
      ...(await look(cwd, inPeace)),
      files: fs.readdirSync(cwd).filter((name) => name.startsWith('shop.db')),
      kills: { ...killer.kills, total: killer.total },
      commands: killer.commands,
    };
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

/** Gives the store's export, the decisions.csv of `recourse run`, and where the kills landed. */
export function stepThroughKills({ flags, periods, ...options }) {
  const steps = [initArguments(periods, flags)];
  for (let period = 1; period <= periods; period++) {
    steps.push(['live', 'commit', 'shop.db', '--json'], observeArguments(period));
  }
  return through({ files: shopFiles(periods), steps }, options, async (cwd, run) => {
    await run(runArguments(flags));
    return {
      exported: await run(['live', 'export', 'shop.db']),
      expected: fs.readFileSync(join(cwd, 'run', 'decisions.csv'), 'utf8'),
    };
  });
}

/** Gives every document of a store that was killed, and of one that took the same steps in peace. */
export async function reviseThroughKills({ story, ...options }) {
  const look = (cwd) => ({ exported: documentsIn(join(cwd, 'shop.db')) });
  const { exported: expected } = await through(story, { ...options, kills: 0 }, look);
  return { ...(await through(story, options, look)), expected };
}

/** All but the times at which changes were made. */
function documentsIn(path) {
  const database = new Sqlite(path);
  const rowsOf = (sql) => database.prepare(sql).raw().all();
  const tables = rowsOf("SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name");
  const rows = tables.flatMap(([table]) => rowsOf(`SELECT '${table}', id, json FROM ${table}`));
  database.close();
  return rows.join('\n').replace(/"at":"[^"]*"/g, '');
}
