// The process behind warm-node.ts. It runs each script that it is sent as `node SCRIPT ARGS` would.
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';

let runs = 0;

/** Gives a script the arguments, folder and streams of a new process, and gathers what it writes. */
function enter({ script, args, cwd, input = '' }) {
  process.argv.splice(1, Infinity, script, ...args);
  process.chdir(cwd);
  process.exitCode = 0;
  process.removeAllListeners('SIGINT').removeAllListeners('SIGTERM');
  const stdin = Readable.from([Buffer.from(input)]);
  Object.defineProperty(process, 'stdin', { value: stdin, configurable: true });
  const seen = { stdout: '', stderr: '' };
  for (const name of Object.keys(seen)) {
    process[name].removeAllListeners('error').write = (text) => {
      seen[name] += text;
      return true;
    };
  }
  return seen;
}

process.on('message', (run) => {
  const seen = enter(run);
  let finished = false;
  // The answer waits until a process would have ended, so a script that leaves a timer or a socket
  // open hangs here too.
  process.channel.unref();
  process.once('beforeExit', () => {
    process.channel.ref();
    process.send({ status: finished ? process.exitCode : 1, ...seen });
  });
  // The query makes Node run the script anew. What it imports stays loaded.
  import(`${pathToFileURL(run.script)}?run=${++runs}`).then(
    () => (finished = true),
    (error) => console.error(error),
  );
});
