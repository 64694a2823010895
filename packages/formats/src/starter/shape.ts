// Tells a table, with one row for each name and period, from a log, with a line for each sale.
import { FileError } from '../errors.js';
import type { DateColumn } from '../table/date-column.js';
import type { Sheet } from '../table/sheet.js';
import { combined, findKeys, isEntity, isReceipt, logKeys } from './keys.js';
import type { Profile } from './profile.js';
import type { Described } from './roles.js';

export interface Shape {
  /** The key columns, besides those that the user chose. */
  readonly keys: readonly Described[];
  readonly hasPeriods: boolean;
  readonly isLog: boolean;
  /** Whether receipts' numbers or a till's times prove that it is a log. */
  readonly isSure?: boolean;
}

interface Clues {
  readonly dateColumn?: DateColumn;
  readonly free: readonly Described[];
  readonly chosen: readonly Described[];
  readonly isTill: boolean;
  readonly isSummed?: boolean;
}

export function shapeOf({ file }: Sheet, profile: Profile, clues: Clues): Shape {
  const { dateColumn, free, chosen, isTill, isSummed } = clues;
  if (!dateColumn)
    return { keys: chosen.length > 0 ? [] : evenKey(free), hasPeriods: false, isLog: false };
  const isDated = dateColumn.kind === 'date';
  const repeats = profile.periodCount < profile.periods.length;
  const isSure = isDated && (isTill || (repeats && free.some(isReceipt)));
  const keys = isSure ? undefined : findKeys(profile, free, chosen);
  if (keys) return { keys, hasPeriods: true, isLog: false };
  // A year and a month may only describe rows that are days.
  const isVague = dateColumn.places.length === 2 && !isSummed && !isSure;
  if (isVague && chosen.length === 0 && !free.some(isEntity))
    return { keys: [], hasPeriods: false, isLog: false };
  const named = chosen.length > 0 ? [] : logKeys(file, free);
  if (isDated || isSummed) return { keys: named, hasPeriods: true, isLog: true, isSure };
  // Numbers that come round again, such as weekdays, do not say which rows belong together.
  return { keys: named, hasPeriods: named.length + chosen.length > 0, isLog: false };
}

/** With no dates, a long table shows as a column of stores or items that each have as many rows. */
function evenKey(columns: readonly Described[]): Described[] {
  const isEven = ({ codes, spellings }: Described) => {
    const counts = new Int32Array(spellings.length);
    for (const code of codes) counts[code]++;
    return counts.length > 1 && counts[0] > 1 && counts.every((count) => count === counts[0]);
  };
  return columns
    .filter((column) => column.role !== 'number' && isEntity(column) && isEven(column))
    .slice(0, 1);
}

/** Rows that repeat both the date and a varied demand are copies, and adding them would double it. */
export function refuseCopies(
  { file }: Sheet,
  { periods }: Profile,
  keys: readonly Described[],
  demand: readonly Described[],
): void {
  if (!demand.some(({ spellings }) => spellings.length > 10)) return;
  const { codes, count } = combined(keys, periods);
  const [repeats, copies] = [count, combined(demand, codes).count].map(
    (distinct) => periods.length - distinct,
  );
  if (copies === 0 || copies < 0.9 * repeats) return;
  throw new FileError(
    { file },
    'some dates have several rows with the same demand, which look like copies. Remove them, or add --sum if each is a sale of its own.',
  );
}
