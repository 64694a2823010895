// Most of a short script's time goes on loading the packages. So the scripts of a test file take
// turns in one Node process, outside Jest's sandbox, which loads them once.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';

const HOST = fileURLToPath(new URL('warm-host.js', import.meta.url));

/** Under a test's own limit, so that a script that hangs fails one test, and not all after it. */
const PATIENCE = 100_000;

let host;
let turn = Promise.resolve();

afterAll(async () => {
  if (host?.kill('SIGKILL')) await once(host, 'exit');
});

async function ask(run) {
  if (!host?.connected) host = fork(HOST, { execArgv: [], serialization: 'advanced' });
  const timer = setTimeout(() => host.kill('SIGKILL'), PATIENCE).unref();
  try {
    return await new Promise((resolve, reject) => {
      host.once('message', (result) => resolve({ ...result }));
      host.once('exit', (status, signal) =>
        reject(new Error(`${run.script} ${run.args.join(' ')} ended with ${signal ?? status}.`)),
      );
      host.send(run);
    });
  } finally {
    clearTimeout(timer);
    host.removeAllListeners('message').removeAllListeners('exit');
  }
}

/** Runs an ES module as a program, and gives its `status`, `stdout` and `stderr`. */
export function warmNode(script, args, { cwd = process.cwd(), input } = {}) {
  const result = turn.then(() => ask({ script, args, cwd, input }));
  turn = result.catch(() => undefined);
  return result;
}
