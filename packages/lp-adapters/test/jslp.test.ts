import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { loadLibrary } from '../src/jslp/propose.js';
import { Program } from '../src/program.js';
import { ScaledProgram } from '../src/scaled.js';
import { optimise } from '../src/simplex/optimise.js';
import { Tableau } from '../src/simplex/tableau.js';
import { list, mixed } from './programs.js';

const propose = await loadLibrary();

// The guard would hide a broken translation, by solving everything itself.
test("the library's own basis is nearly always the optimal one", () => {
  const rng = random(12);
  const kept = list(300, () => new Program(mixed(rng, 8))).flatMap((program) => {
    const scaled = new ScaledProgram(program, 0);
    scaled.refresh();
    const basis = propose(scaled);
    const tableau = new Tableau(program);
    tableau.status.set(basis);
    tableau.readMatrix(program);
    tableau.readNumbers(program);
    if (optimise(tableau) !== 'optimal') return [];
    return basis.length > 0 && basis.every((code, j) => (code === 1) === (tableau.status[j] === 1));
  });
  expect(kept.length).toBeGreaterThan(100);
  expect(kept.filter(Boolean).length / kept.length).toBeGreaterThan(0.95);
});
