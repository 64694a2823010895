// The examples of the manual and the READMEs, run as a reader would run them: on the built packages.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { problemOf, readModel } from '@recourse/formats';
import { warmNode } from '../../../test/warm-node.js';
import { blocks, root } from './blocks.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'recourse-docs-'));
fs.symlinkSync(join(root, 'apps/docs/node_modules'), join(scratch, 'node_modules'), 'junction');
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function folderWithExamples(name) {
  const folder = join(scratch, name);
  fs.cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  return folder;
}

const run = (program, args, cwd, env) =>
  spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 100_000,
  });

function expectSuccess({ status, stderr }) {
  expect(status === 0 ? 'done' : `Exit status ${status}\n${stderr}`).toBe('done');
}

describe('the program at', () => {
  const programs = blocks('ts').map((block, index) => ({ ...block, name: `program-${index}` }));
  let complaints;

  // One run of the compiler checks them all, and writes the JavaScript that is then run.
  beforeAll(() => {
    const files = programs.map(({ name }) => `${name}.mts`);
    programs.forEach(({ code }, index) => fs.writeFileSync(join(scratch, files[index]), code));
    const compilerOptions = {
      lib: ['ES2023', 'DOM'],
      types: ['node'],
      typeRoots: [join(root, 'node_modules/@types')],
      declaration: false,
    };
    const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, files };
    fs.writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    complaints = run(process.execPath, [tsc], scratch).stdout.split(/\n(?! )/);
    expect(complaints.filter((line) => line && !line.startsWith('program-'))).toEqual([]);
  });

  test.each(programs.map(({ place, name }) => [place, name]))(
    '%s compiles and runs',
    async (_, name) => {
      expect(complaints.filter((line) => line.startsWith(`${name}.mts`))).toEqual([]);
      const cwd = folderWithExamples(name);
      expectSuccess(await warmNode(join(scratch, `${name}.mjs`), [], { cwd }));
    },
  );
});

const models = blocks('yaml').filter(({ code }) => /^kind:/m.test(code));

test.each(models.map(({ place, code }) => [place, code]))('%s is a valid model', (file, code) => {
  expect(() => problemOf(readModel(code, { file }))).not.toThrow();
});

const codeOn = (name, language) =>
  blocks(language).flatMap(({ page, code }) => (page === join('apps/docs', name) ? code : []));

/** Runs a script beside the examples, with `recourse` on its path. */
function runScript(name, program, args) {
  const folder = folderWithExamples(`${basename(name)}-${program}`);
  const bin = join(root, 'packages/cli/bin/recourse.js');
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`;
  fs.writeFileSync(join(folder, 'recourse'), launcher, { mode: 0o755 });
  const result = run(program, args, folder, { PATH: folder + delimiter + process.env.PATH });
  expectSuccess(result);
  return { ...result, folder };
}

function runCommandsOf(name) {
  const script = codeOn(name, 'sh').join('');
  expect(script).toMatch(/^recourse /m);
  return runScript(name, 'bash', ['-ec', script]).stdout;
}

test('the commands for tomorrow’s orders run in order', () => {
  runCommandsOf('how-to/tomorrows-orders.md');
});

test('the tutorial’s commands run in order, and print what it shows', () => {
  const stdout = runCommandsOf('tutorial.md');
  const shown = codeOn('tutorial.md', 'text').filter((code) => /^Product[, ]+period/i.test(code));
  expect(shown).toHaveLength(2);
  for (const output of shown) expect(stdout).toContain(output);
});

test('the README shows the backtest that npm start prints', () => {
  const { code } = blocks('text').find(({ page }) => page === 'README.md');
  const command = 'recourse run examples/bakery/model.yaml examples/bakery/demand.csv';
  expect(runScript('README.md', 'sh', ['-c', command]).stdout).toBe(code);
});

describe('from another program', () => {
  const name = 'how-to/other-programs.md';

  test('the cron job leaves a file of orders', () => {
    const { folder } = runScript(name, 'sh', ['-c', codeOn(name, 'sh').join('')]);
    expect(fs.readFileSync(join(folder, 'orders/latest.csv'), 'utf8')).toMatch(/^milk,1,2026-/m);
  });

  test('Python reads the orders and an error', () => {
    const { stdout } = runScript(name, 'python3', ['-c', codeOn(name, 'python').join('\n')]);
    expect(stdout).toMatch(/^milk: order \d+ on 2026-/m);
    expect(stdout).toMatch(/^file: missing.csv/m);
  });
});
