import { simplex, type LpSolver } from '@recourse/lp-adapters';
import type { LinearProblem, Row } from '@recourse/two-stage-model';
import { hasStock } from '../stock-problem.js';
import { refuseEmpty } from './first-stage.js';
import { leadTimeWarnings } from './lead-time.js';
import { limitWarnings } from './limits.js';
import { coefficientRanges, rangeWarning, type Range } from './ranges.js';
import { stockWarnings } from './stock-keys.js';

export interface CheckOptions {
  /** The periods to be decided. Without them, numbers read from a column are not checked. */
  readonly rows?: readonly Row[];
  /** Default: the number of rows. */
  readonly horizon?: number;
  readonly solver?: LpSolver;
}

export interface ModelCheck {
  readonly ranges: readonly Range[];
  readonly warnings: readonly string[];
}

/**
 * The checks that cost far less than a run: numbers that endanger the solver, and limits that the
 * model's own bounds break. Throws a `ModelError` where no commitment is allowed at all.
 */
export function checkModel(problem: LinearProblem, options: CheckOptions = {}): ModelCheck {
  const { rows, horizon = rows?.length, solver = simplex() } = options;
  refuseEmpty(problem.firstStage, solver);
  const ranges = coefficientRanges(problem, rows ?? []);
  const risks = ranges.filter(({ risky }) => risky).map(rangeWarning);
  const waits = hasStock(problem) && rows?.length ? leadTimeWarnings(problem, rows) : [];
  return {
    ranges,
    warnings: [
      ...limitWarnings(problem, solver, horizon),
      ...waits,
      ...(hasStock(problem) ? stockWarnings(problem) : []),
      ...risks,
    ],
  };
}
