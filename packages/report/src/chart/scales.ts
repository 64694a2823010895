import type { ScaleOptions } from '@observablehq/plot';
import { amount, compact, DAY, percent } from '../format.js';
import type { Point, Scale } from './chart.js';
import { timeTicks } from './time-ticks.js';

interface Axis {
  readonly scale: ScaleOptions;
  readonly ticks: number | number[];
  readonly tickFormat: (value: number | Date) => string;
}

export const extent = (values: readonly number[]): [number, number] => [
  values.reduce((least, value) => Math.min(least, value), Infinity),
  values.reduce((most, value) => Math.max(most, value), -Infinity),
];

/** A running mean swings widely at first. A scale that held that would flatten all that follows. */
export const settled = (points: readonly Point[]): number[] =>
  points.slice(Math.floor(points.length / 20)).map(({ y }) => y);

/** A scale that holds the values, with about `ticks` ticks. */
export function axisOf(scale: Scale, values: readonly number[], ticks: number): Axis {
  const shown = scale.domain ?? values.filter(Number.isFinite);
  const tickFormat = (value: number | Date) =>
    scale.unit === 'percent'
      ? percent(+value, 6)
      : compact(scale.unit === 'size' ? Math.abs(+value) : +value);
  if (scale.log && shown.some((value) => value > 0)) return logAxis(shown, ticks, tickFormat);
  const ends = extent(scale.zero || shown.length === 0 ? [...shown, 0] : shown);
  // Rounding error past a round number would add a whole empty tick.
  const [least, most] = ends.map((end) => (scale.unit === 'time' ? end : +end.toPrecision(10)));
  if (scale.unit === 'time') {
    const domain = least < most ? [least, most] : [least - DAY, most + DAY];
    return { scale: { type: 'utc', domain }, ...timeTicks(domain, extent(values), ticks) };
  }
  if (scale.unit === 'period') {
    const domain = least < most ? [least, most] : [least - 1, most + 1];
    return {
      scale: { domain },
      ticks: Math.min(ticks, Math.max(1, Math.floor(domain[1] - domain[0]) - 1)),
      tickFormat: (period) => (+period < 1e5 ? amount(+period) : compact(+period)),
    };
  }
  // A constant, give or take rounding, gets some room around it.
  const room = most - least > 1e-6 * Math.abs(most) ? 0 : Math.abs(most) / 100;
  const domain = least === 0 && most === 0 ? [0, 1] : [least - room, most + room];
  return { scale: { domain }, ticks, tickFormat };
}

const MOST_DECADES = 6;

/** Ticks at powers of ten. What is too small to show, such as a price of zero, rests on a floor. */
function logAxis(values: readonly number[], count: number, format: Axis['tickFormat']): Axis {
  const [least, most] = extent(values.filter((value) => value > 0)).map(Math.log10);
  const lowest = Math.ceil(most) - MOST_DECADES;
  const hasFloor = least < lowest || values.some((value) => value <= 0);
  const below = Math.max(lowest, Math.floor(least) - Number(hasFloor));
  const top = Math.max(most, below + 1);
  // With two ticks among the values, the axis need not reach down to a third.
  const bottom = !hasFloor && top >= below + 2 ? least : below;
  const decades = new Set(hasFloor ? [below] : []);
  const step = Math.ceil((top - bottom) / count);
  for (let decade = Math.floor(top); decade >= bottom; decade -= step) decades.add(decade);
  const ticks = [...decades].map((decade) => Number(`1e${decade}`));
  if (2 * (top - bottom) <= count) {
    const threes = [...decades, Math.min(...decades) - 1].map((decade) => Number(`3e${decade}`));
    ticks.push(...threes.filter((tick) => tick >= 10 ** bottom && tick <= 10 ** top));
  }
  return {
    scale: { type: 'log', domain: [10 ** bottom, 10 ** top], clamp: true },
    ticks: ticks.toSorted((a, b) => a - b),
    tickFormat: (value) => (hasFloor && value === ticks[0] ? '≈0' : format(value)),
  };
}
