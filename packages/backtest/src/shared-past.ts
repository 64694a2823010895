// Plays a catalogue's rows through the pool, one period at a time.
import { emptyPool, updatePool } from '@recourse/forecast';
import type { Holidays, Pool, SharedPast } from '@recourse/forecast';
import { InputError, readDate, type Row } from '@recourse/two-stage-model';
import { columnPacker, rowAt, type Columns } from './columns.js';

interface Series {
  readonly columns: Columns;
  /** Each row's time, or its number where there are no dates. */
  readonly times: readonly number[];
}

interface SharedPastOptions {
  /** The same as the items' policies are given. */
  readonly holidays?: Holidays;
  readonly onPeriod?: (done: number, total: number) => void;
}

/**
 * What some items share, for the `shared` setting of each one's policy. Each item's rows are asked
 * for once and then packed, so a generator keeps memory low. The items' order changes only rounding.
 */
export function sharedPast(
  items: Iterable<readonly Row[]>,
  options?: SharedPastOptions,
): SharedPast {
  return advancePool(emptyPool, items, options).shared;
}

/**
 * A pool after some later rows, and what its items share up to then. An item keeps its place from
 * one call to the next, and has an empty list where it has no rows.
 */
export function advancePool(
  start: Pool,
  items: Iterable<readonly Row[]>,
  options?: SharedPastOptions,
): { pool: Pool; shared: SharedPast } {
  return poolColumns(Array.from(items, columnPacker()), options, start);
}

/** The same for rows that are in columns already. */
export function poolColumns(
  items: readonly (Columns | undefined)[],
  { holidays, onPeriod }: SharedPastOptions = {},
  start = emptyPool,
): { pool: Pool; shared: SharedPast } {
  const calendar = new Calendar();
  const series = items.map((columns): Series | undefined =>
    columns?.length ? { columns, times: calendar.timesOf(columns) } : undefined,
  );
  const periods = calendar.periods();
  const next = series.map(() => 0);
  let pool = start;
  // The pool forgets old periods, but a backtest goes back to the start.
  const lessons = periods.map(([time, date], done) => {
    const rows = series.map((own, i) => {
      if (!own) return undefined;
      const { columns, times } = own;
      const t = next[i];
      while (times[next[i]] <= time) next[i]++;
      return times[t] === time ? rowAt(columns, t, date) : undefined;
    });
    pool = updatePool(pool, rows, holidays);
    onPeriod?.(done + 1, periods.length);
    return pool.lessons[pool.lessons.length - 1];
  });
  return { pool, shared: { drivers: pool.drivers, lessons: [...start.lessons, ...lessons] } };
}

/** The periods of all items. Items with the same periods share one list of them. */
class Calendar {
  private readonly instants = new Map<string, number>();
  private readonly lists = new Map<readonly string[] | undefined, readonly number[]>();
  private undated?: number;

  timesOf({ dates, length }: Columns): readonly number[] {
    if (!dates) this.undated ??= length;
    const times = this.lists.get(dates) ??
      dates?.map((date) => this.instantOf(date)) ?? [...Array(length).keys()];
    if (this.undated !== undefined && (length !== this.undated || this.instants.size > 0)) {
      throw new InputError(
        'With no dates, a pool cannot tell which rows are of the same period. ' +
          'Add a column of dates, or give every item the same number of rows.',
      );
    }
    this.lists.set(dates, times);
    return times;
  }

  /** Each period's time and date, oldest first. */
  periods(): (readonly [number, string | undefined])[] {
    if (this.undated) return Array.from({ length: this.undated }, (_, t) => [t, undefined]);
    const dates = new Map([...this.instants].map(([date, time]) => [time, date]));
    return [...dates].sort(([a], [b]) => a - b);
  }

  private instantOf(date: string): number {
    let instant = this.instants.get(date);
    if (instant === undefined) this.instants.set(date, (instant = readDate(date).instant));
    return instant;
  }
}
