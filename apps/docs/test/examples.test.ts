// The examples of the manual and the READMEs, run as a reader would run them: on the built packages.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { problemOf, readModel } from '@recourse/formats';
import { blocks, root } from './blocks.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'recourse-docs-'));
fs.symlinkSync(join(root, 'apps/docs/node_modules'), join(scratch, 'node_modules'), 'junction');
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function folderWithExamples(name) {
  const folder = join(scratch, name);
  fs.cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  return folder;
}

const run = (program, args, cwd) =>
  spawnSync(program, args, { cwd, encoding: 'utf8', timeout: 100_000 });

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

  test.each(programs.map(({ place, name }) => [place, name]))('%s compiles and runs', (_, name) => {
    expect(complaints.filter((line) => line.startsWith(`${name}.mts`))).toEqual([]);
    expectSuccess(run(process.execPath, [join(scratch, `${name}.mjs`)], folderWithExamples(name)));
  });
});

const models = blocks('yaml').filter(({ code }) => /^kind:/m.test(code));

test.each(models.map(({ place, code }) => [place, code]))('%s is a valid model', (file, code) => {
  expect(() => problemOf(readModel(code, { file }))).not.toThrow();
});

test("the tutorial's commands run in order", () => {
  const lines = blocks('sh')
    .filter(({ page }) => page === join('apps/docs/tutorial.md'))
    .flatMap(({ code }) => code.split('\n'));
  expect(lines.some((line) => line.startsWith('recourse '))).toBe(true);

  const script = ['recourse() { "$NODE" "$BIN" "$@"; }', 'NODE=$0 BIN=$1', ...lines].join('\n');
  const bin = join(root, 'packages/cli/bin/recourse.js');
  expectSuccess(
    run('bash', ['-ec', script, process.execPath, bin], folderWithExamples('tutorial')),
  );
});
