// Follows a clone of the last commit from `npm start` to a release. Each test builds on those above.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { build } from 'esbuild';
import { cloneInto } from './clone.js';
import { expectMainJob } from './jobs.js';
import { startRegistry } from './registry.js';
import { folder, install, PATIENCE, readJson, sh } from './user.js';

jest.setTimeout(PATIENCE);

const FRESH = 'builtInTheClone';
const clone = folder();
const manifests = () =>
  fs
    .readdirSync(join(clone, 'packages'))
    .map((name) => readJson(clone, 'packages', name, 'package.json'));

let registry;
beforeAll(async () => {
  await cloneInto(clone);
  // `.ci/run` has just built every package from nothing. This makes the clone compile one itself.
  fs.appendFileSync(join(clone, 'packages/cli/src/index.ts'), `export const ${FRESH} = true;\n`);
  // A history of its own: in a shallow clone, changesets would try for ever to fetch the rest.
  fs.rmSync(join(clone, '.git'), { recursive: true });
  const git = 'git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await sh(`git init -q -b main && git add --all && ${git} commit -q -m Rehearse`, clone);
  registry = await startRegistry();
});
afterAll(() => registry?.stop());

test('npm start runs the example with only Node and npm, and leaves git clean', async () => {
  expect(await sh('npm start', clone)).toMatch(/fill rate at market .* met /);
  expect(fs.readFileSync(join(clone, 'packages/cli/dist/index.js'), 'utf8')).toContain(FRESH);
  expect(await sh('git status --porcelain', clone)).toBe('');
  expect(fs.existsSync(join(clone, 'bundle'))).toBe(false);
});

describe('a rehearsal', () => {
  const rehearse = (url) => sh(`node scripts/rehearse.js ${url}`, clone);

  test.each(['', `file://${clone}`])('refuses what is no registry on loopback (%#)', (url) =>
    expect(rehearse(url)).rejects.toThrow(/Nothing was published.*loopback/),
  );

  test('refuses settings that name another registry', async () => {
    const elsewhere = `${registry.url}elsewhere/`;
    fs.writeFileSync(join(clone, '.npmrc'), `@recourse:registry=${elsewhere}`);
    await expect(rehearse(registry.url)).rejects.toThrow(/Nothing was published.*npmrc/);
    fs.rmSync(join(clone, '.npmrc'));

    const path = join(clone, 'packages/dal/package.json');
    const manifest = { ...readJson(path), publishConfig: { registry: elsewhere } };
    fs.writeFileSync(path, JSON.stringify(manifest));
    await expect(rehearse(registry.url)).rejects.toThrow(/Nothing was published.*publishConfig/);
    await sh(`git restore "${path}"`, clone);
  });

  test('versions every package, and publishes each after those that it needs', async () => {
    await rehearse(registry.url);
    const published = new Map();
    for (const { name } of manifests()) published.set(name, await registry.lookUp(name));
    const timeOf = (name) => Date.parse(published.get(name).time.created);

    for (const { name, version } of manifests()) {
      const changelog = join(clone, name.replace('@recourse', 'packages'), 'CHANGELOG.md');
      expect(fs.readFileSync(changelog, 'utf8')).toContain(`## ${version}\n`);
      const { dependencies = {} } = published.get(name).versions[version];
      for (const needed of Object.keys(dependencies).filter((other) => published.has(other))) {
        expect(dependencies[needed]).toBe(published.get(needed)['dist-tags'].latest);
        expect(timeOf(needed)).toBeLessThan(timeOf(name));
      }
    }
  });
});

const fromRegistry = (name) => install(name, { '.npmrc': `@recourse:registry=${registry.url}` });

test('the published command runs the main job', async () => {
  await expectMainJob(await fromRegistry('@recourse/cli'));
});

/** A minified script for a browser, which leaves what `source` exports in `library`. */
async function bundle(project, source) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: project },
    globalName: 'library',
    platform: 'browser',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path);
  return { code: outputFiles[0].text, files };
}

test('core-learners installs alone, works in Node and in a bundle, and is under 5 kB', async () => {
  const project = await fromRegistry('@recourse/core-learners');
  const installed = Object.keys(readJson(project, 'node_modules/.package-lock.json').packages);
  expect(installed).toEqual(['node_modules/@recourse/core-learners']);

  const draw = 'library.random(1, "test").next()';
  const expected = (await import('@recourse/core-learners')).random(1, 'test').next();
  const program = `import * as library from '@recourse/core-learners'; console.log(${draw});`;
  fs.writeFileSync(join(project, 'main.js'), program);
  expect(Number(await sh('node main.js', project))).toBe(expected);

  const { code } = await bundle(project, "export * from '@recourse/core-learners';");
  expect(runInNewContext(`${code};${draw}`)).toBe(expected);
  expect(gzipSync(code).length).toBeLessThan(5000);
});

test('a user of DAL on the built-in simplex bundles no WebAssembly', async () => {
  const { code, files } = await bundle(
    await fromRegistry('@recourse/dal @recourse/lp-adapters @recourse/two-stage-model'),
    `import { dal } from '@recourse/dal';
     import { simplex } from '@recourse/lp-adapters';
     import { network } from '@recourse/two-stage-model';
     const problem = network({ sources: { oven: { unitCost: 1 } }, sinks: { shop: { fillRate: 0.9 } } });
     const policy = dal(problem, { horizon: 50, solver: simplex() });
     for (let period = 1; period < 50; period++) {
       policy.commit();
       policy.respond({ shop: 40 });
     }
     export const { oven } = policy.commit();`,
  );
  expect(code).not.toMatch(/WebAssembly|\.wasm/);
  expect(files.filter((path) => !path.includes('@recourse/') && path !== '<stdin>')).toEqual([]);
  expect(runInNewContext(`${code};library.oven`, { structuredClone })).toBeGreaterThan(20);
});
