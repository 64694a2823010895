// Whether the targets can be reached together on a table, even with every row known in advance.
import { simplex, type LpSolver } from '@recourse/lp-adapters';
import { InfeasibleError, InputError, type Problem, type Row } from '@recourse/two-stage-model';
import { clairvoyant, type Hindsight } from '../bounds/hindsight.js';
import type { Standing } from '../bounds/standings.js';
import { hasStock } from '../stock-problem.js';
import { inForm } from '../numbers.js';
import { targetLabel } from '../words.js';
import { withBestOpening } from './lead-time.js';

const MOST_LISTED = 8;

/** The clairvoyant plan. A row that has no response under any commitment is named in the error. */
export function checkReach(
  problem: Problem,
  rows: readonly Row[],
  solver: LpSolver = simplex(),
): Hindsight {
  if (hasStock(problem)) return clairvoyant(withBestOpening(problem, rows), rows, solver);
  try {
    return clairvoyant(problem, rows, solver);
  } catch (error) {
    throw (error instanceof InputError && impossiblePeriod(problem, rows, solver)) || error;
  }
}

function impossiblePeriod(
  problem: Problem,
  rows: readonly Row[],
  solver: LpSolver,
): InfeasibleError | undefined {
  const commitment = problem.firstStage.variables.map(
    ({ lower, upper }) => [upper, lower].find(Number.isFinite) ?? 0,
  );
  const prices = problem.constraints.map(() => 0);
  const failsAlone = (row: Row): boolean => {
    try {
      clairvoyant(problem, [row], solver);
      return false;
    } catch (error) {
      return error instanceof InputError;
    }
  };
  const stages = problem.open({ horizon: rows.length, solver });
  try {
    const at = rows.findIndex(
      (row) => 'infeasible' in stages.respond(commitment, row.values, prices) && failsAlone(row),
    );
    if (at < 0) return undefined;
    return new InfeasibleError(at + 1, stages.conflict?.(commitment, rows[at].values) ?? []);
  } finally {
    stages.dispose?.();
  }
}

/** Says which targets are at odds, and how near the nearest plan comes. */
export function unreachableWarning({
  conflict,
  constraints,
}: Pick<Hindsight, 'conflict' | 'constraints'>): string {
  const nearest = constraints.filter(({ met }) => !met).map(shortOf);
  return (
    `${listed(conflict.map(targetLabel))} cannot be reached${conflict.length > 1 ? ' together' : ''}, ` +
    'even with perfect foresight. ' +
    (nearest.length > 0 ? `The nearest plan gives ${listed(nearest)}. ` : '') +
    'Lower a target, or raise a limit such as a max or a budget.'
  );
}

function shortOf({ name, form, target, achieved }: Standing): string {
  const show = (value: number, digits: number): string =>
    inForm(value, form, form === 'share' ? digits : digits + 2);
  let digits = 4;
  while (digits < 12 && show(target, digits) === show(achieved, digits)) digits++;
  return `${targetLabel(name)} ${show(achieved, digits)} (wanted ${show(target, digits)})`;
}

const listed = (items: readonly string[]): string =>
  items.slice(0, MOST_LISTED).join(', ') +
  (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '');
