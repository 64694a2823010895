// The pool: an online learner that sees every item's row of a period, once that period is over.
import { InputError, type Row } from '@recourse/two-stage-model';
import type { Holidays } from '../known/holidays.js';
import { stepOf } from '../season/calendar.js';
import { learnCommon, startCommon, surgeOf, type Common } from './common.js';
import { holidaysIn, withNewDrivers } from './drivers.js';
import { begin, levelShift, newMember, readingOf, updateMember, type Member } from './member.js';
import { MEMORY, seasonFeatures, seasonOf } from './season.js';
import { momentOf, type Lesson, type SharedPast } from './shared.js';

/** Plain JSON: a few numbers for each series, and for each period of the last four years. */
export interface Pool extends SharedPast {
  /** For each item, and each of its columns. */
  readonly members: readonly (readonly Member[])[];
  readonly common: Common;
  /** The log of the level that the members have in common, from 0 at the start. */
  readonly level: number;
}

export const emptyPool: Pool = {
  drivers: [],
  lessons: [],
  members: [],
  common: startCommon,
  level: 0,
};

/** Four years of days. Shorter periods have no shared season, so their past is not needed. */
const MOST_LESSONS = 1500;
/** The periods whose median gap is the table's step. Two weeks of them outvote a weekend. */
const STEP_PERIODS = 15;

/**
 * Learns from one period. An item keeps its place in `rows` from one period to the next: a new
 * one goes at the end, and one with no row has `undefined`.
 */
export function updatePool(
  pool: Pool,
  given: readonly (Row | undefined)[],
  holidays?: Holidays,
): Pool {
  const first = given.find(Boolean);
  if (!first) return pool;
  const time = timeOfPeriod(pool, given, first);
  const days = holidaysIn(first, pool.lessons.at(-1), holidays);
  const rows = days
    ? given.map((row) => row && { ...row, known: { ...row.known, ...days } })
    : given;
  const drivers = withNewDrivers(pool.drivers, rows);
  const read = ({ regression }: Common) =>
    pool.members.map((members, i) =>
      members.map((member, j) => {
        const row = rows[i];
        return row ? readingOf(member, row, j, drivers, regression.coefficients) : undefined;
      }),
    );

  // Step 1: learn the coefficients from how the period differed from its forecast.
  const before = read(pool.common);
  const season = seasonFeatures(pool.lessons, pool.lessons.length, time);
  const common = learnCommon(pool.common, present(before), season, drivers.length);
  const { coefficients } = common.regression;

  // Step 2: what the drivers still do not explain is the period's surge, and next year's season.
  const readings = drivers.length > 0 ? read(common) : before;
  const surge = surgeOf(present(readings));
  const mark = pool.level + surge - seasonOf(season, coefficients).weekday;
  const step = stepOf([...pool.lessons.slice(-STEP_PERIODS).map((lesson) => lesson.time), time]);
  const marks = (pool.lessons.at(-1)?.marks ?? 0) + mark;
  const lesson: Lesson = { time, step, surge, mark, marks, coefficients };

  // Step 3: each member learns its level without the surge.
  const members = Array.from({ length: Math.max(rows.length, pool.members.length) }, (_, i) => {
    const [own = [], row] = [pool.members[i], rows[i]];
    return (row && row.values.length > own.length ? row.values : own).map((_, j) => {
      const member = own[j] ?? newMember;
      if (member.level > 0) return updateMember(member, readings[i][j], surge);
      return row ? begin(member, row, j, drivers) : member;
    });
  });
  const kept = pool.lessons.slice(-MOST_LESSONS).filter((each) => each.time > time - MEMORY);
  return {
    drivers,
    lessons: [...kept, lesson],
    members,
    common,
    level: pool.level + levelShift(surge),
  };
}

function present<Value>(lists: readonly (readonly (Value | undefined)[])[]): Value[] {
  const values: Value[] = [];
  for (const list of lists) for (const value of list) if (value) values.push(value);
  return values;
}

function timeOfPeriod(
  { lessons }: Pool,
  rows: readonly (Row | undefined)[],
  { date }: Row,
): number {
  const other = rows.find((row) => row && row.date !== date);
  if (other) {
    throw new InputError(
      `A pool learns from one period at a time, not from ${date} and ${other.date}.`,
    );
  }
  const last = lessons.at(-1)?.time;
  const time = date === undefined ? (last ?? -1) + 1 : momentOf(date);
  if (last === undefined || time > last) return time;
  throw new InputError(
    `The pool has already seen ${date}, or a later period. Give periods in order.`,
  );
}
