// Ticks on a time axis. Each label stands alone, as "Apr 2025" does, since a narrow chart drops some.
import { dateParts, DAY } from '../format.js';

const HOUR = DAY / 24;
const MONTH = 30.44 * DAY;
/** 5 January 1970, from which weeks are counted. */
const MONDAY = 4 * DAY;

const STEPS = [
  ...[1 / 4, 1, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 7, 14].map((days) => days * DAY),
  ...[1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200].map((months) => months * MONTH),
];

/** A label this near the right edge, as a share of the axis, would run off a phone's screen. */
const EDGE = 0.04;

/** At most about `count` ticks. Where there is room for only two, they are the `ends` of the data. */
export function timeTicks(
  [least, most]: readonly number[],
  ends: readonly number[],
  count: number,
) {
  const span = most - least;
  // Periods of a day or more have no time of day to show.
  const finest = ends.every((time) => time % DAY === 0) ? DAY : 0;
  const fit = STEPS.find((step) => step >= finest && span / step <= count + 0.5);
  const step = fit ?? STEPS[STEPS.length - 1];
  const ticks =
    count <= 2
      ? [...new Set(ends)]
      : ticksOf(least, step, count + 2).filter(
          (time) => time >= least && time <= most - EDGE * span,
        );
  return { ticks, tickFormat: (time: number | Date) => labelOf(+time, step, ticks[0]) };
}

function ticksOf(least: number, step: number, count: number): number[] {
  const steps = Array.from({ length: count }, (_, i) => i);
  if (step < MONTH) {
    return steps.map((i) => MONDAY + (Math.floor((least - MONDAY) / step) + i) * step);
  }
  const [months, date] = [Math.round(step / MONTH), new Date(least)];
  const first = Math.floor((12 * date.getUTCFullYear() + date.getUTCMonth()) / months);
  return steps.map((i) => new Date(0).setUTCFullYear(0, (first + i) * months));
}

function labelOf(time: number, step: number, first: number): string {
  const { weekday, day, month, year, clock } = dateParts(time);
  if (step < DAY) return `${weekday} ${clock}`;
  // The first label is never dropped, so it can give the year for all.
  if (step < MONTH) return time === first ? `${day} ${month} ${year}` : `${day} ${month}`;
  return step >= 12 * MONTH && day === '1' && month === 'Jan' ? year : `${month} ${year}`;
}
