// What a catalogue's items share, as the pool hands it to each item's forecast.
import { readDate, type Vector } from '@recourse/two-stage-model';
import type { Driver } from './drivers.js';

/** What the pool made of one period, once it was over. */
export interface Lesson {
  /** In milliseconds, or the row's number where there are no dates. */
  readonly time: number;
  /** The usual time from one period to the next. */
  readonly step: number;
  /** The log of all items' demand over their levels, beyond what the known columns explain. */
  readonly surge: number;
  /** The log of the catalogue's demand without its weekday and its known columns, on a fixed scale. */
  readonly mark: number;
  /** The sum of the marks so far, which gives the mean of any year at once. */
  readonly marks: number;
  /** The coefficients of the season's features, and then of the drivers. */
  readonly coefficients: Vector;
}

/** Plain JSON, and the same for every item of a pool. A forecast reads only its past. */
export interface SharedPast {
  readonly drivers: readonly Driver[];
  /** Oldest first. */
  readonly lessons: readonly Lesson[];
}

export const momentOf = (date: string): number => readDate(date).instant;

/** How many of the lessons are of periods before a time. */
export function countBefore(lessons: readonly Lesson[], time: number): number {
  let [low, high] = [0, lessons.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lessons[middle].time < time) low = middle + 1;
    else high = middle;
  }
  return low;
}
