import { orderLine, stockIn } from '@recourse/backtest/internal';
import { datesAfter } from '@recourse/formats';
import { InputError, type Explanation, type Problem, type Stock } from '@recourse/two-stage-model';
import { CALENDAR_ROWS, isFar } from './calendar.js';
import { variableNames } from './commitments.js';
import { checkDate, checkLater, dateFrom, gap } from './dates.js';
import type { Pending, State, Told } from './documents.js';
import { checkPeriod, checkTurn } from './order.js';
import type { Context } from './policies.js';
import { renamed } from './records.js';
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
  const told = { date: dateFrom(state, options.date, tables.find('pending')?.told.date) };
  checkLater(period, told.date, state.lastDate);
  const pending = advise(context, state, told);
  tables.put('pending', pending);
  return { ...adviceOf(problemAt(state), period, pending), repeated: false };
}

/** What the policy advises for the next period, with its reasons. */
export const advise = (context: Context, state: State, told: Told): Pending =>
  Session.with(context, state, (session) => {
    const explanations: Explanation[] = [];
    const { commitment, date } = session.decide(told, (given) => explanations.push(given));
    const [[explanation], { stock }] = [explanations, session.policy];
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

/** As a period is taken back, the advice for those after it waits, since it may have been ordered. */
export function holdAdvice(tables: Tables, { settings }: State): void {
  const held = tables.ids('pending').map((id) => [id, tables.get('pending', id)] as const);
  tables.remove('pending');
  for (const [id, advice] of held) {
    tables.put('pending', id === 1 ? { ...advice, settings } : advice, id + 1);
  }
}

/** Once a period is recorded, gives the advice that was held for the next, which is now due. */
export function nextAdvice(
  { tables, problemAt }: Context,
  state: Session['state'],
): Pending | undefined {
  const held = tables.ids('pending').map((id) => [id, tables.get('pending', id)] as const);
  if (held.length > 0) tables.remove('pending');
  for (const [id, advice] of held) if (id > 2) tables.put('pending', advice, id - 1);
  const due = held.find(([id]) => id === 2)?.[1];
  if (!due) return undefined;
  const [from, to] = [due, state].map((each) => variableNames(problemAt(each)));
  // Its date may have followed from a wrong one in the row that was taken back.
  const [{ lastDate }, { date: planned }] = [state, due.told];
  const fits = planned && lastDate && gap(planned, lastDate) > 0 && !isFar(lastDate, planned, []);
  const told = { date: fits ? planned : undefined };
  const advice = { commitment: renamed(due.commitment, from, to), ...told, told, outdated: true };
  tables.put('pending', advice);
  return advice;
}
