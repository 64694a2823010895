// Settles what returns, empty cells and absent rows mean.
import { FileError } from '../errors.js';
import { MissingError } from '../table/grid.js';
import { withSum, type TableSettings } from '../table/options.js';
import { readRows } from '../table/rows.js';
import type { Sheet } from '../table/sheet.js';
import { splitBy } from '../table/split.js';
import { tryReading } from './account.js';
import type { Draft } from './draft.js';
import type { Tally } from './profile.js';

/** Sales that fall this low, and are never written as 0, are left out when they are 0. */
const NEAR_ZERO = 3;
/** The share of periods that may be left out because some sink has no value in them. */
const MOST_SKIPPED = 0.1;

interface Evidence {
  /** Of the cells that hold demand. */
  readonly tallies: readonly Tally[];
  /** Whether some item has no row in some period. */
  readonly isSparse: boolean;
  readonly hasDays: boolean;
  /** Whether the time of day has a column of its own. */
  readonly hasClocks: boolean;
}

const ZERO =
  'The table never writes a 0, so an empty cell or an absent row means that nothing sold.';
const OR_ZERO = 'If it means that nothing sold, write "missing: zero".';

export function settleGaps(draft: Draft, sheet: Sheet, evidence: Evidence): void {
  const { tallies, hasClocks } = evidence;
  if (tallies.some(({ negatives }) => negatives > 0) && !draft.table.per && !draft.table.negate) {
    draft.assume(
      hasClocks ? { per: 'hour' } : { sum: true },
      'Negative values are returns, and are taken off the sales of their period.',
    );
  }
  const omitsZeros =
    tallies.every(({ zeros }) => zeros === 0) && tallies.some(({ least }) => least <= NEAR_ZERO);
  if (draft.table.missing === undefined) {
    (draft.table.by === undefined ? settleSinks : settleItems)(draft, sheet, evidence, omitsZeros);
  }
}

function settleSinks(draft: Draft, sheet: Sheet, { hasDays }: Evidence, omitsZeros: boolean): void {
  const count = (settings: TableSettings) => countPeriods(draft, sheet, settings);
  const isComplete = unlessMissing(() => count({})) > 0;
  if (isComplete && !omitsZeros) return;
  if (!isComplete && !draft.settlesGaps && keepComplete(draft, sheet)) return;
  const all = count({ missing: 'zero' });
  if (omitsZeros) {
    const hasGaps = hasDays && count({ sum: true, missing: 'zero' }) > all;
    if (hasGaps || !isComplete) draft.assume({ missing: 'zero', sum: hasGaps || undefined }, ZERO);
    return;
  }
  const skipped = all - unlessMissing(() => count({ missing: 'skip' }));
  const cause = `Some value is missing in ${skipped} of the ${all} periods.`;
  if (skipped <= MOST_SKIPPED * all) {
    draft.assume({ missing: 'skip' }, `${cause} Those are left out. ${OR_ZERO}`);
  } else {
    draft.assume(
      { missing: 'zero' },
      `${cause} It is read as 0. If it was only not recorded, write "missing: skip".`,
    );
  }
}

/** Leaves out each sink that has a missing value, and says whether it did. It never leaves out all. */
function keepComplete(draft: Draft, sheet: Sheet): boolean {
  const { table, sinks } = draft;
  const hasGap = (sink: string) =>
    unlessMissing(() => readRows(sheet, { ...table, columns: [sink] }).rows.length) === 0;
  const gappy = new Set(sinks.filter(hasGap));
  if (gappy.size === 0 || gappy.size === sinks.length) return false;
  for (const sink of gappy) draft.left.set(sink, 'some of its values are missing');
  draft.sinks = sinks.filter((sink) => !gappy.has(sink));
  return true;
}

function settleItems(draft: Draft, sheet: Sheet, evidence: Evidence, omitsZeros: boolean): void {
  const { tallies, isSparse } = evidence;
  const hasBlanks = tallies.some(({ blanks }) => blanks > 0) && !areFuture(draft, sheet);
  if (omitsZeros && (hasBlanks || isSparse)) return draft.assume({ missing: 'zero' }, ZERO);
  if (hasBlanks && unlessMissing(() => countPeriods(draft, sheet, { missing: 'skip' })) === 0) {
    return draft.assume(
      { missing: 'zero' },
      'Some item has no value at all, so a missing value is read as 0.',
    );
  }
  if (hasBlanks) {
    draft.assume(
      { missing: 'skip' },
      `A period whose value is missing is left out for that item. ${OR_ZERO}`,
    );
  }
  if (!isSparse) return;
  const own = `A date on which an item has no row is not one of its periods. ${OR_ZERO}`;
  draft.assume(
    {},
    withSum(draft.table).sum ? 'An item with no row in a period sold nothing in it.' : own,
  );
}

/** Whether the only empty cells of a catalogue are those of periods that have not come yet for any item. */
function areFuture({ table, sinks }: Draft, sheet: Sheet): boolean {
  if (table.by === undefined || table.known === undefined) return false;
  const options = { ...table, columns: sinks, nonNegative: sinks };
  try {
    // Every item is read, since one that is passed over could have a real gap.
    const ends = Array.from(splitBy(sheet, table.by, options).values(), (part) => {
      const { rows, future } = readRows(part, options);
      return { last: rows.at(-1)?.date ?? '', next: future?.find(({ known }) => known)?.date };
    });
    const [next] = ends.flatMap(({ next }) => next ?? []).sort();
    return next !== undefined && ends.every(({ last }) => last < next);
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

const countPeriods = (draft: Draft, sheet: Sheet, settings: TableSettings): number =>
  Math.max(...tryReading(draft, sheet, settings).items.map(({ rows }) => rows.length));

function unlessMissing(count: () => number): number {
  try {
    return count();
  } catch (error) {
    if (error instanceof MissingError) return 0;
    throw error;
  }
}
