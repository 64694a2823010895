// An item's forecast, on top of what it shares with the rest of its catalogue.
import type { Forecaster, Known, Preview, Vector } from '@recourse/two-stage-model';
import type { Holidays } from '../known/holidays.js';
import { SHARED_INDEX } from '../known/names.js';
import { mapNumbers } from '../lists.js';
import { advance } from '../season/calendar.js';
import { holidaysIn } from './drivers.js';
import { follow, indexOf, liftFor, newFollower, type Follower } from './follower.js';
import { seasonAt } from './season.js';
import { countBefore, momentOf, type Lesson, type SharedPast } from './shared.js';

interface State {
  readonly own: unknown;
  readonly followers: readonly Follower[];
  /** Of the latest row, or −1 before the first. */
  readonly time: number;
}

/**
 * Multiplies the built-in forecast by an index of the shared season and effects, and
 * lets it learn the item's own level, season and effects on top. Of `shared`, a forecast reads only
 * the periods before the first that it is asked about, so `shared` may run on into the future.
 */
export function pooledForecast(
  own: Forecaster,
  shared: SharedPast,
  holidays?: Holidays,
): Forecaster {
  const { lessons, drivers } = shared;
  const asPooled = <Period extends Preview>(period: Period, count: number): Period => {
    const days = holidaysIn(period, lessons[count - 1], holidays);
    return days ? { ...period, known: { ...period.known, ...days } } : period;
  };

  /** What is known of a period, with its index as the first `count` lessons foresee it. */
  function indexed(state: State, period: Preview, time: number, count: number): Known | undefined {
    if (count === 0) return period.known;
    const season = seasonAt(lessons, count, time);
    const { coefficients } = lessons[count - 1];
    const { known } = asPooled(period, count);
    const index = mapNumbers(state.followers, (follower, j) =>
      indexOf(follower, season, liftFor(follower, j, coefficients, drivers, known)),
    );
    return withIndex(period.known, index);
  }

  function allIndexed(state: State, periods: readonly Preview[]): Preview[] {
    let time = timeAfter(lessons, state.time, periods[0]?.date);
    const count = countBefore(lessons, time);
    return periods.map((period, s) => {
      if (s > 0 && count > 0) time = timeAfter(lessons, time, period.date, count);
      return { date: period.date, known: indexed(state, period, time, count) };
    });
  }

  const forecaster: Forecaster<State> = {
    name: `pooled ${own.name}`,
    init: (columns, cover) => ({
      own: own.init(columns, cover),
      followers: columns.map(() => newFollower),
      time: -1,
    }),
    predict(state, date, known) {
      const time = timeAfter(lessons, state.time, date);
      const count = countBefore(lessons, time);
      return own.predict(state.own, date, indexed(state, { date, known }, time, count));
    },
    paths:
      own.paths &&
      ((state, periods, paths, random) =>
        own.paths?.(state.own, allIndexed(state, periods), paths, random)),
    ahead: own.ahead && ((state, periods) => own.ahead?.(state.own, allIndexed(state, periods))),
    update(state, row) {
      const { values, date, soldOut } = row;
      const time = timeAfter(lessons, state.time, date);
      const count = countBefore(lessons, time);
      const lesson = lessons[count]?.time === time ? lessons[count] : undefined;
      // A period that is over gets the index that the pool has learnt from it. The item would
      // otherwise learn the same weekday or promotion again, and count it twice.
      const known = indexed(state, row, time, lesson ? count + 1 : count);
      return {
        own: own.update(state.own, { values, date, known, soldOut }),
        followers: state.followers.map((follower, j) =>
          lesson ? follow(follower, asPooled(row, count), j, lesson, drivers) : follower,
        ),
        time,
      };
    },
    upgrade(saved, cover) {
      const state = saved as State;
      return own.upgrade ? { ...state, own: own.upgrade(state.own, cover) } : state;
    },
  };
  return forecaster;
}

function withIndex(known: Known | undefined, index: Vector): Known {
  // With the new key first, the engine copies the others several times as fast.
  const all = known ? { [SHARED_INDEX]: index, ...known } : { [SHARED_INDEX]: index };
  all[SHARED_INDEX] = index;
  return all;
}

/** A period's own time, or else one step on from the period before. */
function timeAfter(
  lessons: readonly Lesson[],
  time: number,
  date?: string,
  count?: number,
): number {
  if (date !== undefined) return momentOf(date);
  return advance(time, lessons[(count ?? countBefore(lessons, time + 1)) - 1]?.step || 1);
}
