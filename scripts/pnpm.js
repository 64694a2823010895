import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

const QUIET = { TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false' };

function run(command, env = {}) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    env: { ...process.env, ...QUIET, ...env },
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  console.error(`${stdout}${stderr}\nFailed: ${command}`);
  process.exit(status ?? 1);
}

let PATH;

/**
 * Runs the pinned pnpm at the root, on a machine that need only have npm, and gives what it
 * printed. If it fails, this shows all of its output and ends the process.
 */
export function pnpm(command) {
  // npx takes seconds to start, so it is asked only once, for a PATH that has pnpm on it.
  PATH ??= run(`npx --yes --package ${packageManager} --call "node -p process.env.PATH"`).trim();
  return run(`pnpm ${command}`, { PATH });
}

/** The packages that are published, each as `{ name, version, path }`. */
export const publicPackages = () =>
  JSON.parse(pnpm('list --recursive --depth -1 --json')).filter((entry) => !entry.private);
