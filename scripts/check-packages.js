// Packs each built package, and checks the tarball as a user's tools would read it.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { pack } from './pnpm.js';

/** The packages are ES modules only, so `require` need not find their types. */
const UNSUPPORTED = ['node10', 'node16-cjs'];

async function manifestFaults(tarball) {
  const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, strict: true });
  return messages.filter(({ type }) => type === 'error').map((fault) => formatMessage(fault, pkg));
}

async function typeFaults(tarball) {
  const { types, problems } = await checkPackage(createPackageFromTarballData(tarball));
  if (!types) return ['It has no types.'];
  return problems
    .filter(({ resolutionKind }) => !UNSUPPORTED.includes(resolutionKind))
    .map((problem) => `Its types are wrong: ${JSON.stringify({ ...problem, trace: undefined })}`);
}

async function faultsOf(path, tarball) {
  const missing = ['README.md', 'LICENSE'].filter((file) => !existsSync(join(path, file)));
  return [
    ...missing.map((file) => `It has no ${file}.`),
    ...(await manifestFaults(tarball)),
    ...(await typeFaults(tarball)),
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'recourse-packed-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

for (const { name, path, file } of pack(folder)) {
  const faults = await faultsOf(path, new Uint8Array(readFileSync(join(folder, file))));
  console.log([`${faults.length ? 'FAIL' : 'ok  '} ${name}`, ...faults].join('\n'));
  if (faults.length) process.exitCode = 1;
}
