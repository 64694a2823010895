import type { Policy, Preview, Problem, Vector } from '@recourse/two-stage-model';
import { variableNames } from './commitments.js';
import { checkDate, checkLater } from './dates.js';
import type { State } from './documents.js';
import { ahead } from './future.js';
import { checkPeriod, checkTurn } from './order.js';
import { withPolicy, type Context } from './policies.js';
import { rowsBefore } from './records.js';
import { CALENDAR, nextOpenDay } from './stock.js';
import type { Advice, CommitOptions, Step } from './types.js';

export function commit(context: Context, options: CommitOptions): Step<Advice> {
  const { database, problem } = context;
  const state = database.get('state');
  const { date, period = state.recorded + 1 } = options;
  checkPeriod(period);
  checkDate(date);
  if (period <= state.recorded) {
    const { advised, date } = database.get('periods', period);
    return { ...adviceOf(problem, period, { commitment: advised, date }), repeated: true };
  }
  checkTurn(database, state, period);
  if (state.pending) return { ...adviceOf(problem, period, state.pending), repeated: true };
  checkLater(period, date, state.lastDate);
  return withPolicy(context, state, (policy) => {
    const pending = decide(context, state, policy, { date });
    database.put('state', { ...state, pending, snapshot: policy.snapshot() });
    return { ...adviceOf(problem, period, pending), repeated: false };
  });
}

/** Commits the next period, with all that the store knows of it and of those after it. */
export function decide(
  { database, problem }: Context,
  state: State,
  policy: Policy,
  given: Preview,
): NonNullable<State['pending']> {
  const { now, later } = ahead(state.future, given.date);
  const date =
    now.date ?? nextOpenDay(problem, () => rowsBefore(database, state.recorded + 1, CALENDAR));
  return { commitment: policy.vectors.commit(date, given.known ?? now.known, later), date };
}

export function adviceOf(
  problem: Problem,
  period: number,
  { commitment, date }: { readonly commitment: Vector; readonly date?: string },
): Advice {
  // Adding zero turns −0 into the 0 that a retry will read from JSON.
  const entries = variableNames(problem).map((name, k) => [name, commitment[k] + 0] as const);
  return { period, date, commitment: Object.fromEntries(entries) };
}
