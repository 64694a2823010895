// Where it went wrong: waste and unmet demand over time, and the periods with the most of each.
import { COLOURS, type Line } from '../chart/chart.js';
import { figure, grid } from '../chart/figure.js';
import { amount, capitalised, dateInBrief, decimals, decimalsFor } from '../format.js';
import { markup, type Content } from '../html.js';
import { section, table } from '../page.js';
import type { Worst } from '../trace/trace.js';
import { grainOf, hasStock, nounOf, objectiveName, overTime, timeScale, type Run } from './run.js';

type Column = readonly [name: string, read: (period: Worst) => number];

export function worstSection(run: Run): Content {
  const { worst, hasDemand, waits } = run.trace.data;
  if (!worst || run.result.periods === 1) return undefined;
  const title = `The worst ${nounOf(run)}s`;
  if (!hasDemand) {
    // With nothing committed in advance, a poor period is only one that offered little.
    if (run.problem.firstStage.variables.length === 0) return undefined;
    const sign = run.result.sense === 'maximize' ? -1 : 1;
    const name = objectiveName(run.result);
    const column: Column = [capitalised(name), (each) => sign * each.amount];
    const heading = sign < 0 ? 'The lowest value' : 'The highest cost';
    return section(title, undefined, listOf(run, heading, worst.cost, [column]));
  }
  const demand: Column = ['Demand', (each) => each.demand];
  const ordered: Column[] = hasStock(run) ? [] : [['Ordered', (each) => each.commitment[0]]];
  const list = (heading: string, name: string, periods: readonly Worst[]) =>
    periods.length > 0
      ? listOf(run, heading, periods, [demand, ...ordered, [name, (each) => each.amount]])
      : [];
  const lists = [
    waits
      ? list('The most demand left to wait or lost', 'Short', worst.short)
      : list('The most unmet demand', 'Unmet', worst.short),
    list('The most waste', 'Wasted', worst.wasted),
  ].flat();
  if (lists.length === 0) return undefined;
  const chart = lossChart(run);
  return section(
    title,
    undefined,
    lists.length > 1 ? [chart, grid(lists)] : grid([chart, ...lists]),
  );
}

/** Waste rises from the axis, and unmet demand hangs from it where there are both. */
function lossChart(run: Run): Content {
  const { samples, waits } = run.trace.data;
  const [wastes, lacks] = [
    samples.some(({ wasted }) => wasted),
    samples.some(({ short }) => short),
  ];
  const lines: Line[] = [];
  if (wastes) {
    const points = overTime(samples, ({ wasted = 0 }) => wasted);
    lines.push({ name: 'Waste', colour: COLOURS.waste, style: 'bars', points });
  }
  if (lacks) {
    const points = overTime(samples, ({ short = 0 }) => (wastes ? -short : short));
    const name = waits ? 'Not served on time' : 'Unmet demand';
    lines.push({ name, colour: COLOURS.short, style: 'bars', points });
  }
  const what = capitalised(lines.map(({ name }) => name.toLowerCase()).join(' and '));
  return figure({
    title: `${what}, ${grainOf(run)}`,
    x: timeScale(samples),
    y: { zero: true, unit: 'size' },
    lines,
    size: lines.length > 1 ? 'wide' : 'medium',
  });
}

function listOf(run: Run, heading: string, periods: readonly Worst[], columns: readonly Column[]) {
  const noun = nounOf(run);
  const digits = decimalsFor(
    periods.flatMap((each) => columns.map(([, read]) => read(each))),
    3,
  );
  const rows = periods.map((each) => {
    const { period, date, holiday, flags = [], soldOut } = each;
    const marks = [holiday ?? [], flags, soldOut ? 'sold out in the data' : []].flat().join(', ');
    const when = date === undefined ? amount(period) : dateInBrief(date, noun);
    return [
      [when, marks && markup`<small>${marks}</small>`],
      ...columns.map(([, read]) => decimals(read(each), digits)),
    ];
  });
  const heads = [
    { name: capitalised(noun) },
    ...columns.map(([name]) => ({ name, numeric: true })),
  ];
  return markup`<div class="list"><h3>${heading}</h3>${table(heading, heads, rows)}</div>`;
}
