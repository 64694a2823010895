import { isDate, orderProvedBy, type DateOrder } from '../cells/date.js';
import { isTotalLabel } from '../cells/kind.js';
import { parseNumeral, type Decimal } from '../cells/number.js';
import { counted, FileError, type Place } from '../errors.js';
import { limits } from '../limits.js';
import { nameIn } from '../text/names.js';
import { findColumns, noRows } from './columns.js';
import { sole } from './decimals.js';
import { joinCells } from './records.js';
import { eachRow, extendNumbering, type Sheet } from './sheet.js';

interface Item {
  readonly blocks: string[];
  readonly lines: string[];
  readonly numbering: number[];
}

/**
 * One sheet for each value of a column, in order of first appearance. No other cell is checked, so
 * a bad one fails only the item that it belongs to. The table's `warnings` are not repeated on each.
 */
export function splitBy(sheet: Sheet, column: string): Map<string, Sheet> {
  const { file, delimiter } = sheet;
  const [by] = findColumns(sheet, [column]);
  const items = new Map<string, Item>();
  const spelling = new Spelling();
  const hasQuotes = sheet.body.includes('"');
  eachRow(sheet, (cells, row) => {
    const name = nameIn(cells[by]);
    let item = items.get(name);
    if (!item) {
      if (cells.some(isTotalLabel) && !cells.some(isDate)) return;
      checkNewItem(name, items.size, { file, row, column });
      items.set(name, (item = { blocks: [], lines: [], numbering: [] }));
    }
    // Many short strings take several times the memory of one long one.
    if (item.lines.length === 32) item.blocks.push(item.lines.splice(0).join('\n'));
    item.lines.push(hasQuotes ? joinCells(cells, delimiter) : cells.join(delimiter));
    extendNumbering(item.numbering, row);
    spelling.sample(cells);
  });
  if (items.size === 0) throw noRows(sheet);
  const whole = spelling.agreed();
  const parts = new Map<string, Sheet>();
  for (const [name, { blocks, lines, numbering }] of items) {
    const body = [...blocks.splice(0), ...lines].join('\n');
    parts.set(name, { ...sheet, body, numbering, whole, warnings: [] });
  }
  return parts;
}

function checkNewItem(name: string, count: number, place: Place) {
  if (name === '') {
    throw new FileError(place, 'the cell is empty, so the row belongs to no item. Fill it in.');
  }
  if (count >= limits.items) {
    const most = counted(limits.items, 'distinct value');
    throw new FileError(place, `the limit is ${most}. Give --by the column that names the items.`);
  }
}

/** How the whole table spells numbers and dates, which one item's few rows may not show. */
class Spelling {
  private readonly decimals = new Set<Decimal | undefined>();
  private readonly orders = new Set<DateOrder | undefined>();
  private rows = 0;

  sample(cells: readonly string[]): void {
    if (++this.rows > 2000 && this.rows % 499 !== 0) return;
    for (const cell of cells) {
      const numeral = parseNumeral(cell);
      if (numeral) this.decimals.add(numeral.proves);
      else this.orders.add(orderProvedBy(cell));
    }
  }

  agreed(): Sheet['whole'] {
    return { decimal: sole(this.decimals), dateOrder: sole(this.orders) };
  }
}
