import type { Backtest } from '@recourse/backtest';
import { GREY, type Chart, type Line } from '../chart/chart.js';
import { figure, legend } from '../chart/figure.js';
import { settled } from '../chart/scales.js';
import { amount, capitalised } from '../format.js';
import { markup, type Content } from '../html.js';
import { section, table } from '../page.js';
import { baselineColour, overTime, POLICY_COLOUR, policyName, timeScale, type Run } from './run.js';
import { goal, labelOf, partsOf, reached, severity, verdict } from './standing.js';

const MOST_PANELS = 24;
const TELLING = 12;
const MET = markup`<span class="good" role="img" aria-label="Met:">✓</span>`;
const MISSED = markup`<span class="bad" role="img" aria-label="Missed:">✗</span>`;

/** The constraints to draw, by index: all, or of very many the worst missed and then the dearest. */
export function drawn({ constraints }: Backtest): number[] {
  const all = constraints.map((_, i) => i);
  if (all.length <= MOST_PANELS) return all;
  const order = (i: number, j: number) =>
    severity(constraints[j]) - severity(constraints[i]) ||
    constraints[j].price - constraints[i].price;
  return all.sort(order).slice(0, TELLING);
}

function targetChart(run: Run, i: number, size: Chart['size']): Chart {
  const { name, form } = run.result.constraints[i];
  const { samples, baselines } = run.trace.data;
  const achieved = (of: typeof samples) => overTime(of, (sample) => sample.achieved[i]);
  const due = overTime(samples, (sample) => sample.due[i]);
  const lines: Line[] = [
    { name: policyName(run), colour: POLICY_COLOUR, points: achieved(samples) },
    ...baselines.map((each) => ({
      name: capitalised(each.name),
      colour: baselineColour(run, each.name),
      points: achieved(each.samples),
    })),
    { name: 'Target', colour: GREY, style: 'dashed', points: form === 'share' ? ends(due) : due },
  ];
  const domain = lines.flatMap(({ points }) => settled(points));
  const y =
    form === 'total'
      ? { zero: true }
      : { domain, ...(form === 'share' && { unit: 'percent' as const }) };
  return { title: labelOf(name), x: timeScale(run), y, lines, size };
}

const ends = <Each>(list: readonly Each[]): Each[] =>
  list.filter((_, i) => i === 0 || i === list.length - 1);

export function targetSection(run: Run): Content {
  const { constraints } = run.result;
  if (constraints.length === 0) return undefined;
  const indices = drawn(run.result);
  const size = indices.length > 2 ? 'small' : 'medium';
  const charts = indices.map((i) => targetChart(run, i, size));
  const panels = indices.map((i, k) => {
    const standing = constraints[i];
    const { subject, kind = standing.form } = partsOf(standing.name);
    const mark = standing.met ? MET : MISSED;
    return figure(
      charts[k],
      markup`<h3>${mark} ${subject}</h3><p>${capitalised(kind)} <b${!standing.met && markup` class="bad"`}>${reached(standing)}</b> <span>(${goal(standing)})</span></p>`,
    );
  });
  const note = [
    'The level reached since the first period. Only where it ends counts.',
    constraints.some(({ form }) => form === 'total') &&
      'The target of a total is drawn as an even pace.',
    indices.length < constraints.length &&
      `These are ${indices.length} of ${amount(constraints.length)}: any that were missed, then those with the highest prices.`,
  ];
  return section('Service levels and budgets', note.filter(Boolean).join(' '), [
    legend(charts[0].lines),
    markup`<div class="${size === 'small' ? 'panels' : 'pair'}">${panels}</div>`,
    markup`<details><summary>Every target, as a table</summary>${targetTable(run.result)}</details>`,
  ]);
}

const targetTable = ({ constraints }: Backtest): Content =>
  table(
    'Targets',
    [
      { name: 'Constraint' },
      ...['Target', 'Achieved', 'Typical price'].map((name) => ({ name, numeric: true })),
      { name: 'Result' },
    ],
    constraints.map((each) => [
      each.name,
      goal(each),
      reached(each),
      amount(each.price, 3),
      verdict(each),
    ]),
  );
