// Offers flags, prices and weather to the forecast.
import { listed } from '../errors.js';
import type { Draft } from './draft.js';
import { demandRank, type Described } from './roles.js';

/** `others` are the columns that are not demand, and `numbers` those that could have been. */
export function offerKnown(
  draft: Draft,
  others: readonly Described[],
  numbers: readonly Described[],
): void {
  const stock = others.find(({ role }) => role === 'inStock');
  if (stock && draft.given.inStock === undefined) {
    draft.left.delete(stock.name);
    draft.assume(
      { inStock: stock.name },
      `Where ${listed([stock.name])} is 0 or false, the item sold out and demand was at least its sales.`,
    );
  }
  const isKnown = (column: Described) =>
    ['flag', 'price', 'weather'].includes(column.role) ||
    (column.isBinary && numbers.includes(column) && demandRank(column) === 0);
  // A word among many numbers would stop a run, and a value that never changes teaches nothing.
  const isUsable = ({ kind, tally, spellings }: Described) =>
    spellings.length > 1 && (kind === 'text' || tally.words === 0 || spellings.length <= 12);
  const known = others.filter((column) => isKnown(column) && isUsable(column));
  for (const column of others.filter((each) => isKnown(each) && !isUsable(each))) {
    const flaw = column.tally.words > 0 ? 'some of its cells are not numbers' : 'it never changes';
    draft.left.set(column.name, `${draft.left.get(column.name)}, and is not in "known" as ${flaw}`);
  }
  if (known.length === 0 || draft.given.known !== undefined) return;
  for (const { name } of known) draft.left.delete(name);
  draft.assume(
    { known: known.map(({ name }) => name) },
    'The forecast uses the "known" columns. Keep only those that you know before you order.',
  );
  if (known.some(({ role }) => role === 'weather')) {
    draft.assume(
      {},
      'Weather as it turned out flatters a backtest, as in real use you have only its forecast.',
    );
  }
}
