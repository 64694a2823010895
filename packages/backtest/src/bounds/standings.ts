import type { Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import { boundOf, isLinear, type Problem, type Row } from '@recourse/two-stage-model';
import type { ConstraintSummary, Sense } from '@recourse/two-stage-model';

export type Standing = Omit<ConstraintSummary, 'price'>;

/** States each constraint's total excess over some rows in the form in which the model gave it. */
export function standings(
  problem: Problem,
  rows: readonly Row[],
  excess: Vector,
  solver: LpSolver,
): Standing[] {
  const bounds = totalBounds(problem, rows, solver);
  return problem.constraints.map(({ name, direction, form, target: stated }, i) => {
    const per = { share: stated ? bounds[i] / stated : 0, average: rows.length, total: 1 }[form];
    const target = stated ?? bounds[i] / per;
    const beyond = per === 0 ? 0 : excess[i] / per;
    const achieved = direction === 'atMost' ? target + beyond : target - beyond;
    return { name, target, achieved, met: beyond <= 1e-9 * Math.abs(target), direction, form };
  });
}

interface Result {
  readonly objective: number;
  readonly constraints: readonly Standing[];
}

/** The misses of a result, each as a share of its target, added up. */
const missed = ({ constraints }: Result): number =>
  constraints.reduce(
    (sum, { met, target, achieved }) =>
      sum + (met ? 0 : Math.abs((achieved - target) / (target || 1))),
    0,
  );

/** The result that comes nearest to its targets, and of those the one with the best total. */
export function bestOf<Each extends Result>(results: readonly Each[], sense: Sense): Each {
  const sign = sense === 'maximize' ? -1 : 1;
  return results.toSorted((a, b) => missed(a) - missed(b) || sign * (a.objective - b.objective))[0];
}

function totalBounds(problem: Problem, rows: readonly Row[], solver: LpSolver): Vector {
  const horizon = rows.length;
  if (isLinear(problem)) {
    return problem.form.longTerm.map((row) =>
      rows.reduce((sum, { values }) => sum + boundOf(row, values, horizon), 0),
    );
  }
  // A problem of the user's own tells a period's bounds only by responding.
  const stages = problem.open({ horizon, solver });
  const least = problem.firstStage.variables.map(({ lower, upper }) =>
    Math.max(lower, Math.min(0, upper)),
  );
  const free = problem.constraints.map(() => 0);
  const totals = [...free];
  for (const { values } of rows) {
    const result = stages.respond(least, values, free);
    if ('bound' in result) result.bound.forEach((bound, i) => (totals[i] += bound));
  }
  stages.dispose?.();
  return totals;
}
