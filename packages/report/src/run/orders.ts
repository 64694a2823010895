// What was ordered or committed, and the stock that it led to.
import { COLOURS, type Chart, type Line } from '../chart/chart.js';
import { figure, grid } from '../chart/figure.js';
import { amount, capitalised } from '../format.js';
import type { Content } from '../html.js';
import { section } from '../page.js';
import type { Moment } from '../trace/sampler.js';
import { closeUp } from '../trace/trace.js';
import { grainOf, hasStock, nounOf, overTime, timeScale, type Run } from './run.js';

const MOST_VARIABLES = 12;

const chartOf = (title: string, moments: readonly Moment[], lines: readonly Line[]): Chart => ({
  title,
  x: timeScale(moments),
  y: { zero: true },
  lines,
});

/** A network's orders against its demand, or one first-stage variable of any other problem. */
export function orderChart(
  run: Run,
  title: string,
  moments: readonly Moment[],
  variable = 0,
): Chart {
  const points = overTime(moments, ({ commitment }) => commitment[variable]);
  const colour = COLOURS.policy;
  if (!run.trace.data.hasDemand)
    return chartOf(title, moments, [{ name: 'Committed', colour, points }]);
  const demand = overTime(moments, ({ demand }) => demand);
  return chartOf(title, moments, [
    { name: 'Ordered', colour, points },
    { name: 'Demand', colour: COLOURS.neutral, style: 'area', points: demand },
  ]);
}

function stockLine(run: Run, moments: readonly Moment[]): Line {
  const points = overTime(moments, ({ carried = 0 }) => carried);
  return { name: `Left at the end of the ${nounOf(run)}`, colour: COLOURS.policy, points };
}

/** The orders, or the stock with its arrivals, on the same periods as the chart of demand. */
export function closeUpCharts(run: Run): Chart[] {
  const moments = closeUp(run.trace.data);
  if (!hasStock(run))
    return [{ ...orderChart(run, 'Orders against demand', moments), size: 'wide' }];
  const bars = (name: string, colour: string, part: 'arrived' | 'wasted'): Line[] => {
    const points = overTime(moments, (moment) => moment[part] ?? 0);
    const style = part === 'arrived' ? 'paleBars' : 'bars';
    return points.some(({ y }) => y > 0) ? [{ name, colour, style, points }] : [];
  };
  const lines = [
    stockLine(run, moments),
    ...bars('Expired', COLOURS.waste, 'wasted'),
    ...bars('Arrived', COLOURS.policy, 'arrived'),
  ];
  return [{ ...chartOf('Stock and its arrivals', moments, lines), size: 'wide' }];
}

/** A long network run as a whole, or each first-stage variable of any other problem. */
export function orderSection(run: Run): Content {
  const { samples, stride, hasDemand } = run.trace.data;
  const grain = capitalised(grainOf(run));
  if (hasDemand) {
    if (stride === 1) return undefined;
    const orders = orderChart(run, 'Orders against demand', samples);
    const charts: Chart[] = hasStock(run)
      ? [orders, chartOf('Stock', samples, [stockLine(run, samples)])]
      : [{ ...orders, size: 'wide' }];
    return section('The whole run', `${grain}.`, grid(charts.map((chart) => figure(chart))));
  }
  const { variables } = run.problem.firstStage;
  if (variables.length === 0) return undefined;
  const size = variables.length > 2 ? 'small' : 'medium';
  const charts = variables
    .slice(0, MOST_VARIABLES)
    .map(({ name }, k) => figure({ ...orderChart(run, name, samples, k), size }));
  const some =
    charts.length < variables.length
      ? `, for the first ${charts.length} of ${amount(variables.length)} variables`
      : '';
  return section(
    'Commitments',
    `What was committed before the outcome was seen. ${grain}${some}.`,
    grid(charts, size),
  );
}
