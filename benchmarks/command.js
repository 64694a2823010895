// Times the built command as a whole, start-up and files included.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../packages/cli/bin/recourse.js', import.meta.url));
const REPORT_USAGE = `data:text/javascript,
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

export const scratch = mkdtempSync(join(tmpdir(), 'recourse-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Writes a file in the scratch folder, a line at a time, and gives its name. */
export function writeLines(name, lines) {
  let chunk = '';
  for (const line of lines) {
    if ((chunk += `${line}\n`).length < 1e6) continue;
    appendFileSync(join(scratch, name), chunk);
    chunk = '';
  }
  appendFileSync(join(scratch, name), chunk);
  return name;
}

export const start = (args) =>
  spawn(process.execPath, ['--import', REPORT_USAGE, BIN, ...args], {
    cwd: scratch,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });

/** Runs the command, and gives what it printed, its time by the clock and on the processor, and its peak memory. */
export async function timed(args) {
  const began = performance.now();
  const child = start(args);
  const streams = child.stdio.slice(1).map(text);
  const [[status], stdout, stderr, usage] = await Promise.all([once(child, 'close'), ...streams]);
  assert.equal(status, 0, stderr);
  const seconds = (performance.now() - began) / 1000;
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(usage);
  return { stdout, seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

/** Runs each named command in turn, round after round. Gives its seconds by round, and its output. */
export async function race(commands, rounds) {
  const results = Object.fromEntries(Object.keys(commands).map((name) => [name, { times: [] }]));
  for (let round = 0; round < rounds; round++) {
    const entries = Object.entries(commands);
    for (const [name, args] of round % 2 ? entries.toReversed() : entries) {
      const { seconds, ...rest } = await timed(args);
      Object.assign(results[name], rest).times.push(seconds);
    }
  }
  return results;
}
