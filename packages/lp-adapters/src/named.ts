import { auto } from './auto/engine.js';
import { LpError } from './errors.js';
import { highs } from './highs/engine.js';
import type { HighsOptions } from './highs/runtime.js';
import { jslp } from './jslp/engine.js';
import { simplex } from './simplex/engine.js';
import type { LpSolver } from './types.js';

/** The table of solvers. An entry here is offered by the command, and joins the conformance tests. */
const solvers = { auto, simplex, highs, jslp };

export type SolverName = keyof typeof solvers;

export const solverNames = /* @__PURE__ */ Object.keys(solvers) as readonly SolverName[];

/** The solver of that name, for a choice made in a setting or on a command line. */
export async function solverNamed(name: SolverName, options?: HighsOptions): Promise<LpSolver> {
  if (!Object.hasOwn(solvers, name)) {
    throw new LpError(`There is no solver "${name}". Use one of ${solverNames.join(', ')}.`);
  }
  return solvers[name](options);
}
