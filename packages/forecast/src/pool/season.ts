// The features of the shared season: what the catalogue did around this date in earlier years.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { dot } from '../known/regression.js';
import { countBefore, type Lesson } from './shared.js';

const DAY = 86_400_000;
const WEEK = 7 * DAY;
const YEAR = 365.25 * DAY;

/** Rows that are hours apart are many, so each item learns its own seasons well. */
const LEAST_STEP = 20 * 3_600_000;
/** The weights of last year and of those before it. */
const YEARS = [1, 0.8, 0.6];
/** The weight of "no season", so that one year's marks count for less than those of three. */
const DOUBT = 0.25;
/** Beside its year, a mark counts up to this factor. A closed day must not drag its neighbours down. */
const WIDEST_MARK = Math.log(5);

/** A peak may return up to a week off, so this share of a mark comes from its neighbours. */
const SMOOTHING = 0.3;

/** How far back the features look. */
export const MEMORY = (YEARS.length + 1) * YEAR;

/**
 * The prior deviation of each feature's coefficient. The first feature carries the yearly season.
 * The next two only say how sharp it is and whether it keeps to the date or to the weekday.
 * The last seven are the days of the week.
 */
export const SEASON_WIDTHS: Vector = [1, 0.4, 0.4, ...new Array<number>(7).fill(0.5)];
const YEARLY_FEATURES = 3;

/** The logs of a period's two seasonal factors. */
export interface Season {
  readonly yearly: number;
  readonly weekday: number;
}

export function seasonOf(features: Vector, coefficients: Vector): Season {
  const yearly = dot(features.slice(0, YEARLY_FEATURES), coefficients);
  return { yearly, weekday: dot(features, coefficients) - yearly };
}

/** Every item asks about the same few periods, so each answer is worked out once. */
const answers = new WeakMap<Lesson, (Season & { readonly time: number })[]>();

/** The season of a period, as the first `count` lessons foresee it. */
export function seasonAt(lessons: readonly Lesson[], count: number, time: number): Season {
  const latest = lessons[count - 1];
  let known = answers.get(latest);
  if (!known) answers.set(latest, (known = []));
  for (const answer of known) if (answer.time === time) return answer;
  const { yearly, weekday } = seasonOf(seasonFeatures(lessons, count, time), latest.coefficients);
  return known[known.push({ yearly, weekday, time }) - 1];
}

/** The features of a period, from the first `count` lessons alone. */
export function seasonFeatures(lessons: readonly Lesson[], count: number, time: number): Vector {
  const step = lessons[count - 1]?.step ?? 0;
  if (step < LEAST_STEP) return SEASON_WIDTHS.map(() => 0);
  const today = new Date(time).getUTCDay();
  const weekdays = Array.from({ length: 7 }, (_, day) =>
    step < WEEK ? Number(day === today) - 1 / 7 : 0,
  );

  let [onDate, onWeekday, nearby, total] = [0, 0, 0, DOUBT];
  YEARS.forEach((weight, i) => {
    const then = yearsBefore(time, i + 1);
    const usual = meanOfYear(lessons, count, then);
    const around = (centre: number, width: number) =>
      markAround(lessons, count, centre, width, usual);
    const sharp = around(then, step);
    if (sharp === undefined) return;
    const weeks = Math.round((time - then) / WEEK);
    onDate += weight * sharp;
    onWeekday += weight * (step > WEEK ? sharp : (around(time - weeks * WEEK, step) ?? sharp));
    nearby += weight * (step > WEEK ? sharp : (around(then, step + WEEK) ?? sharp));
    total += weight;
  });
  const yearly = [onDate + SMOOTHING * (nearby - onDate), onDate - nearby, onWeekday - onDate];
  return [...yearly.map((sum) => sum / total), ...weekdays];
}

function yearsBefore(time: number, years: number): number {
  const date = new Date(time);
  return date.setUTCFullYear(date.getUTCFullYear() - years);
}

/** The mean mark of the year around a time, or of the nearest whole year that has been seen. */
function meanOfYear(lessons: readonly Lesson[], count: number, time: number): number {
  const latest = lessons[count - 1].time - YEAR + 1;
  const start = Math.max(lessons[0].time, Math.min(time - YEAR / 2, latest));
  const from = countBefore(lessons, start);
  const to = Math.min(count, countBefore(lessons, start + YEAR - lessons[count - 1].step / 2));
  if (to <= from) return 0;
  return (lessons[to - 1].marks - lessons[from].marks + lessons[from].mark) / (to - from);
}

/** The marks within `width` of a time, less `usual`, weighted by how near they are. */
function markAround(
  lessons: readonly Lesson[],
  count: number,
  time: number,
  width: number,
  usual: number,
): number | undefined {
  let [sum, total] = [0, 0];
  for (
    let i = countBefore(lessons, time - width);
    i < count && lessons[i].time < time + width;
    i++
  ) {
    const weight = 1 - Math.abs(lessons[i].time - time) / width;
    sum += weight * clamp(lessons[i].mark - usual, WIDEST_MARK);
    total += weight;
  }
  // The far edge of one period is too little to go on.
  return total >= 0.5 ? sum / total : undefined;
}
