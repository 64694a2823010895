// Sees to it that a log's lines are added up in one unit, and not two boxes to three singles.
import { parseFactor } from '../cells/factor.js';
import { FileError, listed, quoted } from '../errors.js';
import type { Sheet } from '../table/sheet.js';
import { folded } from '../text/names.js';
import type { Draft } from './draft.js';
import { combined, isUnit } from './keys.js';
import { says, type Described } from './roles.js';
import { QUANTITY } from './words.js';

/** How far a converted quantity may be off, for having been rounded. */
const TOLERANCE = 0.005;

/** The column to read as demand: `quantity`, perhaps with `times`, or its twin in the base unit. */
export function settleUnits(
  draft: Draft,
  { file }: Sheet,
  quantity: Described,
  keys: readonly Described[],
  others: readonly Described[],
): Described {
  if (draft.given.times !== undefined) return quantity;
  const items = combined(keys, new Int32Array(quantity.codes.length)).codes;
  const unit = others.find((column) => isUnit(column) && variesWithin(items, column));
  const factor = others.find(
    (column) =>
      column.role === 'factor' &&
      column.tally.least < Infinity &&
      column.tally.zeros + column.tally.negatives === 0 &&
      // A rate of exchange is a "conversion" too, and a pack's size may only describe the item.
      !says(column, /^(rate|currency|exchange)$/) &&
      variesWithin(items, column),
  );
  const sizes = factor ?? unit;
  if (!sizes) return quantity;
  const twin = others.find(
    (column) =>
      says(column, QUANTITY) && column !== factor && isMultiple(column, quantity, items, sizes),
  );
  const mixed = `The lines are in several units, by ${listed([(unit ?? sizes).name])}`;
  if (twin) {
    const total = ({ values }: Described) =>
      values.reduce((sum, value) => sum + Math.abs(value || 0), 0);
    if (total(twin) <= total(quantity)) return quantity;
    if (draft.given.value !== undefined) {
      draft.assume(
        {},
        `Check this: ${listed([quantity.name])} mixes units, and ${listed([twin.name])} has one.`,
      );
      return quantity;
    }
    draft.assume({}, `${mixed}, so demand is read from ${listed([twin.name])}, which has one.`);
    draft.left.set(quantity.name, 'its units differ from line to line');
    return twin;
  }
  const names = sizes.spellings.filter((name) => name !== '');
  if (factor ?? names.every((name) => parseFactor(name) > 0)) {
    draft.assume({ times: sizes.name }, `${mixed}, so each is multiplied by its size.`);
    return quantity;
  }
  const by = [...keys, sizes].map(({ name }) => name).join(',');
  throw new FileError(
    { file, column: sizes.name },
    `one item is sold in several units, of ${listed(names)}, which cannot be added up. Name the column of their sizes ` +
      `with --times COLUMN, or plan each unit apart with --by ${quoted(by)}. If they can be added, say --times "".`,
  );
}

/** Whether some item has lines in two units. "Pcs" and "each" are one. */
function variesWithin(items: Int32Array, { codes, spellings, role }: Described): boolean {
  const blank = role === 'factor' ? 1 : '';
  const units = spellings.map((name) => (name === '' ? blank : parseFactor(name) || folded(name)));
  const firsts = new Map<number, number | string>();
  return codes.some((code, i) => {
    if (units[code] === '') return false;
    if (!firsts.has(items[i])) firsts.set(items[i], units[code]);
    return firsts.get(items[i]) !== units[code];
  });
}

/** Whether two quantities keep one ratio for each item and unit, and that ratio is not always 1. */
function isMultiple(one: Described, other: Described, items: Int32Array, unit: Described): boolean {
  const { codes } = combined([unit], items);
  const ratios = new Map<number, number>();
  const isSteady = codes.every((code, i) => {
    if (!other.values[i]) return true;
    const ratio = one.values[i] / other.values[i];
    if (!ratios.has(code)) ratios.set(code, ratio);
    return ratio > 0 && Math.abs(ratio / (ratios.get(code) ?? NaN) - 1) <= TOLERANCE;
  });
  return isSteady && [...ratios.values()].some((ratio) => ratio !== 1);
}
