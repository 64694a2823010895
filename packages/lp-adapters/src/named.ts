import { auto } from './auto/engine.js';
import { LpError } from './errors.js';
import { highs } from './highs/engine.js';
import type { HighsOptions } from './highs/runtime.js';
import { jslp } from './jslp/engine.js';
import { simplex } from './simplex/engine.js';
import type { LpSolver } from './types.js';

const solvers = { auto, simplex, highs, jslp };

export type SolverName = keyof typeof solvers;

/** The solver of that name, for a choice made in a setting or on a command line. */
export async function solverNamed(name: SolverName, options?: HighsOptions): Promise<LpSolver> {
  if (!Object.hasOwn(solvers, name)) {
    throw new LpError(
      `There is no solver "${name}". Use one of ${Object.keys(solvers).join(', ')}.`,
    );
  }
  return solvers[name](options);
}
