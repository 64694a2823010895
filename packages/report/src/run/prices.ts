import { targetLabel } from '@recourse/backtest';
import { colourAt, COLOURS, type Chart, type Line, type Scale } from '../chart/chart.js';
import { figure } from '../chart/figure.js';
import { extent } from '../chart/scales.js';
import { amount, capitalised } from '../format.js';
import type { Markup } from '../html.js';
import { overTime, timeScale, type Run } from './run.js';
import { byUrgency } from './standing.js';

/** A file of its own has a legend, and room for this many lines. */
const MOST_LINES = 6;

/** Linear from zero, unless the prices span so much that most of them would lie flat. */
function scaleOf(prices: readonly number[]): Scale {
  const positive = prices.filter((price) => price > 0).sort((a, b) => a - b);
  const [least, most] = extent(prices);
  const log = most > 20 * positive[Math.floor(positive.length / 4)];
  return { log, zero: true, domain: log && least === 0 ? [0, positive[0], most] : [least, most] };
}

function chartOf({ trace }: Run, title: string, lines: readonly Line[]): Chart {
  const prices = lines.flatMap(({ points }) => points.map(({ y, margin = 0 }) => y + margin));
  return { title, x: timeScale(trace.data.samples), y: scaleOf(prices), lines, size: 'wide' };
}

/** A line for each target, or for the most urgent of many. */
export function priceChart(run: Run): Chart {
  const { constraints } = run.result;
  const shown = constraints.length > MOST_LINES ? byUrgency(constraints) : [...constraints.keys()];
  const lines = shown.slice(0, MOST_LINES).map((i, k) => ({
    name: capitalised(targetLabel(constraints[i].name)),
    colour: colourAt(k),
    points: overTime(run.trace.data.samples, ({ prices }) => prices[i]),
  }));
  return chartOf(run, 'Price of each target', lines);
}

/** The prices of many targets move together, so one chart has their median and their spread. */
export function priceFigure(run: Run): Markup {
  const { samples } = run.trace.data;
  const count = run.result.constraints.length;
  const sorted = samples.map(({ prices }) => prices.toSorted((a, b) => a - b));
  const middle = overTime(
    samples,
    (_, t) => (sorted[t][(count - 1) >> 1] + sorted[t][count >> 1]) / 2,
  );
  const spread = middle.map(({ x }, t) => {
    const [low, high] = [sorted[t][0], sorted[t][count - 1]];
    return { x, y: (low + high) / 2, margin: (high - low) / 2 };
  });
  const lines: Line[] = [{ name: 'Median', colour: COLOURS.policy, points: middle }];
  if (count > 1)
    lines.push({
      name: 'Lowest to highest',
      colour: COLOURS.policy,
      style: 'band',
      points: spread,
    });
  const title = count > 1 ? `The prices of the ${amount(count)} targets` : 'The target’s price';
  const chart = chartOf(run, title, lines);
  return figure(chart.y.log ? { ...chart, title: `${title}, on a log scale` } : chart);
}
