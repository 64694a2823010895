// One column: its forecast, the size of its errors, and what to make of a value that is far out.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from './clamp.js';
import { calm, isShift, lumpinessOf, updateWatch, type Side, type Watch } from './shift.js';
import {
  FURTHEST,
  blend,
  moveLevels,
  startSmoothers,
  updateSmoothers,
  type Reading,
  type Smoothers,
} from './smoothers.js';

export interface Column {
  readonly smoothers: Smoothers;
  /** Rows since the level last began afresh. */
  readonly age: number;
  /** The usual size of a value that is not zero. Zero until there has been one. */
  readonly size: number;
  /** The mean absolute error: in the column's unit if it is signed, and otherwise relative. */
  readonly noise: number;
  readonly watch: Watch;
}

export interface Outlook {
  readonly point: number;
  /** The forecast without its season. */
  readonly level: number;
  /** The size of an ordinary error in this period. */
  readonly spread: number;
}

interface Lesson {
  readonly column: Column;
  /** The value, unless it was taken for a mistake. */
  readonly believed: number;
  /** The error, in spreads. */
  readonly residual: number;
}

const FIRST_NOISE = 0.25;
const LEAST_NOISE = 1e-4;
/** A value this many times the usual size is a mistake, unless the next one bears it out. */
const MISTAKE = 100;
/** In spreads: an error that may be the start of a shift. */
const FAR = 6;

export function startColumn(seasons: number, signed: boolean): Column {
  return {
    smoothers: startSmoothers(seasons, signed),
    age: 0,
    size: 0,
    noise: FIRST_NOISE,
    watch: calm,
  };
}

export function outlookOf({ smoothers, size, noise, watch }: Column, effects: Vector): Outlook {
  const { point, level } = blend(smoothers, effects);
  if (smoothers.signed) return { point, level, spread: size > 0 ? noise : 0 };
  // Errors grow with the forecast, except that rare demand keeps its size whatever was forecast.
  const rare = Math.max(0.01, watch.zeroShare);
  const scale = (1 - rare) * (0.75 * point + 0.25 * level) + (rare * size) / lumpinessOf(watch);
  return { point, level, spread: noise * scale };
}

export function learn(column: Column, effects: Vector, value: number): Lesson {
  if (column.size === 0) {
    return {
      column: value === 0 ? column : restart(column, effects, value, Math.abs(value)),
      believed: value,
      residual: 0,
    };
  }
  const outlook = outlookOf(column, effects);
  const { point, spread } = outlook;
  const { last } = column.watch;
  const watch = updateWatch(column.watch, sideOf(column, outlook, value), value, column.age);
  const shifted = isShift(watch);
  const usual = shifted ? Math.max(column.size, Math.abs(last)) : column.size;
  const mistaken = Math.abs(value) > MISTAKE * usual;
  const believed = !mistaken ? value : shifted ? last : point + clamp(value - point, 2 * spread);
  const lumpiness = lumpinessOf(column.watch);
  const residual = clamp((believed - point) / spread, shifted ? 3 : FURTHEST * lumpiness);
  const reading = { value: believed, spread, age: column.age, lumpiness };
  const next = absorb(column, effects, reading, residual, watch);
  if (!shifted) return { column: next, believed, residual };
  const size = Math.max(Math.abs(believed), Math.min(Math.abs(last), column.size)) || column.size;
  return { column: restart(next, effects, believed, size), believed, residual };
}

function sideOf(
  { smoothers, watch }: Column,
  { point, level, spread }: Outlook,
  value: number,
): Side {
  const error = (value - point) / spread;
  const lumpiness = lumpinessOf(watch);
  if (error > FAR * lumpiness) return 1;
  if (error < -FAR) return -1;
  if (smoothers.signed) return 0;
  // In a noisy column, even a collapse is only a few spreads away.
  if (value > 3 * lumpiness * point && error > 2 * lumpiness) return 1;
  return value <= point / 4 && point >= level / 10 ? -1 : 0;
}

/** An ordinary step, in which the level, the size and the noise each move a little. */
function absorb(
  column: Column,
  effects: Vector,
  reading: Reading,
  residual: number,
  watch: Watch,
): Column {
  const { smoothers } = column;
  const { age, lumpiness } = reading;
  const sizeRate = watch.last === 0 ? 0 : Math.max(0.05 / lumpiness, lumpiness / (age + lumpiness));
  const size =
    column.size + sizeRate * (Math.min(Math.abs(watch.last), 10 * column.size) - column.size);
  const noiseRate = Math.max(0.05 / lumpiness ** 3, 1 / (age + 3));
  const noise = column.noise * (1 + noiseRate * (Math.min(Math.abs(residual), 4 * lumpiness) - 1));
  return {
    smoothers: updateSmoothers(smoothers, effects, reading),
    age: age + 1,
    size,
    noise: Math.max(noise, LEAST_NOISE * (smoothers.signed ? size : 1)),
    watch,
  };
}

/** Begins the level afresh at a value, keeping the seasons and the blend. */
function restart(column: Column, effects: Vector, value: number, size: number): Column {
  const { signed } = column.smoothers;
  const levels = effects.map((effect) => (signed ? value - effect : value / Math.max(effect, 0.1)));
  return {
    smoothers: moveLevels(column.smoothers, levels),
    age: 1,
    size,
    noise: signed ? (column.noise * size) / (column.size || 1) : column.noise,
    watch: { ...column.watch, side: 0, surprise: 0 },
  };
}
