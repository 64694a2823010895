// A catalogue's figures, in the form of one item's.
import { strongestFirst } from '@recourse/backtest';
import { sum } from '@recourse/two-stage-model/internal';
import type { Figures, Rival, Score } from '../run/figures.js';
import { combined } from '../trace/books.js';

function sumOf(scores: readonly Score[]): Score {
  const books = scores.flatMap((score) => score.books ?? []);
  const all = (part: 'objective' | 'targets' | 'missed') => sum(scores.map((each) => each[part]));
  return {
    objective: all('objective'),
    targets: all('targets'),
    missed: all('missed'),
    books: books.length === scores.length ? combined(books) : undefined,
  };
}

/** A baseline or the bound counts only if every item has it. The dates are the longest item's. */
export function totalsOf(all: readonly Figures[]): Figures {
  const longest = all.reduce((a, b) => (b.periods > a.periods ? b : a));
  const rivals = longest.rivals.flatMap(({ name, hindsight }): Rival[] => {
    const own = all.flatMap((each) => each.rivals.filter((rival) => rival.name === name));
    return own.length === all.length ? [{ ...sumOf(own), name, hindsight }] : [];
  });
  const bounds = all.flatMap(({ bound }) => bound ?? []);
  return {
    ...longest,
    ...sumOf(all),
    worst: undefined,
    hasStock: all.some(({ hasStock }) => hasStock),
    waits: all.some(({ waits }) => waits),
    spoils: all.some(({ spoils }) => spoils),
    rivals: strongestFirst(rivals, longest.sense),
    bound: bounds.length === all.length ? sum(bounds) : undefined,
  };
}

/** An item's own result for the rival that is strongest over the whole catalogue. */
export const rivalIn = ({ rivals }: Figures, whole: Figures): Rival | undefined =>
  rivals.find(({ name }) => name === whole.rivals.at(0)?.name);
