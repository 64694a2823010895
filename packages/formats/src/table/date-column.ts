import { parseClock, parseSerial } from '../cells/date.js';
import { columnKind, isFilled, mentionsTotal } from '../cells/kind.js';
import { FileError, listed, located, quoted } from '../errors.js';
import { folded } from '../text/names.js';
import { findColumns } from './columns.js';
import { sole } from './decimals.js';
import { firstRows, type Sheet } from './sheet.js';

const DATE = /^(date|datum|fecha|datetime|timestamp|дата|日付|日期|날짜)$/;
const PERIOD =
  /^(period|day|week|month|year|time|step|t|ds|dt|data|tag|woche|monat|jour|semaine|mois|d[ií]a|mes)$/;
const CLOCK = /^(time|hour|hr|uhrzeit|zeit|stunde|heure|hora|ora)$/;

export const isDateName = (name: string): boolean =>
  DATE.test(folded(name)) || PERIOD.test(folded(name));

/** The columns that say which period a row belongs to. */
export interface DateColumn {
  readonly index: number;
  /** `count` numbers the periods and gives no date. */
  readonly kind: 'date' | 'count';
  /** A column with the time of day. */
  readonly clock?: number;
}

interface Wanted {
  /** A column's name, or `none`. */
  readonly date?: string;
  /** Columns that are read as something else. */
  readonly taken: readonly number[];
  /** Whether a column that only numbers the periods is of use. */
  readonly counts: boolean;
}

export function findDateColumn(
  sheet: Sheet,
  { date, taken, counts }: Wanted,
): DateColumn | undefined {
  if (date === 'none') return undefined;
  const { header } = sheet;
  const sample = firstRows(sheet, 15);
  const used = new Set(taken);
  const free = [...header.keys()].filter((i) => !used.has(i));
  const cellsOf = (i: number) =>
    sample.map((cells) => cells[i] ?? '').filter((cell) => isFilled(cell) && !mentionsTotal(cell));
  const mostly = (i: number, test: (cell: string) => unknown) =>
    cellsOf(i).filter(test).length > cellsOf(i).length / 2;
  const isClock = (i: number) =>
    CLOCK.test(folded(header[i])) && mostly(i, (cell) => parseClock(cell) >= 0);
  const isCount = (i: number) =>
    mostly(i, (cell) => /^\s*\d+\s*$/.test(cell) && !parseSerial(cell));
  const hasDates = (i: number) =>
    columnKind(sample, i) === 'date'
      ? !isClock(i)
      : (isDateName(header[i]) || /date|datum|^weekof|^weekend/.test(folded(header[i]))) &&
        mostly(i, parseSerial);

  const index =
    date !== undefined
      ? findColumns(sheet, [date])[0]
      : (soleDates(sheet, free.filter(hasDates)) ??
        free.find((i) => DATE.test(folded(header[i])) && cellsOf(i).length > 0 && !isCount(i)) ??
        sole(free.filter((i) => counts && isDateName(header[i]) && isCount(i))));
  if (index === undefined) return undefined;
  if (isCount(index)) return { index, kind: 'count' };
  return { index, kind: 'date', clock: free.find((i) => i !== index && isClock(i)) };
}

function soleDates({ file, header }: Sheet, candidates: number[]): number | undefined {
  if (candidates.length < 2) return candidates.at(0);
  const named = candidates.filter((i) => DATE.test(folded(header[i])));
  if (named.length === 1) return named[0];
  const names = listed(candidates.map((i) => header[i]));
  throw new FileError(
    { file },
    `${names} all hold dates. Choose one with --date COLUMN, or --date none.`,
  );
}

/** Period numbers that fall may be newest first, or may count down to an end. Only the user knows. */
export function countdowns(sheet: Sheet, taken: readonly number[]): string[] {
  const sample = firstRows(sheet, 15);
  return sheet.header.flatMap((column, i) => {
    if (sample.length < 2 || !isDateName(column) || taken.includes(i)) return [];
    if (!sample.slice(1).every((cells, k) => Number(cells[i]) < Number(sample[k][i]))) return [];
    const note = `it counts down. If the newest row is first, add --date ${quoted(column)}.`;
    return located({ file: sheet.file, column }, note);
  });
}
