import { simplex, type LinearProgram } from '@recourse/lp-adapters';
import { SolverError } from '@recourse/two-stage-model';

/** Solves, once, a program that is built to have an optimum. */
export function solveProgram(program: LinearProgram): { objective: number; duals: number[] } {
  const lp = simplex().load(program);
  try {
    const status = lp.solve();
    if (status === 'optimal') return { objective: lp.objective, duals: [...lp.duals] };
    throw new SolverError(`A program that should have an optimum came out ${status}.`);
  } finally {
    lp.dispose();
  }
}
