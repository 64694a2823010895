import { isDate, orderProvedBy, type DateOrder } from '../cells/date.js';
import { isTotalLabel } from '../cells/kind.js';
import { parseNumeral, type Decimal } from '../cells/number.js';
import { counted, FileError, type Place } from '../errors.js';
import { limits } from '../limits.js';
import { acrossFor, eachLabelledRow } from './across.js';
import { namesIn, noRows } from './columns.js';
import { sole } from './decimals.js';
import { ItemKey } from './item-key.js';
import { withSum, type Names, type RowOptions } from './options.js';
import { joinCells } from './records.js';
import { CalendarGatherer } from './shared-calendar.js';
import { eachRow, extendNumbering, type Sheet } from './sheet.js';

interface Item {
  readonly values: readonly string[];
  readonly blocks: string[];
  readonly lines: string[];
  readonly numbering: number[];
}

/**
 * One sheet for each item, in order of first appearance. An item's name is its values in the `by`
 * columns, joined by `/`. No other cell is checked, so a bad one fails only the item that it belongs
 * to. The table's `warnings` are not repeated on each.
 *
 * Give the `options` that the items will be read with. Where those make a date with no row a zero,
 * every item then has all the periods of the table. The first item has the warnings about those.
 */
export function splitBy(sheet: Sheet, by: Names, options?: RowOptions): Map<string, Sheet> {
  const { file, delimiter } = sheet;
  const key = new ItemKey(sheet, by);
  const items = new Map<string, Item>();
  const spelling = new Spelling();
  const hasQuotes = sheet.body.includes('"');
  const across = options && acrossFor(sheet, options);
  const dates = options && !across ? CalendarGatherer.for(sheet, withSum(options)) : undefined;
  const visit = (cells: string[], row: number) => {
    const name = key.nameIn(cells, row);
    let item = items.get(name);
    if (!item) {
      if (cells.some(isTotalLabel) && !cells.some(isDate)) return;
      key.refuseEmpty(cells, row);
      if (items.size >= limits.items) throw tooMany({ file, row, column: namesIn(sheet, by)[0] });
      items.set(
        name,
        (item = { values: key.valuesIn(cells), blocks: [], lines: [], numbering: [] }),
      );
    }
    // Many short strings take several times the memory of one long one.
    if (item.lines.length === 32) item.blocks.push(item.lines.splice(0).join('\n'));
    item.lines.push(hasQuotes ? joinCells(cells, delimiter) : cells.join(delimiter));
    extendNumbering(item.numbering, row);
    spelling.sample(cells);
    dates?.add(cells, row);
  };
  if (across) eachLabelledRow(sheet, across, visit);
  else eachRow(sheet, visit);
  if (items.size === 0) throw noRows(sheet);
  const { calendar, warnings = [] } = dates?.read() ?? {};
  const whole = { ...spelling.agreed(), calendar, width: across && Math.max(...across.places) + 1 };
  const parts = new Map<string, Sheet>();
  for (const [name, { values, blocks, lines, numbering }] of items) {
    const body = [...blocks.splice(0), ...lines].join('\n');
    parts.set(name, {
      ...sheet,
      body,
      numbering,
      whole,
      item: values,
      warnings: warnings.splice(0),
    });
  }
  return parts;
}

function tooMany(place: Place): FileError {
  const most = counted(limits.items, 'distinct value');
  return new FileError(place, `the limit is ${most}. Give --by the column that names the items.`);
}

/** How the whole table spells numbers and dates, which one item's few rows may not show. */
class Spelling {
  private readonly decimals = new Set<Decimal | undefined>();
  private readonly orders = new Set<DateOrder | undefined>();
  private rows = 0;

  sample(cells: readonly string[]): void {
    if (++this.rows > 2000 && this.rows % 499 !== 0) return;
    for (const cell of cells.slice(0, 50)) {
      const numeral = parseNumeral(cell);
      if (numeral) this.decimals.add(numeral.proves);
      else this.orders.add(orderProvedBy(cell));
    }
  }

  agreed() {
    return { decimal: sole(this.decimals), dateOrder: sole(this.orders) };
  }
}
