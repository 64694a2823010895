// A backtest, for a planner to read.
import { baselineLabel, periodNoun, policyLabel, strongestFirst } from '@recourse/backtest';
import { targetLabel, type Backtest, type Baseline, type Standing } from '@recourse/backtest';
import type { Summary } from '@recourse/two-stage-model';
import { counted, figure, percent, table, targetAndAchieved } from '../layout.js';
import type { RunResult } from './execute.js';
import { stockNotes } from './stock-notes.js';

export const PRICE_NOTE =
  'Price is what Recourse would typically pay for one more unit towards the target.';

export const objectiveName = ({ sense }: Pick<Backtest, 'sense'>): string =>
  sense === 'minimize' ? 'Cost' : 'Value';

export function describeRun(title: string, { summary, dates, hasStock }: RunResult): string[] {
  const { policy, periods, history, objective, fallbacks } = summary;
  const noun = periodNoun(dates.at(0), dates.at(1), periods);
  const span = dates.length > 0 ? `, ${dates.join(' to ')}` : '';
  const learnt = history > 0 ? `, after ${counted(history, noun)} of history` : '';
  const sections = [
    [
      `${policyLabel(policy)} on ${title}: ${counted(periods, noun)}${span}${learnt}`,
      ...stockNotes(summary),
    ],
    [
      `${objectiveName(summary)} ${figure(objective)} (${figure(objective / periods, 4)} per ${noun})`,
      ...describeTotals([summary]),
    ],
    targets(summary, hasStock),
    fallbacks > 0 ? [fallbackNote(fallbacks, noun)] : [],
    comparisons(summary),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}

export const fallbackNote = (fallbacks: number, noun = 'period'): string =>
  `In ${counted(fallbacks, noun)} a hard limit left no choice but to do nothing.`;

/** The unmet demand, the waste and the stock of some runs together. Only a network has them. */
export function describeTotals(runs: readonly Pick<Summary, 'totals'>[]): string[] {
  const all = runs.flatMap(({ totals }) => totals ?? []);
  if (all.length === 0) return [];
  type Key = keyof (typeof all)[number];
  const sum = (key: Key): number => all.reduce((total, each) => total + (each[key] ?? 0), 0);
  const share = (part: number, whole: number): string =>
    `${figure(part, 4)} of ${figure(whole, 4)} units` +
    (whole > 0 ? ` (${percent(part / whole)})` : '');
  // As in the report, waste is a share of what left the shelf, since stock may carry over.
  return [
    `Unmet demand ${share(sum('unmet'), sum('demand'))}`,
    `Waste ${share(sum('wasted'), sum('served') + sum('wasted'))}`,
    ...(sum('stockValue') > 0 ? [`Money in stock ${figure(sum('stockValue'))} on average`] : []),
  ];
}

function targets({ constraints }: Backtest, hasStock = false): string[] {
  if (constraints.length === 0) return [];
  const rows = constraints.map((standing) => [
    targetLabel(standing.name),
    ...targetAndAchieved(standing),
    standing.met ? 'met' : 'MISSED',
    figure(standing.price, 3),
  ]);
  return [
    ...table('lrrlr', [['Target', 'Wanted', 'Achieved', '', 'Price'], ...rows]),
    PRICE_NOTE,
    ...(hasStock ? ['With stock, it comes on top of the cost of the unit.'] : []),
    'To see what a stricter target would cost, change it and run again.',
  ];
}

/** With stock a bound can be near zero, and a share of it then says nothing. */
const MOST_SHARE = 10;

function comparisons(summary: Backtest): string[] {
  const { sense, objective, baselines, clairvoyant, clairvoyantRelaxed, totals } = summary;
  const bound = baselineLabel('clairvoyant bound');
  const row = (name: string, theirs: number, remark: string): string[] => {
    const saving = sense === 'minimize' ? theirs - objective : objective - theirs;
    const shown = Math.abs(saving) > 1e-9 * Math.abs(theirs) ? saving : 0;
    const share =
      Math.abs(shown) >= MOST_SHARE * Math.abs(theirs) ? '' : percent(shown / Math.abs(theirs));
    return [name, figure(theirs), figure(shown, 4), share, remark];
  };
  const rows = strongestFirst(baselines, sense).map((each) =>
    row(baselineLabel(each.name, totals !== undefined), each.objective, shortfallOf(each)),
  );
  if (typeof clairvoyant === 'number') {
    // The bound must meet the targets, so a run that misses one can cost less.
    const plans = summary.constraints.length > 0 ? 'no plan that meets every target' : 'no plan';
    const remark = `${plans} can do better${clairvoyantRelaxed ? '; some rules relaxed' : ''}`;
    rows.push(row(bound, clairvoyant, remark));
  } else if (clairvoyant === null) {
    rows.push([bound, 'none', '', '', 'no plan meets every target']);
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
  const count = missed.length > 1 ? `${missed.length} of ${constraints.length}; worst is ` : '';
  return `misses ${count}${targetLabel(worst.name)} (${targetAndAchieved(worst)[1]})`;
}
