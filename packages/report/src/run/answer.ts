// The top of the report: what it cost, what that saved, and whether the targets held.
import type { Baseline, Standing } from '@recourse/backtest';
import { GREY } from '../chart/chart.js';
import { extent } from '../chart/scales.js';
import { amount, capitalised, counted, dateParts, percent, timeOf } from '../format.js';
import { markup, type Content, type Markup } from '../html.js';
import {
  baselineColour,
  gainOver,
  objectiveName,
  POLICY_COLOUR,
  policyName,
  rivalsOf,
  type Run,
} from './run.js';
import { labelOf, miss, missed, reached } from './standing.js';

export const answer = (run: Run): Markup => markup`
  <p class="note">${context(run)}</p>
  <dl class="tiles">${totalTile(run)}${savingTile(run)}${targetsTile(run)}</dl>
  ${warnings(run).map((text) => markup`<p class="warning">${text}</p>`)}
  ${comparison(run)}`;

function context(run: Run): string {
  const { periods, history, seed } = run.result;
  const { start, samples } = run.trace.data;
  const days = [start, samples.at(-1)?.date].flatMap((date) => {
    if (date === undefined) return [];
    const { day, month, year } = dateParts(timeOf(date));
    return `${day} ${month} ${year}`;
  });
  return [
    `${policyName(run)} over ${counted(periods, 'period')}`,
    [...new Set(days)].join(' to '),
    history > 0 && `after ${counted(history, 'row')} of history`,
    `seed ${seed}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

const tile = (label: string, value: Content, detail: string): Markup =>
  markup`<div><dt>${label}</dt><dd class="value">${value}</dd><dd>${detail}</dd></div>`;

function totalTile(run: Run): Markup {
  const { objective, periods } = run.result;
  const total = markup`<data value="${`${objective}`}">${amount(objective)}</data>`;
  return tile(`Total ${objectiveName(run)}`, total, `${amount(objective / periods)} a period`);
}

/** As a share of the other total, unless that would mislead: it is near zero, or of the other sign. */
function gap(total: number, other: number): string {
  const size = Math.abs(total - other);
  if (total * other <= 0 || size >= 10 * Math.abs(other)) return amount(size);
  const share = size / Math.abs(other);
  return percent(share, share < 0.01 ? 2 : 1);
}

function savingTile(run: Run): Content {
  const { objective, clairvoyant } = run.result;
  const rival = rivalsOf(run).at(0);
  if (!rival) {
    if (typeof clairvoyant !== 'number') return undefined;
    return tile(
      'Gap to the bound',
      gap(objective, clairvoyant),
      'set by knowing every row in advance',
    );
  }
  const [better, worse] =
    run.result.sense === 'maximize' ? ['Gain', 'Loss'] : ['Saving', 'Extra cost'];
  const misses = missed(rival.constraints).length;
  const caveat = misses > 0 ? `, which missed ${counted(misses, 'target')}` : '';
  return tile(
    gainOver(run, objective, rival.objective) >= 0 ? better : worse,
    gap(objective, rival.objective),
    `against “${rival.name}”${caveat}`,
  );
}

function targetsTile({ result: { constraints } }: Run): Content {
  if (constraints.length === 0) return undefined;
  const misses = missed(constraints);
  const tone = misses.length > 0 ? 'bad' : 'good';
  return tile(
    'Targets met',
    markup`<span class="${tone}">${score(constraints)}</span>`,
    misses.length > 0 ? worst(misses) : 'over the whole horizon',
  );
}

const score = (standings: readonly Standing[]): string =>
  `${amount(standings.filter(({ met }) => met).length)} of ${amount(standings.length)}`;

const worst = (misses: readonly Standing[]): string =>
  `${misses.length > 1 ? 'worst: ' : ''}${labelOf(misses[0].name)}, ${miss(misses[0])}`;

function warnings({ result: { clairvoyant, unreachable, fallbacks } }: Run): string[] {
  const nearest = missed(unreachable?.constraints ?? []).slice(0, 3);
  const reach = nearest.map((each) => `${labelOf(each.name)} ${reached(each)}`);
  return [
    clairvoyant === null &&
      'No plan meets every target on these rows, even with all of them known in advance.' +
        (reach.length > 0 ? ` The nearest plan reaches ${reach.join(', ')}.` : ''),
    fallbacks > 0 &&
      `In ${counted(fallbacks, 'period')} the hard limits left no feasible decision, so nothing was done.`,
  ].filter((text) => text !== false);
}

interface Entry extends Baseline {
  readonly colour: string;
  readonly remark: string;
}

function entries(run: Run): Entry[] {
  const { objective, constraints, clairvoyant, clairvoyantRelaxed } = run.result;
  const rivals = rivalsOf(run).map((each) => ({
    ...each,
    name: capitalised(each.name),
    colour: baselineColour(run, each.name),
    remark: record(each.constraints),
  }));
  const own = { name: policyName(run), objective, constraints, colour: POLICY_COLOUR };
  const all = [{ ...own, remark: record(constraints) }, ...rivals];
  if (typeof clairvoyant !== 'number') return all;
  const remark = `Every row known in advance${clairvoyantRelaxed ? ', some rules relaxed' : ''}`;
  return [
    ...all,
    { name: 'Clairvoyant bound', objective: clairvoyant, constraints: [], colour: GREY, remark },
  ];
}

function record(standings: readonly Standing[]): string {
  if (standings.length === 0) return '';
  const misses = missed(standings);
  return `Met ${score(standings)}${misses.length > 0 ? ` · ${worst(misses)}` : ''}`;
}

function comparison(run: Run): Content {
  const all = entries(run);
  if (all.length === 1) return undefined;
  const own = run.result.objective;
  const [least, most] = extent([0, ...all.map(({ objective }) => objective)]);
  const across = (length: number) => `${((100 * length) / (most - least || 1)).toFixed(2)}%`;
  const rows = all.map(({ name, objective, colour, remark }, i) => {
    const bar = `margin-left:${across(Math.min(0, objective) - least)};width:${across(Math.abs(objective))};background:${colour}`;
    const isSame = Math.abs(own - objective) < 5e-5 * Math.abs(objective) || own === objective;
    const side = own < objective ? 'lower' : 'higher';
    const versus = `${policyName(run)} is ${isSame ? 'the same' : `${gap(own, objective)} ${side}`}`;
    return markup`<li>
      <div><b>${name}</b><small>${remark}</small></div>
      <div class="bar"><i style="${bar}"></i></div>
      <div class="number"><b>${amount(objective)}</b><small>${i > 0 && versus}</small></div>
    </li>`;
  });
  return markup`<ul class="bars" aria-label="Total ${objectiveName(run)} by policy">${rows}</ul>`;
}
