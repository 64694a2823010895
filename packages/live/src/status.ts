import type { ConstraintSummary, LongTermConstraint } from '@recourse/two-stage-model';
import { ROUNDING } from '@recourse/two-stage-model/internal';
import { adviceOf, pendingOf } from './commit.js';
import { lengthOf, type Context } from './policies.js';
import { prospectOf, RECENT } from './prospect.js';
import { recordIn } from './records.js';
import { Session } from './session.js';
import { namedStock } from './stock.js';
import type { Progress, Status } from './types.js';

export function status(context: Context): Status {
  const { tables, problemAt } = context;
  const state = tables.get('state');
  const { recorded, lastDate } = state;
  const [problem, pending] = [problemAt(state), pendingOf(tables, state)];
  const horizons = tables.between('horizons', 1, state.horizon);
  const current = horizons[state.horizon - 1];
  const { summary, stock } = Session.with(context, state, (session) => ({
    summary: session.summary(),
    stock: session.policy.stock,
  }));
  const [done, horizon] = [summary.periods, lengthOf(current)];
  const records = tables
    .between('periods', Math.max(horizons[0].first, recorded - RECENT + 1), recorded)
    .map((record) => recordIn(problem, context, record));
  const sinceAmended = records.filter(({ settings }) => settings === state.settings);
  // With sales only, a shelf that has been empty throughout says nothing of what was lost.
  const isBlind =
    records.length > 0 &&
    records.every(({ sales }) =>
      sales?.values.every((sold, j) => sold === 0 && sales.soldOut?.[j]),
    );
  return {
    ...summary,
    constraints: summary.constraints.map((standing, i) => {
      const recent = sinceAmended.map(({ use, bound }) => ({ use: use[i], bound: bound[i] }));
      return {
        ...standing,
        ...course(problem.constraints[i], standing, done / horizon),
        prospect:
          isBlind && standing.direction === 'atLeast'
            ? 'uncertain'
            : prospectOf(problem.constraints[i], standing, { done, horizon, recent }),
        latestPrice: records.at(-1)?.prices[i],
      };
    }),
    horizon,
    first: current.first,
    last: current.last,
    next: recorded === current.last ? 'renew' : pending && !pending.outdated ? 'observe' : 'commit',
    period: recorded + 1,
    pending: pending && adviceOf(problem, recorded + 1, pending),
    lastDate,
    ...(stock && { stock: namedStock(problem, stock) }),
    earlier: horizons.flatMap((each) => each.summary ?? []),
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
