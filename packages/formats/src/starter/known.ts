// Offers flags, prices and weather to the forecast, and tells it what sold out.
import { listed } from '../errors.js';
import type { Draft } from './draft.js';
import { combined } from './keys.js';
import { demandRank, says, type Described } from './roles.js';
import { CLOSING, OPENING } from './words.js';

/** `others` are the columns that are not demand, and `numbers` those that could have been. */
export function offerKnown(
  draft: Draft,
  others: readonly Described[],
  numbers: readonly Described[],
): void {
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

/** `others` are the columns that are neither `keys` nor `demand`. */
export function offerSoldOut(
  draft: Draft,
  others: readonly Described[],
  keys: readonly Described[],
  demand: readonly Described[],
): void {
  if ((draft.given.inStock ?? draft.given.outOfStock) !== undefined) return;
  const levels = others
    .filter((column) => column.role === 'stock' && showsEmptyShelves(column, keys, demand))
    .sort((a, b) => Number(says(a, OPENING)) - Number(says(b, OPENING)));
  const marks = others.filter(({ role, isBinary, tally }) =>
    role === 'outOfStock' ? isBinary || tally.words === 0 : role === 'inStock',
  );
  const mark = [...marks, ...levels].at(0);
  if (!mark) return;
  const { name, role } = mark;
  const [setting, when] =
    role === 'outOfStock'
      ? [{ outOfStock: name }, 'above 0 or true']
      : [{ inStock: name }, '0 or false'];
  draft.assume(
    setting,
    `Where ${listed([name])} is ${when}, the item sold out and demand was at least its sales.`,
  );
}

/**
 * Whether a level of 0 means an empty shelf: less was sold there, or it is a closing level that is
 * mostly above 0. A level that nobody keeps up shows neither, and nor does today's stock, copied on
 * to each of an item's rows.
 */
function showsEmptyShelves(
  stock: Described,
  keys: readonly Described[],
  demand: readonly Described[],
): boolean {
  if (demand.length !== 1 || stock.tally.words > 0) return false;
  const { codes, count } = combined(keys, new Int32Array(stock.values.length));
  const sums = Array.from({ length: count }, () => ({ empty: 0, sold: 0, rows: 0, all: 0 }));
  demand[0].values.forEach((value, i) => {
    const sum = sums[codes[i]];
    if (Number.isNaN(value)) return;
    [sum.rows, sum.all] = [sum.rows + 1, sum.all + value];
    if (stock.values[i] <= 0) [sum.empty, sum.sold] = [sum.empty + 1, sum.sold + value];
  });
  const varying = sums.filter(({ empty, rows }) => empty > 0 && empty < rows);
  const shortfall = varying.reduce(
    (total, { empty, sold, rows, all }) => total + (empty * all) / rows - sold,
    0,
  );
  const { numbers, zeros, negatives } = stock.tally;
  const isKeptUp = says(stock, CLOSING) && negatives === 0 && 2 * zeros < numbers;
  return shortfall > 0 || (isKeptUp && varying.length > 0);
}
