import type { Mps } from '@recourse/formats';
import type { LpSolver } from '@recourse/lp-adapters';
import { SolverError, type Named } from '@recourse/two-stage-model';
import { findClash } from './conflict.js';
import { conflictOf, type Conflict } from './reason.js';

export type SolveStatus = 'optimal' | 'infeasible' | 'unbounded';

/** Plain JSON. `objective`, in the file's own sense, and `values` are null unless it is optimal. */
export interface MpsSolution {
  readonly status: SolveStatus;
  readonly objective: number | null;
  readonly values: Named | null;
  /** Present where it is infeasible, and says why. */
  readonly conflict?: Conflict;
}

export function solveMps(mps: Mps, { solver }: { readonly solver: LpSolver }): MpsSolution {
  const model = solver.load(mps);
  try {
    const status = model.solve();
    if (status === 'failed') {
      throw new SolverError(
        `The ${solver.name} solver gave no reliable answer. ` +
          'Try another solver, or units that bring the numbers in the file closer together.',
      );
    }
    if (status === 'infeasible') {
      return { status, objective: null, values: null, conflict: explain(mps, solver) };
    }
    if (status !== 'optimal') return { status, objective: null, values: null };
    return {
      status,
      objective: mps.constant + (mps.sense === 'maximize' ? -model.objective : model.objective),
      values: Object.fromEntries(mps.variableNames.map((name, j) => [name, model.values[j] + 0])),
    };
  } finally {
    model.dispose();
  }
}

function explain(mps: Mps, solver: LpSolver): Conflict {
  const rowLabels = mps.rowNames.map((name) => ({ name }));
  const variableLabels = mps.variableNames.map((name) => ({ name }));
  return conflictOf({ ...mps, rowLabels, variableLabels }, findClash(mps, solver));
}
