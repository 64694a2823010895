// An item's forecast, on top of what it shares with the rest of its catalogue.
import type { Forecaster, Preview } from '@recourse/two-stage-model';
import type { Holidays } from '../known/holidays.js';
import { SHARED_INDEX } from '../known/names.js';
import { advance } from '../season/calendar.js';
import { holidaysIn } from './drivers.js';
import { follow, indexOf, newFollower, type Follower } from './follower.js';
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

  /**
   * The periods, of which the first is the next, each with its index as a known column.
   * A period that is over gets the index that the pool has learnt from it. The item would otherwise
   * learn the same weekday or promotion again, and count it twice.
   */
  function indexed<Period extends Preview>(
    state: State,
    periods: readonly Period[],
    isOver = false,
  ): readonly Period[] {
    let time = timeAfter(lessons, state.time, periods[0]?.date);
    const count = countBefore(lessons, time + Number(isOver));
    if (count === 0) return periods;
    const { coefficients } = lessons[count - 1];
    return periods.map((period, ahead) => {
      if (ahead > 0) time = timeAfter(lessons, time, period.date, count);
      const { yearly, weekday } = seasonAt(lessons, count, time);
      const foresight = {
        yearly,
        weekday,
        coefficients,
        drivers,
        known: asPooled(period, count).known,
      };
      const index = state.followers.map((follower, j) => indexOf(follower, j, foresight));
      return { ...period, known: { ...period.known, [SHARED_INDEX]: index } };
    });
  }

  const forecaster: Forecaster<State> = {
    name: `pooled ${own.name}`,
    init: (columns) => ({
      own: own.init(columns),
      followers: columns.map(() => newFollower),
      time: -1,
    }),
    predict: (state, date, known) =>
      own.predict(state.own, date, indexed(state, [{ date, known }])[0].known),
    paths:
      own.paths &&
      ((state, periods, count, random) =>
        own.paths?.(state.own, indexed(state, periods), count, random)),
    update(state, row) {
      const time = timeAfter(lessons, state.time, row.date);
      const count = countBefore(lessons, time);
      const lesson = lessons.at(count);
      return {
        own: own.update(state.own, indexed(state, [row], true)[0]),
        followers: state.followers.map((follower, j) =>
          lesson?.time === time
            ? follow(follower, asPooled(row, count), j, lesson, drivers)
            : follower,
        ),
        time,
      };
    },
    upgrade(saved) {
      const state = saved as State;
      return own.upgrade ? { ...state, own: own.upgrade(state.own) } : state;
    },
  };
  return forecaster;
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
