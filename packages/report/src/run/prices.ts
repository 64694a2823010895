import { colourAt, type Chart, type Line, type Scale } from '../chart/chart.js';
import { figure } from '../chart/figure.js';
import { extent } from '../chart/scales.js';
import { amount } from '../format.js';
import { markup, type Content } from '../html.js';
import { section } from '../page.js';
import { hasStock, overTime, POLICY_COLOUR, timeScale, type Run } from './run.js';
import { labelOf, partsOf } from './standing.js';
import { drawn } from './targets.js';

/** With more lines than this, each gets a panel of its own. */
const MOST_LINES = 4;

/** Linear from zero, unless the prices span so much that most of them would lie flat. */
function scaleOf(lines: readonly Line[]): Scale {
  const prices = lines.flatMap(({ points }) => points.map(({ y }) => y));
  const positive = prices.filter((price) => price > 0).sort((a, b) => a - b);
  const [least, most] = extent(prices);
  const log = most > 20 * positive[Math.floor(positive.length / 4)];
  return { log, zero: true, domain: log && least === 0 ? [0, positive[0], most] : [least, most] };
}

export function priceChart(run: Run): Chart {
  const lines = drawn(run.result).map((i, k) => ({
    name: labelOf(run.result.constraints[i].name),
    colour: colourAt(k),
    points: overTime(run.trace.data.samples, ({ prices }) => prices[i]),
  }));
  const title = lines.length === 1 ? lines[0].name : 'Price of each target';
  return { title, x: timeScale(run), y: scaleOf(lines), lines, size: 'wide' };
}

export function priceSection(run: Run): Content {
  if (run.result.constraints.length === 0) return undefined;
  const chart = priceChart(run);
  const { stride } = run.trace.data;
  const note =
    'What the policy would pay to gain one unit on a target. A price rises while its target falls behind.' +
    (hasStock(run) ? ' With stock, it comes on top of the cost of the unit.' : '') +
    ' It is not the cost of a stricter target: to find that, change the target and run again.' +
    (stride > 1 ? ` Means of ${amount(stride)} periods.` : '') +
    (chart.y.log ? ' The scale is logarithmic.' : '');
  if (chart.lines.length <= MOST_LINES) return section('Prices', note, figure(chart));
  const panels = drawn(run.result).map((i, k) => {
    const { name, price } = run.result.constraints[i];
    const { subject, kind } = partsOf(name);
    const line = { ...chart.lines[k], colour: POLICY_COLOUR };
    return figure(
      { ...chart, title: `Price of ${line.name}`, lines: [line], size: 'small' },
      markup`<h3>${subject}</h3><p>Typical ${kind} price <b>${amount(price, 3)}</b></p>`,
    );
  });
  return section('Prices', note, markup`<div class="panels">${panels}</div>`);
}
