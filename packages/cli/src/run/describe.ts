// A backtest, for a planner to read.
import { strongestFirst, type Backtest, type Baseline, type Standing } from '@recourse/backtest';
import { counted, figure, percent, table, targetAndAchieved } from '../layout.js';
import type { RunResult } from './execute.js';
import { stockNotes } from './stock-notes.js';

export const objectiveName = ({ sense }: Pick<Backtest, 'sense'>): string =>
  sense === 'minimize' ? 'Cost' : 'Objective';

export function describeRun(title: string, { summary, dates, hasStock }: RunResult): string[] {
  const { policy, periods, history, objective, fallbacks } = summary;
  const span = dates.length > 0 ? `, ${dates.join(' to ')}` : '';
  const learnt = history > 0 ? `, after ${counted(history, 'row')} of history` : '';
  const sections = [
    [
      `${policy.toUpperCase()} on ${title}: ${counted(periods, 'period')}${span}${learnt}`,
      ...stockNotes(summary),
    ],
    [`${objectiveName(summary)} ${figure(objective)} (${figure(objective / periods, 4)} a period)`],
    targets(summary, hasStock),
    fallbacks > 0
      ? [`In ${counted(fallbacks, 'period')} a hard limit left no choice but to do nothing.`]
      : [],
    comparisons(summary),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}

function targets({ constraints }: Backtest, hasStock = false): string[] {
  if (constraints.length === 0) return [];
  const rows = constraints.map((standing) => [
    standing.name,
    ...targetAndAchieved(standing),
    standing.met ? 'met' : 'MISSED',
    figure(standing.price, 3),
  ]);
  return [
    ...table('lrrlr', [['Target', 'Wanted', 'Achieved', '', 'Price'], ...rows]),
    'A price is what the policy would pay, in a typical period, for one more unit towards a target.',
    ...(hasStock ? ['With stock, it comes on top of the cost of the unit.'] : []),
    'A stricter target can cost more or less than that. To find out, change it and run again.',
  ];
}

/** With stock a bound can be near zero, and a share of it then says nothing. */
const MOST_SHARE = 10;

function comparisons(summary: Backtest): string[] {
  const { sense, objective, baselines, clairvoyant, clairvoyantRelaxed } = summary;
  const row = (name: string, theirs: number, remark: string): string[] => {
    const saving = sense === 'minimize' ? theirs - objective : objective - theirs;
    const shown = Math.abs(saving) > 1e-9 * Math.abs(theirs) ? saving : 0;
    const share =
      Math.abs(shown) >= MOST_SHARE * Math.abs(theirs) ? '' : percent(shown / Math.abs(theirs));
    return [name, figure(theirs), figure(shown, 4), share, remark];
  };
  const rows = strongestFirst(baselines, sense).map((each) =>
    row(each.name, each.objective, shortfallOf(each)),
  );
  if (typeof clairvoyant === 'number') {
    const remark = `knows every row in advance${clairvoyantRelaxed ? '; some rules relaxed' : ''}`;
    rows.push(row('clairvoyant bound', clairvoyant, remark));
  } else if (clairvoyant === null) {
    rows.push(['clairvoyant bound', 'none', '', '', 'no plan meets every target']);
  }
  const gain = sense === 'minimize' ? 'Saving' : 'Gain';
  const header = ['Compared with', objectiveName(summary), gain];
  return rows.length > 0 ? table('lrrrl', [header, ...rows]) : [];
}

/** How many targets were missed, and the one missed by most. */
export function shortfallOf({ constraints }: Pick<Baseline, 'constraints'>): string {
  const missed = constraints.filter(({ met }) => !met);
  if (missed.length === 0) return constraints.length > 0 ? 'meets every target' : '';
  const gap = ({ target, achieved }: Standing): number =>
    Math.abs((achieved - target) / (target || 1));
  const worst = missed.reduce((a, b) => (gap(b) > gap(a) ? b : a));
  const count = missed.length > 1 ? `${missed.length} of ${constraints.length}, worst ` : '';
  return `misses ${count}${worst.name} at ${targetAndAchieved(worst)[1]}`;
}
