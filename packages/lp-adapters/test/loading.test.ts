import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { auto, highs } from '@recourse/lp-adapters';
import { build } from 'esbuild';
import loader from 'highs';
import { answer, expectOptimal, program, solveOnce } from './checks.js';
import { row, transport } from './programs.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const wasm = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
const wasmUrl = `data:application/wasm;base64,${wasm.toString('base64')}`;

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0].text;
}

/** Runs a script, bundled, in a Node process of its own, and returns what it prints as JSON. */
async function run(script) {
  const input = await bundle(`import { auto, highs } from './src/index.ts'; ${script}`);
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { input, cwd: root }));
}

// The relaxation of the second is unbounded, so only HiGHS can settle it.
const programs = `
  const easy = { cost: [-1], lower: [0], upper: [9], integer: [true], rows: [{ columns: [0], values: [2], lower: 0, upper: 5 }] };
  const hard = { ...easy, upper: [Infinity], rows: [] };`;

test('a bundle of the simplex holds nothing of the other solvers', async () => {
  const code = await bundle(`export { simplex } from './src/index.ts';`);
  expect(code).toContain('SimplexEngine');
  expect(code).not.toMatch(/WebAssembly|_Highs_|javascript-lp-solver|import\(/);
});

test('auto compiles HiGHS in the middle of the first solve that needs it, and only once', async () => {
  const log = await run(`${programs}
    const log = [];
    const construct = (target, input) => (log.push('compile'), new target(...input));
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct });
    const solver = await auto();
    for (const lp of [easy, hard]) log.push(solver.load(lp).solve());
    await new Promise((resolve) => setTimeout(resolve));
    log.push((await highs()).load(easy).solve());
    console.log(JSON.stringify(log));`);
  expect(log).toEqual(['optimal', 'compile', 'unbounded', 'optimal']);
});

test('outside Node, auto does what it can alone and says what it lacks', async () => {
  const log = await run(`${programs}
    process.getBuiltinModule = undefined;
    const solver = await auto();
    const log = [solver.load(easy).solve(), await highs().catch(String)];
    try { solver.load(hard).solve(); } catch (error) { log.push(String(error)); }
    console.log(JSON.stringify(log));`);
  const advice = expect.stringMatching(/^LpError: .*a loader and a wasmUrl/);
  expect(log).toEqual(['optimal', advice, advice]);
});

test('HiGHS loads from a URL', async () => {
  const solver = await highs({ loader, wasmUrl });
  expect(solveOnce(solver, program([2], [row([1], 3, 4)])).objective).toBe(6);
  await expect(highs({ loader, wasmUrl: 'data:,text' })).rejects.toThrow(
    /did not load from data:,text/,
  );
  await expect(highs({ wasmUrl })).rejects.toThrow(/both a loader and a wasmUrl/);
});

test('a crash inside HiGHS fails one solve, and every model then carries on', async () => {
  let crashes = 0;
  const crashing = (settings) => {
    const { instantiateWasm } = settings;
    settings.instantiateWasm = (imports, receive) =>
      instantiateWasm(imports, (instance) => {
        receive(instance);
        const solve = settings._Highs_run;
        settings._Highs_run = (model) => {
          if (crashes-- > 0) throw new WebAssembly.RuntimeError('unreachable');
          return solve(model);
        };
      });
    return loader(settings);
  };
  const solver = await highs({ loader: crashing, wasmUrl: `${wasmUrl}#crashing` });
  const models = [1, 2].map((cost) => solver.load(program([cost], [row([1], 3, 4)])));
  models.forEach((model) => model.solve());
  crashes = 1;
  expect(models[0].solve()).toBe('failed');
  expect(models.map((model) => answer(model).objective)).toEqual([3, 6]);
});

test('auto gives a large program to HiGHS', async () => {
  const lp = transport(random(13), 20, 900);
  const model = (await auto()).load(lp);
  expect(model.solve()).toBe('optimal');
  expectOptimal(lp, model);
  expect(model.save().highs).toHaveLength(18_920);
});
