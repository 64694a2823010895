import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

const QUIET = { TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false' };

function run(command, env = {}, cwd = root) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env: { ...process.env, ...QUIET, ...env },
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  console.error(`${stdout}${stderr}\nFailed: ${command}`);
  process.exit(status ?? 1);
}

/** Runs npm in another project, in the same way. */
export const npm = (command, project) => run(`npm ${command}`, {}, project);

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

/** Packs the built public packages into a folder, and adds the name of its `file` to each. */
export function pack(folder) {
  pnpm(`--filter "@recourse/*" pack --pack-destination "${folder}"`);
  return publicPackages().map((entry) => ({
    ...entry,
    file: `${entry.name.slice(1).replace('/', '-')}-${entry.version}.tgz`,
  }));
}
