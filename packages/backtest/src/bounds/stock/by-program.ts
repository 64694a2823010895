import type { LpSolver } from '@recourse/lp-adapters';
import { sum } from '@recourse/two-stage-model/internal';
import type { Horizon, Optimum } from './horizon.js';
import { stockProgram } from './program.js';

/** A shortfall below this share of its target is the solver's rounding. */
const SOLVER_ERROR = 1e-7;

/** Solves the horizon's linear program. Undefined where the solver cannot vouch for an answer. */
export function optimumByProgram(horizon: Horizon, solver: LpSolver): Optimum | undefined {
  const { constraints, bounds } = horizon;
  const { cost, lower, upper, rows, offset } = stockProgram(horizon);
  const first = rows.length - constraints.length;
  // Each constraint gets a shortfall, as a share of its bound, which at first is held to zero.
  const shortfalls = constraints.map((_, i) => cost.length + i);
  const zeros = constraints.map(() => 0);
  const lp = solver.load({
    cost: [...cost, ...zeros],
    lower: [...lower, ...zeros],
    upper: [...upper, ...zeros],
    rows: rows.map((row, r) => {
      if (r < first) return row;
      const size = Math.abs(bounds[r - first]) || 1;
      return {
        ...row,
        columns: [...row.columns, shortfalls[r - first]],
        values: [...row.values, -size],
      };
    }),
  });
  try {
    let status = lp.solve();
    let conflict: string[] = [];
    if (status === 'infeasible') {
      // The nearest plan has the least shortfall, and then the least cost. A hard limit never gives.
      cost.forEach((_, j) => lp.setCost(j, 0));
      shortfalls.forEach((j, i) => {
        lp.setCost(j, 1);
        if (!constraints[i].hard) lp.setBounds(j, 0, Infinity);
      });
      if (lp.solve() !== 'optimal') return undefined;
      const binds = (i: number): boolean => -lp.duals[first + i] * (bounds[i] || 1) > SOLVER_ERROR;
      conflict = constraints.filter((_, i) => binds(i)).map(({ name }) => name);
      const least = shortfalls.map((j) => lp.values[j]);
      cost.forEach((each, j) => lp.setCost(j, each));
      shortfalls.forEach((j, i) => {
        lp.setCost(j, 0);
        lp.setBounds(j, 0, least[i] > 0 ? least[i] + SOLVER_ERROR : 0);
      });
      status = lp.solve();
    }
    if (status !== 'optimal') return undefined;
    const excess = rows
      .slice(first)
      .map((row) => sum(row.columns.map((j, n) => row.values[n] * lp.values[j])) - row.upper);
    return { cost: lp.objective + offset, excess, conflict };
  } finally {
    lp.dispose();
  }
}
