import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { folder } from './user.js';

// It has no uplink, so it holds only what is published to it.
const SERVER = `
  import { runServer } from 'verdaccio';
  const app = await runServer({
    configPath: process.argv[1] + '/config.yaml',
    storage: process.argv[1],
    packages: { '@recourse/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', process.exit);
`;

/** An empty Verdaccio on a free port of loopback. */
export async function startRegistry() {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', SERVER, folder()], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const [port] = await once(child, 'message');
  const url = `http://127.0.0.1:${port}/`;
  return {
    url,
    /** What it knows of a package, or undefined if that was never published. */
    lookUp: (name) => fetch(url + name).then((reply) => (reply.ok ? reply.json() : undefined)),
    stop: () => void child.kill(),
  };
}
