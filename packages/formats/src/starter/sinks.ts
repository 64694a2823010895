// Sifts the series that could each be a sink: the columns of a wide table, or a long table's names.
import { isTotalLabel, mentionsTotal } from '../cells/kind.js';
import { listed } from '../errors.js';
import type { Draft } from './draft.js';
import { demandRank, isPlainDemand, RANKS, says } from './roles.js';
import { wordsOf } from './words.js';

/** The most columns that a subtotal is tried against, and that a name such as "count" can outrank. */
const FEW = 10;
/** Enough rows to prove a sum. */
const MOST_ROWS = 1000;
/** A sum is believed once it holds in this many rows that each have more than one term. */
const PROOFS = 3;

interface Series {
  readonly name: string;
  readonly values: ArrayLike<number>;
}

export const sinksAmong = <T extends Series>(draft: Draft, all: readonly T[]): T[] =>
  plainest(draft, withoutTotals(draft, all));

/** Where one is named plainly as sales or units, the others measure something else. */
function plainest<T extends Series>(draft: Draft, all: readonly T[]): T[] {
  const ranks = all.map(({ name }) => {
    const named = { words: wordsOf(name) };
    const rank = isPlainDemand(named) ? demandRank(named) : 0;
    const isGeneric = all.length <= FEW && says(named, /^(y|cnt|count|value|target)$/);
    return rank >= RANKS.sales || isGeneric ? rank : 0;
  });
  const best = Math.max(...ranks);
  const reason = `${listed([all[ranks.indexOf(best)]?.name ?? ''])} looks more like demand`;
  return draft.without(all, (_, i) => ranks[i] < best && reason);
}

/** Leaves out what is named as a total, or is the sum of all the others or of its neighbours. */
function withoutTotals<T extends Series>(draft: Draft, all: readonly T[]): T[] {
  const rows = Math.min(all.at(0)?.values.length ?? 0, MOST_ROWS);
  // before[j][i] is the sum of row i over the series before the jth.
  const before = [new Float64Array(rows)];
  for (const { values } of all) {
    before.push(before[before.length - 1].map((sum, i) => sum + (values[i] || 0)));
  }
  const sizes = before.map((sums) => sums.reduce((size, sum) => size + sum, 0));

  /** Whether the jth is the sum of the others from `from` up to but not including `to`. */
  const isSum = (j: number, from: number, to: number) => {
    const times = from <= j && j < to ? 2 : 1;
    if (from < 0 || to > all.length || to - from <= times) return false;
    let proofs = 0;
    for (let i = 0; i < rows; i++) {
      const [value, sum] = [all[j].values[i] || 0, before[to][i] - before[from][i]];
      if (Math.abs(times * value - sum) > 1e-6 * sum) return false;
      // A row in which a single term makes the sum could agree by chance.
      const isTerm = (each: T, k: number) => from + k !== j && each.values[i] > 0;
      if (proofs < PROOFS && value > 0 && all.slice(from, to).filter(isTerm).length > 1) proofs++;
    }
    return proofs >= PROOFS;
  };
  // A product may have "Total" in its name, and so may every column. A total is rare and large.
  const isLarge = (j: number) => (sizes[j + 1] - sizes[j]) * all.length >= sizes[all.length];
  const areFew = 2 * all.filter(({ name }) => mentionsTotal(name)).length < all.length;
  const lengths = Array.from({ length: FEW - 1 }, (_, k) => k + 2);
  const totals = all.map(
    ({ name }, j) =>
      isTotalLabel(name) ||
      (mentionsTotal(name) && areFew && isLarge(j)) ||
      isSum(j, 0, all.length) ||
      lengths.some((length) => isSum(j, j - length, j) || isSum(j, j + 1, j + 1 + length)),
  );
  if (totals.every(Boolean)) return [...all];
  return draft.without(all, (_, j) => totals[j] && 'it is a total');
}
