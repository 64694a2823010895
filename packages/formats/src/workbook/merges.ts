import { placeOf, type Cell } from './cells.js';

/**
 * Returns a function that takes a sheet's rows in order, and repeats each label that is merged
 * down a column in every row that it covers. A label is a date, a text, or a number with only
 * merged cells to its left, such as a store's. Any other number may be a quantity, and to repeat
 * it would count it twice.
 */
export function unmerger(xml: string): (cells: readonly Cell[], row: number) => readonly Cell[] {
  const lastRows = new Map<string, number>();
  for (const [, from, to] of xml.matchAll(/<(?:\w+:)?mergeCell\s+ref=["'](\w+):(\w+)["']/g)) {
    const [first, last] = [placeOf(from), placeOf(to)];
    if (last.row > first.row) lastRows.set(`${first.row} ${first.column}`, last.row);
  }
  if (lastRows.size === 0) return (cells) => cells;

  let running: { cell: Cell; lastRow: number }[] = [];
  return (cells, row) => {
    running = running.filter(({ lastRow }) => lastRow >= row);
    const covered = new Set(running.map(({ cell }) => cell.column));
    const own = cells.filter(({ column }) => !covered.has(column));
    const repeated = running.map(({ cell }) => cell);
    let isLeading = true;
    for (const cell of own) {
      const lastRow = lastRows.get(`${row} ${cell.column}`);
      if (lastRow === undefined) isLeading = false;
      else if (isLeading || cell.kind !== 'number') running.push({ cell, lastRow });
    }
    return own.length === 0 ? [] : [...repeated, ...own];
  };
}
