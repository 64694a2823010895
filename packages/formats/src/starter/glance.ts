import { findAcross } from '../table/across.js';
import { unlessFaulty } from '../table/attempt.js';
import { findDateColumn } from '../table/date-column.js';
import { firstRows, type Sheet } from '../table/sheet.js';

/** Enough rows to recognise a column by. */
const SAMPLE_ROWS = 3;

export interface Glance {
  /** Each column that is not a period, with its first cells. `isDate`: it would be taken as the date. */
  readonly columns: readonly {
    readonly name: string;
    readonly cells: readonly string[];
    readonly isDate: boolean;
  }[];
  /** Whether the periods run across the columns. */
  readonly isAcross: boolean;
}

/** A table's columns, for a person who must say what each holds. It needs no model, and never fails. */
export function glanceAt(sheet: Sheet): Glance {
  const rows = unlessFaulty(() => firstRows(sheet, SAMPLE_ROWS)) ?? [];
  const across = unlessFaulty(() => findAcross(sheet));
  const dates = across
    ? undefined
    : unlessFaulty(() => findDateColumn(sheet, { taken: [], counts: false }));
  const columns = (across?.labels ?? [...sheet.header.keys()]).map((place) => ({
    name: sheet.header[place],
    cells: rows.map((cells) => cells[place] ?? ''),
    isDate: dates?.places.includes(place) ?? false,
  }));
  return { columns, isAcross: across !== undefined };
}
