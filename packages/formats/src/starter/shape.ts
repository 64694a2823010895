// Tells a table, with one row for each name and period, from a log, with a line for each sale.
import { FileError } from '../errors.js';
import type { DateColumn } from '../table/date-column.js';
import { isClockName, isDateWord } from '../table/period-names.js';
import type { Sheet } from '../table/sheet.js';
import { bystanders, combined, findKeys, isEntity, isReceipt, logKeys } from './keys.js';
import type { Profile } from './profile.js';
import type { Described } from './roles.js';

/** Among more dates or values than this, a pattern is no chance. */
const MANY = 10;
/** If this share of the repeated rows also repeat their demand, they are copies and not sales. */
const COPIES = 0.9;

export interface Shape {
  /** The key columns, besides those that the user chose. */
  readonly keys: readonly Described[];
  readonly hasPeriods: boolean;
  readonly isLog: boolean;
  /** Whether receipts' numbers, a till's times or the kinds of its lines prove that it is a log. */
  readonly isSure?: boolean;
}

interface Clues {
  readonly dateColumn?: DateColumn;
  readonly free: readonly Described[];
  readonly chosen: readonly Described[];
  readonly isTill: boolean;
  readonly isSummed?: boolean;
  /** The columns that say what each line records, which only a log has. */
  readonly markers: readonly Described[];
  /** Whether the user has left out some rows, so that the rest may not repeat a date. */
  readonly isFiltered: boolean;
}

export function shapeOf({ file }: Sheet, profile: Profile, clues: Clues): Shape {
  const { dateColumn, chosen, isTill, isSummed, markers, isFiltered } = clues;
  const idle = [...markers, ...bystanders(clues.free, chosen)];
  const free = clues.free.filter((column) => !idle.includes(column));
  if (!dateColumn)
    return { keys: chosen.length > 0 ? [] : evenKey(free), hasPeriods: false, isLog: false };
  const isDated = dateColumn.kind === 'date' || dateColumn.lacksYear === true;
  const repeats = profile.periodCount < profile.periods.length;
  const hasReceipts = (repeats || isFiltered) && clues.free.some(isReceipt);
  const isProved = isDated && (isTill || hasReceipts || markers.length > 0);
  const keys = isProved ? undefined : findKeys(profile, free, chosen);
  if (keys) return { keys, hasPeriods: true, isLog: false };
  const isSure = isProved || idle.some(({ spellings }) => spellings.length > 1);
  // A year and a month may only describe rows that are days.
  const isVague = dateColumn.places.length === 2 && !dateColumn.lacksYear && !isSummed && !isSure;
  if (isVague && chosen.length === 0 && !free.some(isEntity))
    return { keys: [], hasPeriods: false, isLog: false };
  const named = chosen.length > 0 ? [] : logKeys(file, profile, free);
  if (isDated || isSummed || (hasReceipts && isInRuns(profile)))
    return { keys: named, hasPeriods: true, isLog: true, isSure: isSure || hasReceipts };
  // Numbers that come round again, such as weekdays, do not say which rows belong together.
  return { keys: named, hasPeriods: named.length + chosen.length > 0, isLog: false };
}

/** Whether each period's rows stand together. */
const isInRuns = ({ periods }: Profile): boolean =>
  periods.every((period, i) => i === 0 || period >= periods[i - 1]);

/** Whether each code stands as often as the others, and more than once. */
function isEven(codes: Int32Array, count: number): boolean {
  const counts = new Int32Array(count);
  for (const code of codes) counts[code]++;
  return count > 1 && counts[0] > 1 && counts.every((each) => each === counts[0]);
}

/** With no dates, a long table shows as a column of stores or items that each have as many rows. */
const evenKey = (columns: readonly Described[]): Described[] =>
  columns
    .filter((column) => column.role !== 'number' && isEntity(column))
    .filter(({ codes, spellings }) => isEven(codes, spellings.length))
    .slice(0, 1);

/** Where the rows of a day only look like a log because their times stand in another column: that one. */
export const finerDates = (
  profile: Profile,
  free: readonly Described[],
  chosen: readonly Described[],
): Described | undefined =>
  free.find(
    (column) =>
      column.role === 'date' &&
      (isClockName(column.name) || isDateWord(column.name)) &&
      findKeys(profile, free, [...chosen, column]),
  );

/** Without receipts to prove a log, asks about repeats that are too regular to be sales. */
export function checkLog(
  { file }: Sheet,
  { periods }: Profile,
  keys: readonly Described[],
  demand: readonly Described[],
): void {
  const { codes, count } = combined(keys, periods);
  const copies = periods.length - combined(demand, codes).count;
  const isVaried = demand.some(({ spellings }) => spellings.length > MANY);
  if (isVaried && copies > 0 && copies >= COPIES * (periods.length - count)) {
    const reason = 'some dates have several rows with the same demand, which look like copies.';
    throw new FileError(
      { file },
      `${reason} Remove them, or add --sum if each is a sale of its own.`,
    );
  }
  if (count > MANY && isEven(codes, count)) {
    throw new FileError(
      { file },
      `each date has ${periods.length / count} rows${keys.length > 0 ? ' for each name' : ''}, and no column tells them apart. ` +
        'Name the one that does with --by or --date, or add them up with --sum.',
    );
  }
}
