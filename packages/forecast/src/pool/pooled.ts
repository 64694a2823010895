// An item's forecast, on top of what it shares with the rest of its catalogue.
import type { Forecaster, Preview, Row, Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { SHARED_INDEX } from '../known/names.js';
import { advance } from '../season/calendar.js';
import { gapsOf, movedUsual, valuesOf, type Usual } from './drivers.js';
import {
  errorOf,
  begin,
  liftOf,
  newMember,
  readingOf,
  updateMember,
  varianceOf,
  type Member,
} from './member.js';
import { SEASON_WIDTHS, seasonAt } from './season.js';
import { countBefore, momentOf, type Lesson, type SharedPast } from './shared.js';

/** How one of the item's columns stands to the pool. */
interface Follower {
  readonly member: Member;
  /** The drivers' long-run means, at which the index is 1. */
  readonly means: Usual;
  /** Σ precision · surge · error and Σ precision · surge², from which its loading follows. */
  readonly moment: number;
  readonly evidence: number;
}

const newFollower: Follower = { member: newMember, means: [], moment: 0, evidence: 0 };

interface State {
  readonly own: unknown;
  readonly followers: readonly Follower[];
  /** Of the latest row, or −1 before the first. */
  readonly time: number;
}

/** Before its rows say otherwise, an item's season is the catalogue's to within this share. */
const LOADING_DEVIATION = 0.6;

/** How strongly a series follows the shared season: 1 is like the others, and 0 is not at all. */
const loadingOf = ({ moment, evidence }: Follower): number =>
  1 + moment / (evidence + LOADING_DEVIATION ** -2);

/** A series whose errors are this share of its mean takes half of its weekdays from the pool. */
const ROUGH_SERIES = 0.55;

/** A smooth series learns its own weekdays within weeks, and the pool's would only blur them. */
const weekdayShare = (member: Member): number =>
  member.level > 0 ? 1 / (1 + (ROUGH_SERIES ** 2 / varianceOf(member, member.level)) ** 2) : 1;

/**
 * Multiplies the built-in forecast by index = exp(loading · shared season + shared effects), and
 * lets it learn the item's own level, season and effects on top. Of `shared`, a forecast reads only
 * the periods before the first that it is asked about, so `shared` may run on into the future.
 */
export function pooledForecast(own: Forecaster, shared: SharedPast): Forecaster {
  const { lessons } = shared;

  /**
   * The periods, of which the first is the next, each with its index as a known column.
   * A period that is over gets the index that the pool has learnt from it. The item would otherwise
   * learn the same weekday or promotion again, and count it twice.
   */
  function indexed<Period extends Preview>(
    state: State,
    periods: readonly Period[],
    isOver = false,
  ): Period[] {
    let time = timeAfter(lessons, state.time, periods[0]?.date);
    const count = countBefore(lessons, time + Number(isOver));
    return periods.map((period, ahead) => {
      if (ahead > 0) time = timeAfter(lessons, time, period.date, count);
      const index = indexOf(shared, count, time, state.followers, period);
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
      const lesson = lessons[countBefore(lessons, time)] as Lesson | undefined;
      return {
        own: own.update(state.own, indexed(state, [row], true)[0]),
        followers: state.followers.map((follower, j) =>
          lesson?.time === time ? follow(follower, row, j, lesson, shared) : follower,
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

function indexOf(
  { lessons, drivers }: SharedPast,
  count: number,
  time: number,
  followers: State['followers'],
  { known }: Preview,
): Vector {
  if (count === 0) return followers.map(() => 1);
  const { coefficients } = lessons[count - 1];
  const { yearly, weekday } = seasonAt(lessons, count, time);
  return followers.map((follower, j) => {
    const gaps = gapsOf(drivers, valuesOf(drivers, known, j), follower.means);
    const season = yearly + weekdayShare(follower.member) * weekday;
    return Math.exp(loadingOf(follower) * season + liftOf(coefficients, gaps));
  });
}

function follow(
  follower: Follower,
  row: Row,
  j: number,
  lesson: Lesson,
  shared: SharedPast,
): Follower {
  const drivers = shared.drivers.slice(0, lesson.coefficients.length - SEASON_WIDTHS.length);
  if (follower.member.level === 0) {
    const member = begin(follower.member, row, j, drivers);
    return { ...follower, member, means: member.usual };
  }
  const reading = readingOf(follower.member, row, j, drivers, lesson.coefficients);
  const member = updateMember(follower.member, reading, lesson.surge);
  if (!reading || !(reading.precision > 0)) return { ...follower, member };
  const surge = clamp(lesson.surge, 1);
  const weight = reading.precision * surge;
  const gaps = gapsOf(drivers, reading.drivers, follower.means);
  return {
    member,
    means: movedUsual(reading.drivers, gaps, follower.means, 1 / member.rows),
    moment: follower.moment + weight * errorOf(reading, Math.exp(lesson.surge)),
    evidence: follower.evidence + weight * surge,
  };
}
