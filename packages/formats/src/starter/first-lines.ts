// Finds the cells that an export writes only on the first line of an order, or of a group.
import { isFilled, mentionsTotal } from '../cells/kind.js';
import { listed } from '../errors.js';
import { unlessFaulty } from '../table/attempt.js';
import { findDateColumn } from '../table/date-column.js';
import { firstRows, type Sheet } from '../table/sheet.js';
import type { Draft } from './draft.js';
import { demandRank, says } from './roles.js';
import { MONEY, PRODUCT, SITE, STATUS, wordsOf } from './words.js';

/** Enough rows to hold some orders of several lines. */
const SAMPLE_ROWS = 5000;
/** With no other column to bear it out, fewer empty dates than this share are slips. */
const OFTEN = 0.2;

export function assumeFillDown(draft: Draft, sheet: Sheet): void {
  const { date, fillDown } = draft.given;
  if (fillDown !== undefined) return;
  const { header } = sheet;
  const rows = firstRows(sheet, SAMPLE_ROWS).filter((cells) => !cells.some(mentionsTotal));
  const dates = unlessFaulty(() => findDateColumn(sheet, { date, taken: [], counts: false }));
  const named = header.map((name) => ({ words: wordsOf(name) }));
  const has = (cells: readonly string[], place: number) => isFilled(cells[place] ?? '');
  const places = [...header.keys()].filter((place) => header[place] !== '');

  /** The columns that are empty wherever this one is. An order's amounts are not its lines'. */
  const groupOf = (anchor: number) =>
    places.filter(
      (place) =>
        (place === anchor || (demandRank(named[place]) === 0 && !says(named[place], MONEY))) &&
        rows.every((cells) => has(cells, anchor) || !has(cells, place)) &&
        rows.some((cells) => has(cells, place)),
    );
  const isOnFirstLines = (anchor: number): boolean => {
    const heads = rows.filter((cells) => has(cells, anchor));
    const blanks = rows.length - heads.length;
    if (blanks === 0 || !has(rows[0], anchor)) return false;
    if (dates?.places.includes(anchor)) {
      const isAlike = (place: number) =>
        place !== anchor && heads.every((cells) => has(cells, place));
      return blanks > 1 && (blanks >= OFTEN * rows.length || groupOf(anchor).some(isAlike));
    }
    // The order's number is repeated on just the lines that lack the cell.
    const marksOrders = (place: number) =>
      rows.every(
        (cells, i) => has(cells, anchor) === (i === 0 || cells[place] !== rows[i - 1][place]),
      );
    if (says(named[anchor], STATUS) || says(named[anchor], SITE)) {
      if (places.some((place) => place !== anchor && marksOrders(place))) return true;
    }
    // A report that is grouped by item names each once, before its first date.
    const isOnce = new Set(heads.map((cells) => cells[anchor])).size === heads.length;
    const isLeading = anchor < (dates?.places[0] ?? 0) && heads.length > 1;
    return isLeading && isOnce && blanks >= heads.length && !says(named[anchor], STATUS);
  };
  const anchor = [
    ...(dates?.places ?? []),
    ...places.filter((place) => [STATUS, SITE, PRODUCT].some((kind) => says(named[place], kind))),
  ].find(isOnFirstLines);
  if (anchor === undefined) return;
  const names = groupOf(anchor).map((place) => header[place]);
  draft.assume(
    { fillDown: names },
    `A line with nothing in ${listed(names)} belongs with the line above.`,
  );
}
