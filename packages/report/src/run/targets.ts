import { targetLabel, type Standing } from '@recourse/backtest';
import { COLOURS, type Chart, type Line } from '../chart/chart.js';
import { figure, grid, legend } from '../chart/figure.js';
import { settled } from '../chart/scales.js';
import { amount, counted } from '../format.js';
import { markup, type Content } from '../html.js';
import { section, table } from '../page.js';
import type { Sample } from '../trace/sampler.js';
import { priceFigure, spreadFigure } from './prices.js';
import { hasStock, overTime, rivalsOf, rivalTrack, timeScale, type Run } from './run.js';
import { byUrgency, goal, headingOf, miss, reached } from './standing.js';

const MOST_CHARTS = 4;
/** A longer table shows its first rows, and folds the rest away. */
const ROWS = { most: 10, first: 6 };

export function targetSection(run: Run): Content {
  const { constraints } = run.result;
  if (constraints.length === 0) return undefined;
  const [all, urgent] = [[...constraints.keys()], byUrgency(constraints)];
  const rest = urgent.slice(ROWS.first);
  const tables =
    all.length <= ROWS.most
      ? targetTable(run, 'Targets', all)
      : markup`${targetTable(run, 'Targets', urgent.slice(0, ROWS.first))}
          <details><summary>The other ${counted(rest.length, 'target')}</summary>${targetTable(run, 'The other targets', rest)}</details>`;
  const note =
    (all.length > ROWS.most ? 'Any that were missed come first, and then the dearest. ' : '') +
    'A price is what Recourse would typically pay for one more unit towards a target' +
    (hasStock(run) ? ', on top of the cost of the unit. ' : '. ') +
    'It rises while the target falls behind. To find what a stricter target costs, change it and run again.';
  // A network's planner has seen the orders already. For any other model, these are the main charts.
  const open = !run.trace.data.hasDemand && markup` open`;
  const drawn = all.length <= MOST_CHARTS ? all : urgent.slice(0, MOST_CHARTS);
  return section('Targets', note, [
    tables,
    markup`<details${open}><summary>How the targets and their prices moved</summary>${progress(run, drawn)}</details>`,
  ]);
}

const verdict = (standing: Standing): Content =>
  standing.met
    ? markup`${reached(standing)} <span class="good" role="img" aria-label="met">✓</span>`
    : markup`<span class="bad">${reached(standing)} <span role="img" aria-label="missed">✗</span></span>`;

function targetTable(run: Run, label: string, indices: readonly number[]): Content {
  const rival = rivalsOf(run).at(0);
  const heads = ['Wanted', run.live ? 'So far' : 'Recourse', ...(rival ? ['Rival'] : []), 'Price'];
  const rows = indices.map((i) => {
    const own = run.result.constraints[i];
    const theirs = rival?.constraints.find(({ name }) => name === own.name);
    const beside = rival ? [theirs ? verdict(theirs) : '–'] : [];
    return [
      headingOf(own.name),
      goal(own),
      [verdict(own), !own.met && markup`<small>${miss(own)}</small>`],
      ...beside,
      amount(own.price, 3),
    ];
  });
  return table(
    label,
    [{ name: 'Target' }, ...heads.map((name) => ({ name, numeric: true }))],
    rows,
  );
}

function progress(run: Run, indices: readonly number[]): Content {
  const size = indices.length > 2 ? 'small' : 'medium';
  const charts = indices.map((i) => targetChart(run, i, size));
  const standings = indices.map((i) => run.result.constraints[i]);
  const isPaced = standings.some(({ form }) => form === 'total');
  const figures = standings.map(({ name }, k) =>
    figure(charts[k], markup`<h3>${headingOf(name)}</h3>`),
  );
  return [
    markup`<p class="note">The level reached since the start. Only where it ends counts.${isPaced && ' The target of a total is drawn as an even pace.'}</p>`,
    legend(charts[0].lines),
    grid(figures, size),
    indices.length < run.result.constraints.length
      ? spreadFigure(run)
      : grid(
          indices.map((i) => priceFigure(run, i, size)),
          size,
        ),
  ];
}

function targetChart(run: Run, i: number, size: Chart['size']): Chart {
  const { name, form } = run.result.constraints[i];
  const { samples } = run.trace.data;
  const achieved = (of: readonly Sample[]) => overTime(of, (sample) => sample.achieved[i]);
  const due = overTime(samples, (sample) => sample.due[i]);
  const rival = rivalTrack(run);
  const lines: Line[] = [
    { name: 'Recourse', colour: COLOURS.policy, points: achieved(samples) },
    ...(rival ? [{ name: 'Rival', colour: COLOURS.rival, points: achieved(rival.samples) }] : []),
    {
      name: 'Target',
      colour: COLOURS.neutral,
      style: 'dashed',
      points: form === 'share' ? ends(due) : due,
    },
  ];
  const domain = lines.flatMap(({ points }) => settled(points));
  const y =
    form === 'total'
      ? { zero: true }
      : { domain, ...(form === 'share' && { unit: 'percent' as const }) };
  return { title: targetLabel(name), x: timeScale(samples), y, lines, size };
}

const ends = <Each>(list: readonly Each[]): Each[] =>
  list.filter((_, i) => i === 0 || i === list.length - 1);
