// Demand against the forecast that was made of it, over the marks of what set each period apart.
import { COLOURS, stepOf, type Chart, type Lane, type Line } from '../chart/chart.js';
import { figure } from '../chart/figure.js';
import { amount, capitalised, counted, percent } from '../format.js';
import type { Content } from '../html.js';
import { section } from '../page.js';
import type { Moment } from '../trace/sampler.js';
import { closeUp } from '../trace/trace.js';
import { closeUpCharts } from './orders.js';
import { hasStock, nounOf, overTime, timeScale, type Run } from './run.js';

const MOST_SPOTTED = 0.75;

export function demandSection(run: Run): Content {
  const { hasDemand, stride } = run.trace.data;
  if (!hasDemand) return undefined;
  const [moments, noun] = [closeUp(run.trace.data), nounOf(run)];
  const stretch = stride > 1 ? `The last ${counted(moments.length, noun)}` : `Every ${noun}`;
  const sources = run.problem.firstStage.variables.length;
  const over = sources > 1 ? `, over all ${amount(sources)} suppliers` : '';
  return section(
    hasStock(run) ? 'Demand and stock' : 'Demand and orders',
    `${stretch}${over}. ${coverageOf(run, moments)}`,
    [demandChart(run, moments), ...closeUpCharts(run)].flatMap((chart) =>
      chart ? figure(chart) : [],
    ),
  );
}

/** Whether the range deserves trust. A period that sold out in the table says nothing of that. */
function coverageOf({ forecasts = [] }: Run, moments: readonly Moment[]): string {
  const hits = moments.flatMap(({ demand, soldOut }, t) => {
    const range = forecasts.at(t);
    return range && !soldOut ? range.demandLow <= demand && demand <= range.demandHigh : [];
  });
  if (hits.length === 0) return '';
  const share = percent(hits.filter(Boolean).length / hits.length, 0);
  return `The forecast’s range is meant to hold demand at least 80% of the time. Here it did so ${share} of the time.`;
}

/** With no forecast, no marks and no stock, the chart of orders shows all that this would. */
function demandChart(run: Run, moments: readonly Moment[]): Chart | undefined {
  const demand = overTime(moments, ({ demand }) => demand);
  const ranges = demand.flatMap(({ x }, t) => {
    const range = run.forecasts?.at(t);
    if (!range) return [];
    const [low, high] = [range.demandLow, range.demandHigh];
    return { x, y: (low + high) / 2, margin: (high - low) / 2 };
  });
  const lanes = lanesOf(moments);
  if (ranges.length + lanes.length === 0 && !hasStock(run)) return undefined;
  const lacking = demand.filter((_, t) => moments[t].short);
  // Where some store is a little short nearly every time, the spots would say nothing.
  const short = lacking.length <= MOST_SPOTTED * demand.length ? lacking : [];
  const lines: Line[] = [
    { name: 'Recourse ran short', colour: COLOURS.short, style: 'spots', points: short },
    { name: run.result.estimated ? 'Sales' : 'Demand', colour: COLOURS.demand, points: demand },
    { name: 'Forecast’s range', colour: COLOURS.policy, style: 'band', points: ranges },
  ];
  return {
    title: ranges.length > 0 ? 'Demand against the forecast' : 'Demand',
    x: timeScale(moments),
    y: { zero: true },
    lines: lines.filter(({ points }) => points.length > 0),
    lanes,
    size: 'wide',
  };
}

function lanesOf(moments: readonly Moment[]): Lane[] {
  const places = overTime(moments, () => 0);
  const lane = (name: string, colour: string, noteOf: (moment: Moment) => string | undefined) => ({
    name,
    colour,
    step: stepOf(places),
    marks: moments.flatMap((moment, t) => {
      const note = noteOf(moment);
      return note === undefined ? [] : { x: places[t].x, note };
    }),
  });
  const names = new Set(moments.flatMap(({ flags = [] }) => flags));
  return [
    ...[...names].map((name) =>
      lane(capitalised(name), COLOURS.event, ({ flags }) =>
        flags?.includes(name) ? '' : undefined,
      ),
    ),
    lane('Public holiday', COLOURS.event, ({ holiday }) => holiday),
    lane('Sold out in the data, so demand may have been higher', COLOURS.short, ({ soldOut }) =>
      soldOut ? '' : undefined,
    ),
  ].filter(({ marks }) => marks.length > 0);
}
