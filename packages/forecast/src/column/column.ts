// One column in ordinary conditions: its forecast, its errors, and what to make of an odd value.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { noiseOf, steadyNoise, updateNoise, type Noise } from './noise.js';
import {
  calm,
  isShift,
  lumpinessOf,
  updateWatch,
  youngRate,
  type Side,
  type Watch,
} from './shift.js';
import {
  DEVIATION_PER_SPREAD,
  FURTHEST,
  blend,
  moveLevels,
  startSmoothers,
  updateSmoothers,
  type Smoothers,
} from './smoothers.js';

export interface Column {
  readonly smoothers: Smoothers;
  /** How many rows the level rests on. It begins afresh after a shift. */
  readonly age: number;
  /** The usual size of a value that is not zero. Zero until there has been one. */
  readonly size: number;
  /** The size before the latest shift, if that was a fall. Otherwise 0. */
  readonly former: number;
  readonly noise: Noise;
  readonly watch: Watch;
}

export interface Outlook {
  readonly point: number;
  /** The forecast without its season. */
  readonly level: number;
  /** The mean size of an error in this period. */
  readonly spread: number;
}

/** A period's value, as it would have been in ordinary conditions. */
export interface Sighting {
  readonly value: number;
  /** The same, but where the value was hidden, one draw of it in place of its mean. */
  readonly draw: number;
  /** From 0 to 1: how open the period was, and how much of a row its value is worth. */
  readonly weight: number;
  readonly worth: number;
  /** For a small count, its variance over its mean. Otherwise 0. */
  readonly dispersion: number;
}

interface Lesson {
  readonly column: Column;
  /** The value, unless it was taken for a mistake. */
  readonly believed: number;
  /** The error, in spreads, unless it is no guide to those of ordinary rows. */
  readonly residual?: number;
}

/** Errors are taken to be 25% until some are seen, and never nothing, since they are divided by. */
const FIRST_NOISE = 0.25;
const LEAST_NOISE = 1e-4;
/** The spread follows the season, but this share of it follows the level: quiet days vary more. */
const LEVEL_SHARE = 0.25;
/** The usual size is a mean of the last 20 values or so that were not zero. */
const SIZE_RATE = 0.05;
/** A value this many times the usual size is a mistake, unless the next one bears it out. */
export const MISTAKE = 100;
/** In spreads: an error that may begin a shift, and the most that one error adds to the noise. */
const FAR = 6;
const LOUDEST = 4;
/** In a noisy column even a collapse is few spreads away, so this ratio to the forecast is far too. */
const FAR_RATIO = 3.5;
/** A slot with less than this share of the level is all but closed, and says nothing of the level. */
export const QUIET = 0.1;
/** A level below this share of the usual size, just after a zero, is in a gap. */
const SUNK = 0.75;
/** One zero may be a closed day. */
const SHORTEST_GAP = 2;
/** The most zeros before a first small count that are taken for no sales, not for no item. */
const ZEROS_BEFORE = 6;
const SMALL_FIRST_COUNT = 10;

export const startColumn = (seasons: number, signed: boolean): Column => ({
  smoothers: startSmoothers(seasons, signed),
  age: 0,
  size: 0,
  former: 0,
  noise: steadyNoise(FIRST_NOISE),
  watch: calm,
});

export function outlookOf({ smoothers, size, noise, watch }: Column, seasons: Vector): Outlook {
  const { point, level } = blend(smoothers, seasons);
  if (smoothers.signed) return { point, level, spread: size > 0 ? noiseOf(noise) : 0 };
  // Errors grow with the forecast, except that rare demand keeps its size whatever was forecast.
  // A hundredth of that part is always there, so that a forecast of zero has a spread.
  const rare = Math.max(0.01, watch.zeroShare);
  const scale =
    (1 - rare) * (point + LEVEL_SHARE * (level - point)) + (rare * size) / lumpinessOf(watch);
  return { point, level, spread: noiseOf(noise) * scale };
}

/** The variance of an error, over the square of the level. */
export function relativeVarianceOf(
  { smoothers, size, noise, watch }: Column,
  dispersion: number,
): number {
  const lumpiness = lumpinessOf(watch);
  if (dispersion > 0) return (dispersion * lumpiness) / size;
  return (DEVIATION_PER_SPREAD * noiseOf(noise) * (smoothers.signed ? 1 / size : lumpiness)) ** 2;
}

export function learn(column: Column, seasons: Vector, outlook: Outlook, seen: Sighting): Lesson {
  const { value } = seen;
  if (column.size === 0)
    return { column: begin(column, seasons, seen), believed: value, residual: 0 };
  const { point, spread } = outlook;
  const { last } = column.watch;
  // A fall makes the level young again, but a gap does not make a steady seller a rare one.
  const age = column.former > 0 ? Infinity : column.age;
  const watch = updateWatch(column.watch, sideOf(column, outlook, seen), value, age);
  const shifted = isShift(watch) || isBack(column, outlook, value);
  const usual = shifted ? Math.max(column.size, column.former, Math.abs(last)) : column.size;
  const mistaken = Math.abs(value) > MISTAKE * usual;
  const believed = !mistaken ? value : shifted ? last : point + clamp(value - point, spread);
  const error = (mistaken ? believed : seen.draw) - point;
  const residual = clamp(error / spread, shifted ? LOUDEST : FURTHEST * lumpinessOf(column.watch));
  const learnt = mistaken ? { ...seen, value: believed } : seen;
  const absorbed = absorb(column, seasons, spread, learnt, residual, watch);
  // In a gap the forecast is next to nothing, so any error is many times its spread.
  const inGap = seen.dispersion === 0 && isGap(column, outlook.level);
  const next = inGap ? { ...absorbed, noise: column.noise } : absorbed;
  const lesson = { believed, residual: inGap ? undefined : residual };
  if (!shifted) return { column: next, ...lesson };
  const size = Math.max(Math.abs(believed), Math.min(Math.abs(last), column.size)) || column.size;
  const former =
    believed < point && !column.smoothers.signed ? Math.max(column.size, column.former) : 0;
  return { column: { ...restart(next, seasons, believed, size), former }, ...lesson };
}

