import { savedBasis } from '../basis.js';
import { solverOf } from '../model.js';
import { ScaledProgram } from '../scaled.js';
import { SimplexEngine } from '../simplex/engine.js';
import type { LpSolver } from '../types.js';
import { loadLibrary } from './propose.js';

/**
 * javascript-lp-solver, guarded. The library solves each program from cold, with a limit on its
 * pivots, and only its final basis is taken. The simplex proves that basis optimal, which yields
 * the duals, or carries on from it where the library was wrong. It takes no integers.
 */
export async function jslp(): Promise<LpSolver> {
  const propose = await loadLibrary();
  return solverOf({ name: 'jslp', integers: false }, (program) => {
    const scaled = new ScaledProgram(program, 0);
    const checker = new SimplexEngine(program);
    return {
      solve(solution) {
        scaled.refresh();
        checker.startFrom(propose(scaled));
        return checker.explore(solution);
      },
      save: () => ({ jslp: [] }),
      restore: (state) => void savedBasis(state, 'jslp', program),
      dispose: () => undefined,
    };
  });
}
