import { orderLine, stockIn } from '@recourse/backtest/internal';
import { datesAfter } from '@recourse/formats';
import { InputError, type Explanation, type Problem, type Stock } from '@recourse/two-stage-model';
import { CALENDAR_ROWS } from './calendar.js';
import { variableNames } from './commitments.js';
import { checkDate, checkLater } from './dates.js';
import type { Pending, State, Told } from './documents.js';
import { checkPeriod, checkTurn } from './order.js';
import type { Context } from './policies.js';
import { firstPeriod, lastRows } from './rows.js';
import { Session } from './session.js';
import type { Tables } from './tables.js';
import type { Advice, CommitOptions, Step } from './types.js';

/** The advice that a period has had already, if it has. That needs no write access. */
export function earlierAdvice(context: Context, options: CommitOptions): Step<Advice> | undefined {
  const { tables, problemAt } = context;
  const state = tables.get('state');
  const { period = state.recorded + 1 } = options;
  checkPeriod(period);
  checkDate(options.date);
  if (period <= state.recorded) {
    if (period < firstPeriod(context)) throw new InputError(`It joined after period ${period}.`);
    const record = tables.get('periods', period);
    const advice = adviceOf(problemAt(record), period, { ...record, commitment: record.advised });
    return { ...advice, repeated: true };
  }
  checkTurn(tables, state, period);
  const given = pendingOf(tables, state);
  if (!given || given.outdated) return undefined;
  return { ...adviceOf(problemAt(state), period, given), repeated: true };
}

/**
 * Only the advice is written. The policy comes to it again when the outcome is observed, so its
 * state stays that of the period's start, where a count or an amendment can still reach it.
 */
export function commit(context: Context, options: CommitOptions): Step<Advice> {
  const earlier = earlierAdvice(context, options);
  if (earlier) return earlier;
  const { tables, problemAt } = context;
  const state = tables.get('state');
  const period = state.recorded + 1;
  const told = { date: options.date ?? tables.find('pending')?.told.date };
  checkLater(period, told.date, state.lastDate);
  const pending = advise(context, state, told);
  tables.put('pending', pending);
  return { ...adviceOf(problemAt(state), period, pending), repeated: false };
}

/** What the policy advises for the next period, with its reasons. */
export const advise = (context: Context, state: State, told: Told): Pending =>
  Session.with(context, state, (session) => {
    const [explanations, { stock }] = [new Array<Explanation>(), session.policy];
    const { commitment, date } = session.decide(told, (given) => explanations.push(given));
    const [explanation] = explanations;
    const basis =
      stock && explanation && basisOf(session, { commitment, date }, stock, explanation);
    return { commitment, date, told, basis };
  });

function basisOf(
  { context, state, period, policy: { problem } }: Session,
  { commitment, date }: Pick<Pending, 'commitment' | 'date'>,
  stock: Stock,
  explanation: Explanation,
): Pending['basis'] {
  const past = lastRows(context, state, CALENDAR_ROWS).flatMap((row) => row.date ?? []);
  const reach = problem.dynamics?.reach ?? 1;
  const dates =
    date === undefined ? datesAfter(past, reach) : [date, ...datesAfter([...past, date], reach)];
  return {
    ...(dates[0] && { date: dates[0] }),
    ...explanation.range,
    ...stockIn(problem, [stock]),
    ...orderLine(problem, commitment, explanation, (wait) => dates[wait] ?? period + wait),
  };
}

export function adviceOf(
  problem: Problem,
  period: number,
  { commitment, date, basis }: Pick<Pending, 'commitment' | 'date' | 'basis'>,
): Advice {
  // Adding zero turns −0 into the 0 that a retry will read from JSON.
  const entries = variableNames(problem).map((name, k) => [name, commitment[k] + 0] as const);
  return { period, date, commitment: Object.fromEntries(entries), ...basis };
}

/** A store of version 1 that is only read still has it in its state. */
export const pendingOf = (tables: Tables, state: State): Omit<Pending, 'told'> | undefined =>
  tables.find('pending') ?? state.pending;

/**
 * Lets `commit` decide again, and gives the advice that was waiting. That advice is not dropped: it
 * may have been acted on, and `observe` takes it as made unless newer advice is asked for.
 */
export function outdate(tables: Tables): Pending | undefined {
  const pending = tables.find('pending');
  if (pending) tables.put('pending', { ...pending, outdated: true });
  return pending;
}
