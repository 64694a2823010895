import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { solverNamed } from '@recourse/lp-adapters';
import { answer, program, solverNames } from './checks.js';
import { list, row, setNumbers, transport } from './programs.js';

const solvers = await Promise.all(solverNames.map((name) => solverNamed(name)));
const reproducible = { reproducible: true };

/** Periods full of ties. Now and then one is infeasible, or has a coefficient that needs scaling. */
function periods(integer) {
  const rng = random(5);
  const few = (low) => low * (1 + rng.pick([2, 1])) * 1.1;
  return list(40, () => {
    const lp = { ...transport(rng, 3, 6, few), integer: list(18, (j) => integer && j % 2 === 0) };
    lp.rows[0].values[1] = [1, 0.3, 0, 3000][rng.pick([5, 1, 1, 1])];
    if (rng.next() < 0.1) lp.rows[3].lower = 1e4;
    return lp;
  });
}

function play(model, lp) {
  setNumbers(model, lp);
  model.setCoefficient(0, 1, lp.rows[0].values[1]);
  return answer(model);
}

describe.each(solvers)('$name', (solver) => {
  test.each(solver.integers ? [false, true] : [false])(
    'a model restored at any period gives the same bits (integers: %p)',
    (integer) => {
      const all = periods(integer);
      const [unbroken, saving] = list(2, () => solver.load(all[0], reproducible));
      const expected = all.map((lp) => play(unbroken, lp));
      expect(new Set(expected.map(({ status }) => status))).toEqual(
        new Set(['optimal', 'infeasible']),
      );
      all.forEach((lp, t) => {
        const restored = solver.load(all[0], reproducible);
        restored.restore(JSON.parse(JSON.stringify(saving.save())));
        expect(all.slice(t, t + 3).map((next) => play(restored, next))).toEqual(
          expected.slice(t, t + 3),
        );
        expect(play(saving, lp)).toEqual(expected[t]);
        restored.dispose();
      });
    },
  );

  test.each([0, 10])('a model goes back to its state after %p periods', (start) => {
    const all = periods(false);
    const model = solver.load(all[0], reproducible);
    all.slice(0, start).forEach((lp) => play(model, lp));
    const state = model.save();
    const first = all.map((lp) => play(model, lp));
    model.restore(state);
    expect(all.map((lp) => play(model, lp))).toEqual(first);
  });

  test('a solve that is not optimal leaves the state as it was', () => {
    const model = solver.load(program([1, 2], [row([1, -1], 1, Infinity)]), reproducible);
    model.solve();
    const state = model.save();
    model.setCost(1, -2);
    expect(model.solve()).toBe('unbounded');
    model.setBounds(0, 0, 0.5);
    expect(model.solve()).toBe('infeasible');
    expect(model.save()).toEqual(state);
  });

  test('a state from before a row was added still restores', () => {
    const model = solver.load(program([1, 2], [row([1, 1], 4, Infinity)]), reproducible);
    model.solve();
    const state = model.save();
    model.addRow(row([1, 0], 0, 3));
    const first = answer(model);
    model.restore(state);
    expect(answer(model)).toEqual(first);
    expect(first.values).toEqual([3, 1]);
  });
});
