// How a range stands as a whole, for a buyer to read.
import type { RangeResult } from '@recourse/catalogue';
import { labelOf } from '@recourse/catalogue/internal';
import { figure, percent, table, targetAndAchieved } from '../layout.js';

/** Fill rates this close are the same service. */
const SAME_SERVICE = 0.001;

export function describeRange({
  constraints,
  baselines = [],
  fillRate = 0,
  totals,
}: RangeResult): string[] {
  const targets = constraints.map((standing) => [
    labelOf(standing.name),
    ...targetAndAchieved(standing).map((text) => text.replace(/ (a period|in all)$/, '')),
    standing.met ? 'met' : 'MISSED',
  ]);
  const rivals = baselines.map(({ name, fillRate: theirs, stockValue }) => [
    name,
    percent(theirs, 2),
    figure(stockValue),
    Math.abs(theirs - fillRate) <= SAME_SERVICE && stockValue > 0
      ? percent(1 - (totals.stockValue ?? 0) / stockValue)
      : 'service differs',
  ]);
  const header = ['Tuned in hindsight', 'Fill rate', 'Money in stock', 'Saving'];
  return [
    ...['', ...table('lrrl', [['The whole range', 'Wanted', 'Achieved'], ...targets])],
    ...(rivals.length > 0 ? ['', ...table('lrrr', [header, ...rivals])] : []),
  ];
}
