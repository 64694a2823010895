// An item that has no row in the catalogue's latest periods. Its days go by all the same.
import { datesAfter } from '@recourse/formats';
import { CALENDAR_ROWS, hasMissed, skippedTo } from '../calendar.js';
import { gap } from '../dates.js';
import type { Member } from '../documents.js';
import type { Sorted } from '../match.js';
import type { Context } from '../policies.js';
import { firstPeriod, lastRows } from '../rows.js';
import { Session } from '../session.js';
import type { Observation } from '../types.js';
import { Tally, type ItemRegister } from './register.js';

/** Whether an item has missed the latest period. Its advice would be for that one, and be ordered twice. */
export function isBehind({ head: { front } }: ItemRegister, context: Context): boolean {
  const state = context.tables.get('state');
  if (state.lastDate === undefined || front.date === undefined)
    return state.recorded < front.period;
  return (
    gap(front.date, state.lastDate) > 0 &&
    hasMissed(lastRows(context, state, CALENDAR_ROWS), front.date)
  );
}

/** For an item with stock that is behind: its first date after the catalogue's last. */
export function dateIfBehind(register: ItemRegister, context: Context): string | undefined {
  const [state, { date: front }] = [context.tables.get('state'), register.head.front];
  if (front === undefined || !context.problemAt(state).dynamics || !isBehind(register, context))
    return undefined;
  const rows = lastRows(context, state, CALENDAR_ROWS);
  const dates = rows.flatMap(({ date }) => date ?? []);
  // The periods that it has skipped, the catalogue's last and the next, with a week to spare.
  const ahead = datesAfter(dates, skippedTo(rows, front) + 9);
  return ahead.find((date) => gap(date, front) > 0);
}

/** Notes that an item got no advice, so that no order is assumed when its rows do come. */
export function leaveOut(register: ItemRegister, id: number, { tables }: Context): void {
  const [{ date }, { lastDate }] = [register.head.front, tables.get('state')];
  const { unadvised } = register.member(id);
  if (date === undefined || lastDate === undefined || unadvised?.[1] === date) return;
  const goesOn = unadvised && gap(unadvised[1], lastDate) >= 0 && gap(unadvised[0], date) < 0;
  register.update(id, { unadvised: [goesOn ? unadvised[0] : date, date] });
}

/** The dates of the new rows for whose periods `commit` left the item out. */
export function unadvisedDates(
  { unadvised }: Member,
  { tables, problemAt }: Context,
  rows: readonly Observation[],
): Set<string> {
  const state = tables.get('state');
  if (!unadvised || !problemAt(state).dynamics) return new Set();
  const [first, last] = unadvised;
  return new Set(
    rows.flatMap(({ date }, t) => {
      const before = t > 0 ? rows[t - 1].date : state.lastDate;
      return date && before && gap(date, first) > 0 && gap(before, last) <= 0 ? date : [];
    }),
  );
}

/** An item's opening stock is that of the catalogue's first night, even if it has no row then. */
export function dateOpenings(register: ItemRegister, news: ReadonlyMap<number, Sorted>): void {
  const startOf = (id: number) => news.get(id)?.fresh.at(0)?.date;
  const active = register.active();
  const [date] = [...new Set(active.flatMap((id) => startOf(id) ?? []))].sort(gap);
  if (date === undefined) return;
  for (const id of active.filter((each) => startOf(each) !== date)) {
    // An item that cannot be read is reported when it has a row, or is advised.
    register.attempt(new Tally(), register.member(id).name, () => {
      const context = register.context(id);
      const state = context.tables.get('state');
      const isOpening = state.recorded < firstPeriod(context) && !state.gap;
      if (!isOpening || !state.lastDate || gap(date, state.lastDate) <= 0) return;
      if (context.tables.find('pending') || !context.problemAt(state).dynamics) return;
      if (!hasMissed(lastRows(context, state, CALENDAR_ROWS), date)) return;
      Session.with(context, state, (session) => {
        session.add({ kind: 'count', count: {}, keepsAges: true, date });
        session.save();
      });
    });
  }
}
