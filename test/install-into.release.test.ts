// The README's route to the command and the libraries, from a clone of the last commit.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, jest, test } from '@jest/globals';
import { blocks } from '../apps/docs/test/blocks.js';
import { cloneInto } from './clone.js';
import { expectEveryPart, expectMainJob } from './jobs.js';
import { folder, PATIENCE, readJson, root, sh } from './user.js';

jest.setTimeout(PATIENCE);

const clone = folder();
const project = join(folder(), 'my project');
let names;

beforeAll(async () => {
  await cloneInto(clone);
  await sh(`npm run install-into -- "${project}"`, clone);
  const packages = fs.readdirSync(join(clone, 'packages'));
  names = packages.map((name) => readJson(clone, 'packages', name, 'package.json').name);
});

test('every package comes from a tarball in the project, and none from a registry', () => {
  const ours = Object.entries(readJson(project, 'package-lock.json').packages)
    .filter(([path]) => path.includes('@recourse/') && /@recourse\/[^/]+$/.test(path))
    .map(([path, { resolved }]) => [path, resolved.replace(/[^/]+\.tgz$/, '')]);
  const expected = names.map((name) => [`node_modules/${name}`, 'file:vendor/recourse/']);
  expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(expected));
});

test('the command runs the main job, and every part', async () => {
  await expectMainJob(project);
  await expectEveryPart(project);
});

test("the README's example is typed, and runs", async () => {
  const { code } = blocks('ts').find(({ page }) => page === 'README.md');
  const misuse = '// @ts-expect-error There is no such sink.\nvoid flows.bakery.nroth;\n';
  const imports = names.map((name, n) => `export * as package${n} from '${name}';\n`);
  fs.writeFileSync(join(project, 'main.ts'), code + misuse);
  fs.writeFileSync(join(project, 'all.ts'), imports.join(''));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await sh(`node "${tsc}" --strict --skipLibCheck --module nodenext main.ts all.ts`, project);
  expect(await sh('node all.js && node main.js', project)).toMatch(/^[\d.]+ [\d.]+\n$/);
});

test('the JSON Schema is where the manual says', () =>
  expect(readJson(project, 'node_modules/@recourse/formats/model.schema.json')).toEqual(
    readJson(clone, 'packages/formats/model.schema.json'),
  ));

test.each([
  ['', /Name one folder/],
  ['examples', /inside this clone/],
])('"%s" is refused as the folder', (given, reason) =>
  expect(sh(`npm run install-into -- ${given}`, clone)).rejects.toThrow(reason),
);
