// Chooses the columns of demand, among those that hold numbers.
import { mentionsTotal } from '../cells/kind.js';
import { FileError, listed } from '../errors.js';
import type { Draft } from './draft.js';
import { demandRank, isPlainDemand, says, type Described } from './roles.js';
import { wordsOf } from './words.js';

/** Among more columns than this, one that is named "sales" is not the only demand. */
const FEW_COLUMNS = 10;
/** The share of negative values that may be returns, in a column whose name does not say demand. */
const FEW_RETURNS = 0.02;
/** Beside sales of this size, a column of only 0 and 1 is a flag and no slow seller. */
const BUSY = 5;

interface Series {
  readonly name: string;
  readonly values: ArrayLike<number>;
}

/** The sinks of a wide table. */
export function wideDemand(
  draft: Draft,
  numbers: readonly Described[],
  isDated: boolean,
): Described[] {
  const mayReturn = (column: Described) =>
    isDated &&
    column.tally.negatives <=
      column.tally.numbers * (demandRank(column) > 0 || numbers.length === 1 ? 0.5 : FEW_RETURNS);
  const readable = draft.without(numbers, (column) => {
    const { words, negatives, firstFlaw } = column.tally;
    // A bad cell among the sales is for the user to mend: no other column can stand in for them.
    if (isPlainDemand(column) && demandRank(column) > 1) return false;
    return (
      (words > 0 || (negatives > 0 && !mayReturn(column))) &&
      `row ${firstFlaw} is not a number of 0 or more`
    );
  });
  const sinks = plainest(draft, withoutTotals(draft, readable));
  const isBusy = ({ values }: Described) =>
    values.reduce((sum, value) => sum + (value || 0), 0) >= BUSY * values.length;
  const others = sinks.filter(({ isBinary }) => !isBinary);
  return others.length > 0 && others.every(isBusy) ? others : sinks;
}

/** Where a few columns have one that is named plainly as demand, the others measure something else. */
export function plainest<T extends { readonly name: string }>(
  draft: Draft,
  all: readonly T[],
): T[] {
  const ranks = all.map(({ name }) => {
    const named = { words: wordsOf(name) };
    const rank = isPlainDemand(named) ? demandRank(named) : 0;
    return rank > 1 || says(named, /^(y|cnt|count|value|target)$/) ? rank : 0;
  });
  if (all.length > FEW_COLUMNS) return [...all];
  const best = Math.max(...ranks);
  const reason = `${listed([all[ranks.indexOf(best)]?.name ?? ''])} looks more like demand`;
  return draft.without(all, (_, i) => ranks[i] < best && reason);
}

/** Leaves out what is named as a total, or is the sum of all the others or of its neighbours. */
export function withoutTotals<T extends Series>(draft: Draft, all: readonly T[]): T[] {
  const rows = Math.min(all.at(0)?.values.length ?? 0, 1000);
  // before[j][i] is the sum of row i over the columns before the jth.
  const before = [new Float64Array(rows)];
  for (const { values } of all)
    before.push(before[before.length - 1].map((sum, i) => sum + (values[i] || 0)));
  const isSum = (j: number, from: number, to: number) => {
    const own = from <= j && j < to ? 2 : 1;
    if (from < 0 || to > all.length || to - from <= own) return false;
    let varied = 0;
    for (let i = 0; i < rows; i++) {
      const [value, sum] = [all[j].values[i] || 0, before[to][i] - before[from][i]];
      if (Math.abs(own * value - sum) > 1e-6 * sum) return false;
      // Rows in which a single term makes the sum could agree by chance.
      const terms = all.slice(from, to).filter((each, k) => from + k !== j && each.values[i] > 0);
      if (terms.length > 1) varied++;
    }
    return varied > 2;
  };
  const runs = Array.from({ length: FEW_COLUMNS }, (_, k) => k + 2);
  const totals = all.map(
    ({ name }, j) =>
      (mentionsTotal(name) && all.length > 2) ||
      isSum(j, 0, all.length) ||
      runs.some((length) => isSum(j, j - length, j) || isSum(j, j + 1, j + 1 + length)),
  );
  return totals.every(Boolean)
    ? [...all]
    : draft.without(all, (_, j) => totals[j] && 'it is a total');
}

/** The one column of a long table or a log that is surely demand, if there is one. */
export function soleDemand(numbers: readonly Described[]): Described | undefined {
  const tests = [
    demandRank,
    (column: Described) => Number(isPlainDemand(column)),
    (column: Described) => Number(demandRank(column) > 0 && column.tally.blanks === 0),
  ];
  const best = tests.reduce((among, test) => {
    const most = Math.max(...among.map(test));
    return among.filter((column) => test(column) === most);
  }, numbers);
  return best.length === 1 ? best[0] : undefined;
}

export function whichDemand(
  file: string,
  numbers: readonly Described[],
  keys: readonly Described[],
): FileError {
  const names = numbers.toSorted((a, b) => demandRank(b) - demandRank(a)).map(({ name }) => name);
  return new FileError(
    { file },
    `any of ${listed(names)} could be the demand. Choose one with --value COLUMN, ` +
      `or make a sink of each with --by ${listed([keys.map(({ name }) => name).join(',')])}.`,
  );
}
