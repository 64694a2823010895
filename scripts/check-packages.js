// Packs each built package, and checks the tarball as a user's tools would read it.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack } from './pnpm.js';

const CHECKS = [
  ['publint', '--strict'],
  ['attw', '--profile', 'esm-only', '--no-definitely-typed'],
];

function faultsOf(path, tarball) {
  const missing = ['README.md', 'LICENSE'].filter((file) => !existsSync(join(path, file)));
  const failed = CHECKS.map(([tool, ...flags]) =>
    spawnSync(tool, [tarball, ...flags], { encoding: 'utf8' }),
  ).filter(({ status }) => status !== 0);
  return [
    ...missing.map((file) => `It has no ${file}.`),
    ...failed.map(({ error, stdout, stderr }) => error?.message ?? stdout + stderr),
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'recourse-packed-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

for (const { name, path, file } of pack(folder)) {
  const faults = faultsOf(path, join(folder, file));
  console.log([`${faults.length ? 'FAIL' : 'ok  '} ${name}`, ...faults].join('\n'));
  if (faults.length) process.exitCode = 1;
}
