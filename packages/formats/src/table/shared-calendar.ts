// One calendar for all the items of a table, so that a day without a sale is still a day.
import { isDate, parseSerial } from '../cells/date.js';
import { isMissing } from '../cells/number.js';
import { counted, located } from '../errors.js';
import { unlessFaulty } from './attempt.js';
import { namesIn } from './columns.js';
import type { DateColumn } from './date-column.js';
import type { RowOptions } from './options.js';
import { parseCount } from './period-names.js';
import { columnsFor, isTotals } from './scan.js';
import { extendNumbering, type SharedCalendar, type Sheet } from './sheet.js';
import { periodsOf } from './timeline.js';

/** Gathers the distinct dates of a table while it is split. */
export class CalendarGatherer {
  /** The first row with each date and time of day, which a line end parts. */
  private readonly firsts = new Map<string, number>();
  private lines = 0;

  private constructor(
    private readonly sheet: Sheet,
    private readonly options: RowOptions,
    private readonly dateColumn: DateColumn,
    /** Where a table may close with the future: its columns of demand. */
    private readonly outcomes: readonly number[],
  ) {}

  /** Nothing where items keep their own dates, or where each will fail with its own message. */
  static for(sheet: Sheet, options: RowOptions): CalendarGatherer | undefined {
    if (!options.sum && options.missing !== 'zero') return undefined;
    const { dateColumn, outcomes = [] } = unlessFaulty(() => columnsFor(sheet, options)) ?? {};
    const mayForesee = namesIn(sheet, options.known).length > 0;
    return (
      dateColumn && new CalendarGatherer(sheet, options, dateColumn, mayForesee ? outcomes : [])
    );
  }

  add(cells: readonly string[], row: number): void {
    const { dateColumn, outcomes, options } = this;
    if (isTotals(cells, dateColumn)) return;
    if (outcomes.length > 0 && outcomes.every((i) => isMissing(cells[i] ?? ''))) return;
    this.lines++;
    const date = dateColumn.spell(cells);
    const { clock } = dateColumn;
    const hasClock = clock !== undefined && (!options.sum || options.per === 'hour');
    const text = hasClock ? `${date}\n${cells[clock] ?? ''}` : date;
    if (!this.firsts.has(text)) this.firsts.set(text, row);
  }

  read(): { calendar: SharedCalendar; warnings: string[] } {
    const { sheet, options, dateColumn } = this;
    // A cell that is no date fails its own item, and not the whole table.
    const isRead = ([text]: [string, number]) => {
      const [date] = text.split('\n');
      if (dateColumn.kind === 'date') return isDate(date) || parseSerial(date) !== undefined;
      return date.split('|').every((part) => parseCount(part) >= 0);
    };
    const all = [...this.firsts];
    const { stamps, style, warnings } =
      unlessFaulty(() => this.periods(all)) ?? this.periods(all.filter(isRead));
    const periods: number[] = [];
    for (const { wall } of stamps) extendNumbering(periods, wall);
    const added = `added up ${counted(this.lines, 'row')} into ${counted(stamps.length, 'period')}, for this item and the others.`;
    if (options.sum)
      warnings.push(
        located(
          { file: sheet.file },
          `${added} An item with no row in a period counts as 0 there.`,
        ),
      );
    return { calendar: { style, periods }, warnings };
  }

  private periods(firsts: readonly [string, number][]) {
    const { sheet, dateColumn, options } = this;
    const parts = firsts.map(([text]) => text.split('\n'));
    const entries = {
      sheet,
      dateColumn,
      rows: firsts.map(([, row]) => row),
      dates: parts.map(([date]) => date),
      clocks: parts.flatMap((each) => each.slice(1, 2)),
      keys: [],
    };
    return periodsOf(entries, options);
  }
}
