import type { Random } from '@recourse/core-learners';
import { InputError } from '../problem/errors.js';
import type { Row } from '../problem/problem.js';
import { align, draw, type Distribution } from './distribution.js';

/**
 * One distribution for every period, or a function of the period, counted from 1. Periods that
 * share a distribution should return the same object, so that it is solved once.
 */
export type Schedule = Distribution | ((period: number) => Distribution);

export const distributionAt = (schedule: Schedule, period: number): Distribution =>
  typeof schedule === 'function' ? schedule(period) : schedule;

/** Each distribution in turn, for an equal part of the horizon. The last goes on beyond it. */
export function blocks(horizon: number, distributions: readonly Distribution[]): Schedule {
  const count = distributions.length;
  if (count === 0 || !Number.isInteger(horizon) || horizon < 1) {
    throw new InputError(
      `blocks needs a whole number of periods and at least one distribution, but has ${horizon} and ${count}.`,
    );
  }
  return (period) =>
    distributions[Math.min(count - 1, Math.floor(((period - 1) * count) / horizon))];
}

/** A row for each period, drawn only as it is read. */
export function* drawRows(
  schedule: Schedule,
  columns: readonly string[],
  periods: number,
  random: Random,
): Iterable<Row> {
  let last: { given: Distribution; aligned: Distribution } | undefined;
  for (let period = 1; period <= periods; period++) {
    const given = distributionAt(schedule, period);
    if (last?.given !== given) last = { given, aligned: align(given, columns) };
    yield { values: draw(last.aligned, random) };
  }
}
