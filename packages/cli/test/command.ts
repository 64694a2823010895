// Runs the built command as a user would.
import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { warmNode } from '../../../test/warm-node.js';

const BIN = fileURLToPath(new URL('../bin/recourse.js', import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), 'recourse-'));
const children = new Set();

afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  fs.rmSync(scratch, { recursive: true, force: true });
});

const wordsOf = (args) => (typeof args === 'string' ? args.split(' ') : args);

/**
 * Starts the command in a process of its own, for a test of signals, races, pipes or the
 * environment. `seen` grows as it writes, and `done` adds its exit status.
 */
export function start(args, { cwd, input, env } = {}) {
  const child = spawn(process.execPath, [BIN, ...wordsOf(args)], {
    cwd,
    env: { ...process.env, ...env },
  });
  children.add(child);
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text));
  }
  child.stdin.end(input);
  const done = new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, ...seen })),
  );
  return { child, seen, done };
}

/** Runs the command to its end, after any earlier ones, in a process that has it loaded already. */
export const recourse = (args, options) => warmNode(BIN, wordsOf(args), options);

/** What a command that should succeed prints with `--json`. */
export async function json(args, options) {
  const { status, stdout, stderr } = await recourse([...wordsOf(args), '--json'], options);
  if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

export async function until(condition) {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Never true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** A new folder with these files. */
export function folder(files = {}) {
  const path = fs.mkdtempSync(join(scratch, 'case-'));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(path, name)), { recursive: true });
    fs.writeFileSync(join(path, name), text);
  }
  return path;
}

/** The text of every file under a folder. */
export const contents = (...path) =>
  Object.fromEntries(
    fs
      .readdirSync(join(...path), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [relative(join(...path), file), fs.readFileSync(file, 'utf8')]),
  );

export const csv = (rows) => rows.map((row) => `${row.join(',')}\n`).join('');

export const cells = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));

export const network = (sinks, source = '{ unitCost: 1 }', more = '') =>
  `version: 1\nkind: network\nsources: { bakery: ${source} }\nsinks: ${sinks}\n${more}`;

export const SINKS = '{ north: { fillRate: 0.95 }, south: { fillRate: 0.9 } }';
export const HEADER = ['date', 'north', 'south'];

/** Generated rows of a date and two demands. */
export function days(count, stream = 'days') {
  const rng = random(1, stream);
  return Array.from({ length: count }, (_, t) => [
    new Date(Date.UTC(2025, 0, 1 + t)).toISOString().slice(0, 10),
    30 + Math.floor(20 * rng.next()),
    10 + Math.floor(20 * rng.next()),
  ]);
}

/** A folder with model.yaml and demand.csv, and whatever replaces or joins them. */
export const shop = (files = {}) =>
  folder({ 'model.yaml': network(SINKS), 'demand.csv': csv([HEADER, ...days(100)]), ...files });

export const catalogue = (names, count = 40) => [
  ['item', ...HEADER],
  ...names.flatMap((name) => days(count, name).map((row) => [name, ...row])),
];
