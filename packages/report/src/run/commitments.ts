import { GREY, type Chart, type Line } from '../chart/chart.js';
import { figure } from '../chart/figure.js';
import { amount } from '../format.js';
import { markup, type Content } from '../html.js';
import { section } from '../page.js';
import type { Moment } from '../trace.js';
import { overTime, POLICY_COLOUR, timeScale, type Run } from './run.js';

const MOST_VARIABLES = 12;

/** A network's commitment against its demand, or one first-stage variable of any other problem. */
export function commitmentChart(
  run: Run,
  title: string,
  moments: readonly Moment[],
  variable = 0,
): Chart {
  const points = overTime(moments, ({ commitment }) => commitment[variable]);
  const lines: Line[] = [{ name: 'Committed', colour: POLICY_COLOUR, points }];
  if (run.trace.data.hasDemand) {
    const demand = overTime(moments, ({ demand }) => demand);
    lines.push({ name: 'Total demand', colour: GREY, style: 'area', points: demand });
  }
  return { title, x: timeScale(run), y: { zero: true }, lines };
}

export function commitmentSection(run: Run): Content {
  const { variables } = run.problem.firstStage;
  const { samples, recent, stride } = run.trace.data;
  const grain = stride > 1 ? `Means of ${amount(stride)} periods` : 'Every period';
  if (run.trace.data.hasDemand) {
    const charts = [commitmentChart(run, grain, samples)];
    if (stride > 1)
      charts.push(commitmentChart(run, `The last ${recent.length} periods, one by one`, recent));
    const sources = variables.length > 1 ? `, over all ${amount(variables.length)} sources` : '';
    return section(
      'Commitment against demand',
      `What was committed before each period’s demand was seen${sources}. What goes unused is lost, unless the model gives it a shelf life.`,
      markup`<div class="pair">${charts.map((chart) => figure(chart))}</div>`,
    );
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
