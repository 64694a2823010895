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
  const y = scaleOf(lines.flatMap(({ points }) => points.map(({ y, margin = 0 }) => y + margin)));
  const x = timeScale(trace.data.samples);
  return { title: y.log ? `${title}, on a log scale` : title, x, y, lines, size: 'wide' };
}

const pathOf = ({ trace }: Run, i: number) =>
  overTime(trace.data.samples, ({ prices }) => prices[i]);

/** A line for each target, or for the most urgent of many. */
export function priceChart(run: Run): Chart {
  const { constraints } = run.result;
  const shown = constraints.length > MOST_LINES ? byUrgency(constraints) : [...constraints.keys()];
  const lines = shown.slice(0, MOST_LINES).map((i, k) => ({
    name: capitalised(targetLabel(constraints[i].name)),
    colour: colourAt(k),
    points: pathOf(run, i),
  }));
  return chartOf(run, 'Price of each target', lines);
}

/** One target's price. Targets may be in different units, so a few each get a scale of their own. */
export function priceFigure(run: Run, i: number, size: Chart['size']): Markup {
  const title = `Price of ${targetLabel(run.result.constraints[i].name)}`;
  const line = { name: title, colour: COLOURS.policy, points: pathOf(run, i) };
  return figure({ ...chartOf(run, title, [line]), size });
}

/** The prices of many targets move together, so one chart has their median and their spread. */
export function spreadFigure(run: Run): Markup {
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
  return figure(
    chartOf(run, `The prices of the ${amount(count)} targets`, [
      { name: 'Median', colour: COLOURS.policy, points: middle },
      { name: 'Lowest to highest', colour: COLOURS.policy, style: 'band', points: spread },
    ]),
  );
}
