// Installs the last commit, not the working tree.
import { beforeAll, expect, test } from '@jest/globals';
import { expectEveryPart, expectMainJob } from './jobs.js';
import { install, PATIENCE, readJson, root, sh } from './user.js';

let project;
beforeAll(async () => {
  project = await install(`"git+file://${root.replace(/\/$/, '')}"`);
}, PATIENCE);

test('an install from git runs the main job', () => expectMainJob(project));

test('it has threads, solvers, workbooks and stores', () => expectEveryPart(project));

test('it gives the version of the command', async () => {
  const { version } = readJson(root, 'packages/cli/package.json');
  expect(await sh('node_modules/.bin/recourse --version', project)).toBe(`${version}\n`);
});
