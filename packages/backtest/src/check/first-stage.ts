import type { Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import { ModelError, type FirstStage } from '@recourse/two-stage-model';

/** Naming a conflict takes a solve for each row, so rows past this many are named untested. */
const MOST_SIFTED = 300;

/** The least of `cost · commitment`: Infinity where there is no commitment. */
export function leastOver(
  { variables, rows = [] }: FirstStage,
  cost: Vector,
  solver: LpSolver,
): number {
  const lower = variables.map((variable) => variable.lower);
  const upper = variables.map((variable) => variable.upper);
  if (rows.length === 0) {
    return cost.reduce((sum, c, k) => sum + (c && c * (c > 0 ? lower[k] : upper[k])), 0);
  }
  const integer = variables.map((variable) => solver.integers && variable.integer === true);
  const lp = solver.load({ cost, lower, upper, integer, rows });
  try {
    const status = lp.solve();
    if (status === 'optimal') return lp.objective;
    return status === 'infeasible' ? Infinity : -Infinity;
  } finally {
    lp.dispose();
  }
}

/** Refuses a first stage that allows no commitment, and names constraints that are at odds. */
export function refuseEmpty({ variables, rows = [] }: FirstStage, solver: LpSolver): void {
  const free = variables.map(() => 0);
  const isEmpty = (kept: typeof rows): boolean =>
    leastOver({ variables, rows: kept }, free, solver) === Infinity;
  if (!isEmpty(rows)) return;
  let conflict = rows;
  for (const row of rows.slice(0, MOST_SIFTED)) {
    const others = conflict.filter((other) => other !== row);
    if (isEmpty(others)) conflict = others;
  }
  throw new ModelError(
    ['firstStage', 'constraints'],
    `no commitment within its bounds meets ${conflict.map(({ name }) => name).join(' and ')}. ` +
      'Loosen a constraint or a bound.',
  );
}