/** An ordinary step, in which the level, the size and the noise each move a little. */
function absorb(
  column: Column,
  seasons: Vector,
  spread: number,
  seen: Sighting,
  residual: number,
  watch: Watch,
): Column {
  const { smoothers, age, size } = column;
  const { value, weight, dispersion } = seen;
  const lumpiness = lumpinessOf(column.watch);
  const noise = noiseOf(column.noise);
  const relativeVariance = relativeVarianceOf(column, dispersion);
  const reading = { value, spread: spread * lumpiness, dispersion, size, relativeVariance, age };
  const sizeRate = value === 0 ? 0 : Math.max(SIZE_RATE, lumpiness / (age + lumpiness));
  const error = Math.max(
    noise * Math.min(Math.abs(residual), LOUDEST * lumpiness),
    LEAST_NOISE * (smoothers.signed ? size : 1),
  );
  return {
    smoothers: updateSmoothers(smoothers, seasons, reading),
    age: age + seen.worth,
    former: column.former,
    size: size + weight * sizeRate * (Math.min(Math.abs(watch.last), FURTHEST * size) - size),
    // Rare demand's errors come in rare lumps, so their mean needs many more rows.
    noise: updateNoise(column.noise, error, weight / lumpiness ** 2, weight * youngRate(age)),
    watch,
  };
}

/**
 * The first value that is not zero starts the level. After a run of zeros, a large one is a launch.
 * A small count is more likely a rare sale, so some of the zeros count with it.
 */
function begin(column: Column, seasons: Vector, { value, worth, dispersion }: Sighting): Column {
  const { smoothers, age, size, former, noise, watch } = column;
  if (value === 0) return { smoothers, age: age + worth, size, former, noise, watch };
  const isSmall = dispersion > 0 && value <= SMALL_FIRST_COUNT;
  const zeros = isSmall ? Math.min(age, ZEROS_BEFORE) : 0;
  const begun = restart(column, seasons, value / (1 + zeros), Math.abs(value));
  return { ...begun, age: 1 + zeros, watch: { ...calm, zeroShare: zeros * youngRate(zeros) } };
}

function sideOf(column: Column, { point, level, spread }: Outlook, seen: Sighting): Side {
  const { value } = seen;
  // Small counts jump about by nature, and the fast smoothers follow them well enough.
  if (seen.dispersion > 0) return value > FURTHEST * column.size ? 1 : 0;
  const error = (value - point) / spread;
  const lumpiness = lumpinessOf(column.watch);
  if (error > FAR * lumpiness) return 1;
  if (error < -FAR) return -1;
  if (column.smoothers.signed || point < QUIET * level) return 0;
  return value > FAR_RATIO * lumpiness * point ? 1 : value <= point / FAR_RATIO ? -1 : 0;
}

/** Whether a column that sells in most periods has had nothing of late, as when it is out of stock. */
const isGap = ({ watch, size, former, smoothers }: Column, level: number): boolean =>
  watch.last === 0 && !isRare(watch) && !smoothers.signed && level < SUNK * Math.max(size, former);

/** In a gap: the chance that it ends now, which is less the longer it has lasted, and the level then. */
export function returnOf(
  column: Column,
  level: number,
): { chance: number; level: number } | undefined {
  const { zeros = 0 } = column.watch;
  if (zeros < SHORTEST_GAP || !isGap(column, level)) return undefined;
  return { chance: 1 / (zeros + 1), level: Math.max(column.size, column.former) };
}

const isRare = ({ zeroShare }: Watch): boolean => zeroShare > 0.5;

/** A fall is often a gap in supply. So one far value that is nearer the old level ends it. */
function isBack(
  { former, watch }: Column,
  { point, level, spread }: Outlook,
  value: number,
): boolean {
  const old = level > 0 ? (former * point) / level : former;
  // Where sales are rare, one of them is a lump and no new level.
  return (
    !isRare(watch) && old > point && value > point + Math.max((old - point) / 2, LOUDEST * spread)
  );
}

/** Begins the level afresh at a value, keeping the seasons and the blend. */
function restart(column: Column, seasons: Vector, value: number, size: number): Column {
  const { signed } = column.smoothers;
  const levels = seasons.map((effect) =>
    signed ? value - effect : value / Math.max(effect, QUIET),
  );
  return {
    smoothers: moveLevels(column.smoothers, levels),
    age: 1,
    former: 0,
    size,
    noise: signed ? steadyNoise((noiseOf(column.noise) * size) / (column.size || 1)) : column.noise,
    watch: { ...column.watch, side: 0, surprise: 0 },
  };
}
