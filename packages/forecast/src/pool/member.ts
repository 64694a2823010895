// One series of a pool: just enough of it to tell an unusual period from an ordinary one.
import type { Row, Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { guessAmount } from '../column/sold-out.js';
import { gapsOf, movedUsual, valuesOf, type Driver, type Usual } from './drivers.js';
import { SEASON_WIDTHS } from './season.js';

export interface Member {
  readonly rows: number;
  /** Its demand where the drivers are at their `usual` values. Zero until it has had some. */
  readonly level: number;
  readonly usual: Usual;
  /** Fading sums, whose ratio is its variance over its mean. */
  readonly squaredErrors: number;
  readonly forecasts: number;
}

/** A member's value in one period, beside what its level and the drivers led us to expect. */
export interface Reading {
  readonly value: number;
  readonly expected: number;
  /** One over the variance of value / expected. It has no unit, so grams and tonnes mix. */
  readonly precision: number;
  /** The same, but less while the level rests on few rows. */
  readonly weight: number;
  readonly drivers: Vector;
  readonly gaps: Vector;
  /** The log of the drivers' effect. */
  readonly lift: number;
}

/** Levels rest on about a dozen periods: long enough to ride out a peak, and to follow a trend. */
export const RATE = 0.08;
/** Variances need more rows than levels. */
const VARIANCE_MEMORY = 0.97;
/** No series is trusted to within less than 15%, so a few steady ones cannot speak for all. */
const LEAST_VARIANCE = 0.15 ** 2;
/** The drivers, or a surge, may multiply or divide demand by 20 at most. */
export const WIDEST_LIFT = Math.log(20);
/** The log of the factor by which a surge moves the level of a series that follows it. */
export const levelShift = (surge: number): number => Math.log1p(RATE * Math.expm1(surge));

export function liftOf(coefficients: Vector, gaps: Vector): number {
  let lift = 0;
  for (let i = 0; i < gaps.length; i++)
    lift += (coefficients[SEASON_WIDTHS.length + i] ?? 0) * gaps[i];
  return clamp(lift, WIDEST_LIFT);
}

export const newMember: Member = { rows: 0, level: 0, usual: [], squaredErrors: 0, forecasts: 0 };

/** The variance of value / mean. */
export const varianceOf = ({ squaredErrors, forecasts }: Member, mean: number): number =>
  squaredErrors / forecasts / mean + LEAST_VARIANCE;

/** A row with nothing to sell says nothing of demand, and a negative value is not demand. */
const isTelling = ({ values, soldOut }: Row, j: number): boolean =>
  values[j] > 0 || (values[j] === 0 && !soldOut?.[j]);

/** Updates a member that has had no demand yet. The zeros before its first count towards its level. */
export function begin(member: Member, row: Row, j: number, drivers: readonly Driver[]): Member {
  if (!isTelling(row, j)) return member;
  const value = row.values[j];
  const rows = Math.min(member.rows + 1, 1 / RATE);
  const usual = valuesOf(drivers, row.known, j).map((x) => (Number.isNaN(x) ? null : x));
  return { rows, level: value / rows, usual, squaredErrors: value ** 2, forecasts: value };
}

/** Nothing where the member or the row has no demand to compare. */
export function readingOf(
  member: Member,
  row: Row,
  j: number,
  drivers: readonly Driver[],
  coefficients: Vector,
): Reading | undefined {
  const sales = row.values[j];
  if (member.level === 0 || !isTelling(row, j)) return undefined;
  const values = valuesOf(drivers, row.known, j);
  const gaps = gapsOf(drivers, values, member.usual);
  const lift = liftOf(coefficients, gaps);
  const expected = member.level * Math.exp(lift);
  const variance = varianceOf(member, expected);
  const guess = row.soldOut?.[j]
    ? guessAmount(sales, expected, expected * Math.sqrt(variance), 0.5)
    : undefined;
  const precision = (1 - (guess?.chance ?? 0)) / variance;
  if (!(precision > 0)) return undefined;
  const weight = precision * Math.min(1, RATE * member.rows);
  return { value: guess?.mean ?? sales, expected, precision, weight, drivers: values, gaps, lift };
}

/**
 * log(value / mean), made safe for zeros. With c the ratio's variance, it is
 * (1 + c) · log((ratio + c) / (1 + c)), plus the amount by which that falls short on average.
 */
export function errorOf({ value, expected, precision }: Reading, factor: number): number {
  const c = 1 / precision;
  return (1 + c) * Math.log((value / (expected * factor) + c) / (1 + c)) + c / (2 * (1 + c));
}

/** After years of zeros a level stops at this share of variance / mean, so that nothing underflows. */
const SMALLEST_LEVEL = 1e-6;

export function updateMember(member: Member, reading: Reading | undefined, surge: number): Member {
  if (!reading) return { ...member, level: member.level * Math.exp(levelShift(surge)) };
  const { value, expected, drivers, gaps, lift } = reading;
  const share = Math.max(RATE, 1 / (member.rows + 1));
  const mean = expected * Math.exp(surge);
  // A period with a low factor says little of the level, so its error is not scaled up.
  const level = member.level + (share * (value - expected)) / Math.max(1, Math.exp(lift));
  const squaredErrors = VARIANCE_MEMORY * member.squaredErrors + (value - mean) ** 2;
  const forecasts = VARIANCE_MEMORY * member.forecasts + mean;
  return {
    rows: member.rows + 1,
    level: Math.max(level * Math.exp(share * lift), (SMALLEST_LEVEL * squaredErrors) / forecasts),
    usual: movedUsual(drivers, gaps, member.usual, share),
    squaredErrors,
    forecasts,
  };
}
