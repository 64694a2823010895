import type { ConstraintSummary, LongTermConstraint } from '@recourse/two-stage-model';
import { adviceOf } from './commit.js';
import { lengthOf, withPolicy, type Context } from './policies.js';
import { namedStock } from './stock.js';
import type { Progress, Status } from './types.js';

const ROUNDING = 1e-9;

export function status(context: Context): Status {
  const { database, problem } = context;
  const state = database.get('state');
  const { recorded, pending, lastDate } = state;
  const horizons = Array.from({ length: state.horizon }, (_, i) => database.get('horizons', i + 1));
  const current = horizons[state.horizon - 1];
  const [summary, stock] = withPolicy(
    context,
    state,
    (policy) => [policy.summary(), policy.stock] as const,
  );
  const elapsed = summary.periods / lengthOf(current);
  const latest = recorded > 0 ? database.get('periods', recorded) : undefined;
  return {
    ...summary,
    constraints: summary.constraints.map((standing, i) => ({
      ...standing,
      ...course(problem.constraints[i], standing, elapsed),
      latestPrice: latest?.prices[i],
    })),
    horizon: lengthOf(current),
    first: current.first,
    last: current.last,
    next: recorded === current.last ? 'renew' : pending ? 'observe' : 'commit',
    period: recorded + 1,
    pending: pending && adviceOf(problem, recorded + 1, pending),
    lastDate,
    ...(stock && { stock: namedStock(problem, stock) }),
    earlier: horizons.flatMap((horizon) => horizon.summary ?? []),
  };
}

/** A share or an average can be judged at any time, but a total only against the time gone. */
function course(
  constraint: LongTermConstraint,
  { target, achieved, met, direction }: ConstraintSummary,
  elapsed: number,
): Pick<Progress, 'pace' | 'onCourse'> {
  if (constraint.form !== 'total' || constraint.target === undefined) {
    return { pace: target, onCourse: met || elapsed === 0 };
  }
  const pace = target * elapsed;
  const behind = direction === 'atMost' ? achieved - pace : pace - achieved;
  return { pace, onCourse: behind <= ROUNDING * Math.max(Math.abs(pace), Math.abs(achieved)) };
}
