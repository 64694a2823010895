import { GREY, type Chart, type Line } from '../chart/chart.js';
import { figure } from '../chart/figure.js';
import { amount } from '../format.js';
import { markup, type Content } from '../html.js';
import { section } from '../page.js';
import type { Moment } from '../trace.js';
import { hasStock, overTime, POLICY_COLOUR, timeScale, type Run } from './run.js';

const MOST_VARIABLES = 12;

/** A network's commitment against its demand, or one first-stage variable of any other problem. */
export function commitmentChart(
  run: Run,
  title: string,
  moments: readonly Moment[],
  variable = 0,
): Chart {
  const points = overTime(moments, ({ commitment }) => commitment[variable]);
  const lines: Line[] = [
    { name: hasStock(run) ? 'Ordered' : 'Committed', colour: POLICY_COLOUR, points },
  ];
  if (run.trace.data.hasDemand) {
    const demand = overTime(moments, ({ demand }) => demand);
    lines.push({ name: 'Total demand', colour: GREY, style: 'area', points: demand });
  }
  return { title, x: timeScale(run), y: { zero: true }, lines };
}

function stockChart(run: Run, title: string, moments: readonly Moment[]): Chart {
  const points = overTime(moments, ({ carried = 0 }) => carried);
  const lines = [{ name: 'Carried', colour: POLICY_COLOUR, points }];
  return { title, x: timeScale(run), y: { zero: true }, lines };
}

export function commitmentSection(run: Run): Content {
  const { variables } = run.problem.firstStage;
  const { samples, recent, stride } = run.trace.data;
  const grain = stride > 1 ? `Means of ${amount(stride)} periods` : 'Every period';
  if (run.trace.data.hasDemand) {
    const pair = (draw: typeof stockChart): Content => {
      const charts = [draw(run, grain, samples)];
      if (stride > 1)
        charts.push(draw(run, `The last ${recent.length} periods, one by one`, recent));
      return markup`<div class="pair">${charts.map((chart) => figure(chart))}</div>`;
    };
    const sources = variables.length > 1 ? `, over all ${amount(variables.length)} sources` : '';
    if (!hasStock(run)) {
      return section(
        'Commitment against demand',
        `What was committed before each period’s demand was seen${sources}. What goes unused is lost.`,
        pair(commitmentChart),
      );
    }
    return [
      section(
        'Orders against demand',
        `What was ordered in each period${sources}. An order can be shipped once its lead time has passed.`,
        pair(commitmentChart),
      ),
      section('Stock', `The units carried into the next period${sources}.`, pair(stockChart)),
    ];
  }
  if (variables.length === 0) return undefined;
  const size = variables.length > 2 ? 'small' : 'medium';
  const charts = variables
    .slice(0, MOST_VARIABLES)
    .map(({ name }, k) => figure({ ...commitmentChart(run, name, samples, k), size }));
  const some =
    charts.length < variables.length
      ? `, for the first ${charts.length} of ${amount(variables.length)} variables`
      : '';
  return section(
    'Commitments',
    `What was committed before each period’s outcome was seen. ${grain}${some}.`,
    markup`<div class="${size === 'small' ? 'panels' : 'pair'}">${charts}</div>`,
  );
}
