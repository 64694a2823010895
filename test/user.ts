// Someone with only Node, npm and git, and empty folders to work in.
import { execFile, execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Long enough for an install with nothing in npm's cache. */
export const PATIENCE = 480_000;

const scratch = fs.mkdtempSync(join(tmpdir(), 'recourse-release-'));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }), PATIENCE);

export function folder(files = {}) {
  const path = fs.mkdtempSync(join(scratch, 'folder-'));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(join(path, name), content);
  return path;
}

/** A folder for PATH that holds these programs and no other. */
function only(programs) {
  const bin = folder();
  for (const program of programs) {
    const places = process.env.PATH.split(delimiter).map((place) => join(place, program));
    fs.symlinkSync(places.find(fs.existsSync), join(bin, program));
  }
  return bin;
}

const SET_BY_A_PARENT_SCRIPT =
  /^(NODE_PATH|npm_(?!config_)|npm_config_(user_agent|call|package|reporter))/;

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !SET_BY_A_PARENT_SCRIPT.test(name)),
  ),
  // The last three are for the shell scripts that pnpm puts in node_modules/.bin.
  PATH: only(['node', 'npm', 'npx', 'git', 'sh', 'dirname', 'sed', 'uname']),
  // No global packages, and yet the machine's own settings, such as its registry.
  npm_config_prefix: folder(),
  npm_config_globalconfig: String(execSync('npm --silent config get globalconfig')).trim(),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};
fs.mkdirSync(join(env.npm_config_prefix, 'lib'));

/** Runs a shell command and gives its standard output. A failure throws all that it printed. */
export const sh = (command, cwd) =>
  new Promise((resolve, reject) =>
    execFile('sh', ['-c', command], { cwd, env, timeout: PATIENCE }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    ),
  );

/** A new project, after `npm install` of these. */
export async function install(what, files = {}) {
  const project = folder({ 'package.json': '{ "type": "module" }', ...files });
  await sh(`npm install ${what}`, project);
  return project;
}

export const readJson = (...path) => JSON.parse(fs.readFileSync(join(...path), 'utf8'));
