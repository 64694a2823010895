import { expect } from '@jest/globals';
import { activity } from './programs.js';

/**
 * Proves a model's answer optimal with no other solver: it is feasible, its duals price every
 * column exactly, and the dual objective meets its cost.
 */
export function expectOptimal(program, model, tolerance = 1e-8) {
  const { values, duals, reducedCosts, objective } = model;
  const faults = [];
  const unpriced = [...program.cost];
  let dualObjective = 0;
  let size = 1;
  const price = (dual, lower, upper) => {
    const bound = dual > 0 ? lower : upper;
    if (Math.abs(dual) <= tolerance && !Number.isFinite(bound)) return;
    dualObjective += dual * bound;
    if (Number.isFinite(bound)) size += Math.abs(dual * bound);
  };
  program.rows.forEach((row, i) => {
    const level = activity(row, values);
    const terms = row.columns.reduce((sum, j, k) => sum + Math.abs(row.values[k] * values[j]), 1);
    if (!(Math.max(row.lower - level, level - row.upper) <= tolerance * terms))
      faults.push(`row ${i}`);
    row.columns.forEach((j, k) => (unpriced[j] -= duals[i] * row.values[k]));
    price(duals[i], row.lower, row.upper);
  });
  const largestDual = Math.max(1, ...duals.map(Math.abs));
  values.forEach((x, j) => {
    if (!(x >= program.lower[j] && x <= program.upper[j]) || Object.is(x, -0))
      faults.push(`value ${j}`);
    if (!(Math.abs(unpriced[j] - reducedCosts[j]) <= tolerance * largestDual))
      faults.push(`price ${j}`);
    price(reducedCosts[j], program.lower[j], program.upper[j]);
  });
  const cost = program.cost.reduce((sum, c, j) => sum + c * values[j], 0);
  if (!(Math.abs(cost - objective) <= tolerance * size)) faults.push('objective');
  if (!(Math.abs(dualObjective - objective) <= tolerance * size)) faults.push('duality gap');
  expect(faults).toEqual([]);
}

export function expectNear(actual, expected, tolerance = 1e-9, floor = 0) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * (Math.abs(expected) + floor));
}

/** Solves, and copies all that a caller can read. */
export function answer(model) {
  const status = model.solve();
  if (status !== 'optimal') return { status };
  const { objective, values, duals, reducedCosts } = model;
  return {
    status,
    objective,
    values: [...values],
    duals: [...duals],
    reducedCosts: [...reducedCosts],
  };
}

export function solveOnce(solver, program) {
  const model = solver.load(program);
  const result = answer(model);
  model.dispose();
  return result;
}

/** A program whose variables are at least 0 unless `bounds` says otherwise. */
export const program = (cost, rows, bounds = {}) => ({
  cost,
  lower: cost.map(() => 0),
  upper: cost.map(() => Infinity),
  rows,
  ...bounds,
});

export { solverNames } from '@recourse/lp-adapters';
