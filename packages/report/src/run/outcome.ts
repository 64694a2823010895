// What the policy would have done: the headline figures, and its total beside every other.
import { policyLabel, targetLabel } from '@recourse/backtest';
import { COLOURS } from '../chart/chart.js';
import { extent } from '../chart/scales.js';
import { amount, counted, spanOf } from '../format.js';
import { markup, type Content, type Markup } from '../html.js';
import { section, warnings } from '../page.js';
import { itemFigures, type Figures, type Score } from './figures.js';
import { objectiveName, type Run } from './run.js';
import { missed, reached, worstMiss } from './standing.js';
import { gap, metOf, tiles } from './tiles.js';

export function outcomeSection(run: Run): Markup {
  const figures = itemFigures(run);
  const { history, salesOnly, estimated, clairvoyantRelaxed } = run.result;
  const learnt = history > 0 ? `, after learning from ${counted(history, figures.noun)}` : '';
  const notes = [
    `${spanOf(figures)}${learnt}.`,
    salesOnly && 'It saw only what it sold, and is scored on the whole demand.',
    estimated && 'Only sales are seen, so demand and unmet demand are estimates.',
  ];
  return outcome(figures, notes, [
    warnings(troubles(run)),
    comparison(figures, clairvoyantRelaxed),
  ]);
}

/** The heading and the tiles, which a catalogue's page has too. */
export function outcome(figures: Figures, notes: readonly Content[], rest: Content): Markup {
  const rival = figures.rivals.at(0);
  const kind = rival?.hindsight ? 'a plan made in hindsight' : 'the strongest of the usual rules';
  const all = [
    ...notes,
    rival && markup`The rival is ${kind}: <b class="rival">${rival.name.toLowerCase()}</b>.`,
  ];
  return section(
    figures.live
      ? 'What has happened so far'
      : `What ${policyLabel(figures.policy)} would have done`,
    all.filter(Boolean).map((note, i) => [i > 0 && ' ', note]),
    [tiles(figures), rest],
  );
}

function troubles({ result: { clairvoyant, unreachable, fallbacks } }: Run): string[] {
  const nearest = missed(unreachable?.constraints ?? []).slice(0, 3);
  const reach = nearest.map((each) => `${targetLabel(each.name)} ${reached(each)}`);
  return [
    clairvoyant === null &&
      'No plan meets every target on these rows, even with perfect foresight.' +
        (reach.length > 0 ? ` The nearest plan reaches ${reach.join(', ')}.` : ''),
    fallbacks > 0 &&
      `In ${counted(fallbacks, 'period')} the hard limits left no feasible decision, so nothing was done.`,
  ].filter((text) => text !== false);
}

function recordOf(score: Score): string {
  if (score.targets === 0) return '';
  return `Met ${metOf(score)}${score.worst ? ` · ${worstMiss(score.worst, score.missed)}` : ''}`;
}

/** A bar for each total. Only Recourse and the strongest rival have a colour. */
export function comparison(figures: Figures, isRelaxed = false): Content {
  const { objective: own, rivals, bound } = figures;
  const remark = `Every row known in advance${figures.targets > 0 ? ', every target met' : ''}${isRelaxed ? ', some rules relaxed' : ''}`;
  const all = [
    { name: policyLabel(figures.policy), objective: own, remark: recordOf(figures) },
    ...rivals.map((each) => ({ ...each, remark: recordOf(each) })),
    ...(bound === undefined ? [] : [{ name: 'With perfect foresight', objective: bound, remark }]),
  ];
  if (all.length === 1) return undefined;
  const colours = [COLOURS.policy, ...(rivals.length > 0 ? [COLOURS.rival] : [])];
  const [least, most] = extent([0, ...all.map(({ objective }) => objective)]);
  const across = (length: number) => `${((100 * length) / (most - least || 1)).toFixed(2)}%`;
  const rows = all.map(({ name, objective, remark }, i) => {
    const bar = `margin-left:${across(Math.min(0, objective) - least)};width:${across(Math.abs(objective))};background:${colours.at(i) ?? COLOURS.neutral}`;
    const isSame = Math.abs(own - objective) < 5e-5 * Math.abs(objective) || own === objective;
    const side = own < objective ? 'lower' : 'higher';
    const versus = `Recourse is ${isSame ? 'the same' : `${gap(own, objective)} ${side}`}`;
    return markup`<li>
      <div><b>${name}</b><small>${remark}</small></div>
      <div class="bar"><i style="${bar}"></i></div>
      <div class="number"><b>${amount(objective)}</b><small>${i > 0 && versus}</small></div>
    </li>`;
  });
  return markup`<ul class="bars" aria-label="Total ${objectiveName(figures)} by policy">${rows}</ul>`;
}
