// One item with a mistyped date would leave all the others behind, and the pool would learn no more.
import { InputError } from '@recourse/two-stage-model';
import { CALENDAR_ROWS, isFar, skippedTo } from '../calendar.js';
import { gap } from '../dates.js';
import type { Sorted } from '../match.js';
import { lastRows } from '../rows.js';
import { timeOf } from './pools.js';
import type { ItemRegister, Tally } from './register.js';

/** An item's part of a table. `end` is the date of its last row, new or not. */
export type News = Sorted & { readonly end?: string };

/** Fails each item whose last date is far ahead of the others', or leaps past the one that most have. */
export function refuseStrays(
  register: ItemRegister,
  news: Map<number, News>,
  tally: Tally<unknown>,
): void {
  const ends = [...news].flatMap(([id, { fresh }]) => {
    const date = fresh.at(-1)?.date;
    return date === undefined ? [] : { id, date, time: timeOf({ date }) };
  });
  const { date: front } = register.head.front;
  // The items that are up to date have their say too, as on a rerun with one of them mended.
  const settled = front === undefined ? [] : new Array<string>(news.size - ends.length).fill(front);
  const dates = [...settled, ...ends.toSorted((a, b) => a.time - b.time).map(({ date }) => date)];
  const middle = dates[(dates.length - 1) >> 1];
  const usual =
    front !== undefined && middle !== undefined && gap(front, middle) > 0 ? front : middle;
  const agreeing = [...news].flatMap(([id, { end }]) => (end === usual ? id : []));
  const isAgreed = 2 * agreeing.length >= news.size;

  /** A single row, after skipped periods. Two rows in a row are no slip of the hand. */
  function leaps(id: number, date: string): boolean {
    if (!isAgreed || gap(date, usual) <= 0) return false;
    // A new item may have too few rows to show a calendar, and is held to another's.
    const own = register.member(id).started ? id : agreeing[0];
    const fresh = news.get(own)?.fresh ?? [];
    const previous = news.get(id)?.fresh.at(-2)?.date;
    const context = register.context(own);
    const past = register.member(own).started
      ? lastRows(context, context.tables.get('state'), CALENDAR_ROWS)
      : [];
    const before = [...past, ...(own === id ? fresh.slice(0, -1) : fresh)].slice(-CALENDAR_ROWS);
    return (previous === undefined || gap(previous, usual) <= 0) && skippedTo(before, date) > 0;
  }

  const strays = ends.filter(({ id, date }) => isFar(usual, date, []) || leaps(id, date));
  for (const { id, date } of strays) {
    const reason =
      `${date} is ${isFar(usual, date, []) ? 'far ' : ''}ahead of the other items' last date, ${usual}. ` +
      'Check that date, and run "recourse live observe" again.' +
      (isFar(usual, date, [])
        ? ''
        : " If it is right, give this item's rows in a table of their own.");
    tally.failed.set(register.member(id).name, new InputError(reason));
    news.delete(id);
  }
}
