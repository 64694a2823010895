import { counted, FileError, listed, located, quoted, type Place } from '../errors.js';
import { limits } from '../limits.js';
import { suggestion } from '../text/names.js';
import { encodingHint } from './columns.js';
import type { RowOptions } from './options.js';
import type { Scan } from './scan.js';
import type { Timeline } from './timeline.js';

const MISSING_MEND = 'Fill it in, or say what it means with --missing zero|skip|previous.';

/** A period has no value, and `--missing` does not say what that means. */
export class MissingError extends FileError {}

/** The model's columns by period. */
interface Grid {
  readonly values: Float64Array[];
  /** Periods that `--missing skip` leaves out. */
  readonly skipped: Set<number>;
  readonly warnings: string[];
}

/** Puts each value in its period, and deals with periods that have none or several. */
export function gridOf(scan: Scan, timeline: Timeline, options: RowOptions): Grid {
  const { file } = scan.sheet;
  if (timeline.length * scan.series.length > limits.values) {
    throw new FileError(
      { file },
      `the limit for one run is ${counted(limits.values, 'value')}. Split the table.`,
    );
  }
  const filler = new Filler(scan, timeline, options);
  if (!scan.keys && !options.sum) filler.refuseRepeats();
  const values = scan.series.map((_, column) => filler.column(column));
  if (filler.skipped.size === timeline.length) {
    throw new MissingError(
      { file },
      'every period has a missing value, so --missing skip leaves none. Fill them in.',
    );
  }
  return { values, skipped: filler.skipped, warnings: filler.warnings() };
}

class Filler {
  readonly skipped = new Set<number>();
  private missing = 0;
  private firstMissing?: Place;
  private absent = 0;
  private readonly returns = { rows: 0, periods: 0 };

  constructor(
    private readonly scan: Scan,
    private readonly timeline: Timeline,
    private readonly options: RowOptions,
  ) {}

  /** For a wide table, whose model may read no column at all. */
  refuseRepeats(): void {
    const seen = new Int32Array(this.timeline.length).fill(-1);
    for (const entry of this.scan.rows.keys()) {
      const period = this.timeline.periodOf[entry];
      if (seen[period] >= 0) throw this.repeated(entry, seen[period]);
      seen[period] = entry;
    }
  }

  column(column: number): Float64Array {
    this.refuseEmpty(column);
    const { sum, missing, columns, nonNegative } = this.options;
    const isDemand = sum && nonNegative?.includes(columns[column]);
    const { values, entries } = this.scan.series[column];
    const { length, periodOf } = this.timeline;
    const cells = new Float64Array(length);
    const sources = new Int32Array(length).fill(-1);
    for (let i = 0; i < values.length; i++) {
      const entry = entries ? entries[i] : i;
      const period = periodOf[entry];
      if (period >= length) continue;
      if (sources[period] >= 0 && !sum) throw this.repeated(entry, sources[period], column);
      sources[period] = entry;
      const isMissing = Number.isNaN(values[i]);
      if (isMissing) this.noteMissing(column, period, entry);
      if (values[i] < 0 && isDemand) this.returns.rows++;
      if (!isMissing || missing !== 'zero') cells[period] += values[i];
    }
    for (let period = 0; period < length; period++) {
      if (sources[period] < 0 && sum) this.absent++;
      else if (sources[period] < 0) {
        this.noteMissing(column, period, -1);
        if (missing !== 'zero') cells[period] = NaN;
      }
      if (isDemand && cells[period] < 0 && cells[period] > -Infinity) {
        cells[period] = 0;
        this.returns.periods++;
      }
      if (!Number.isFinite(cells[period]))
        cells[period] = this.standIn(cells, column, period, sources[period]);
    }
    return cells;
  }

  warnings(): string[] {
    const { sum, missing, columns } = this.options;
    const { rows, sheet } = this.scan;
    const warnings: string[] = [];
    // The whole table says this once for all its items.
    if (sum && !sheet.whole?.calendar) {
      const added = `added up ${counted(rows.length, 'row')} into ${counted(this.timeline.length, 'period')}.`;
      const zeros = ` A name with no row in a period counts as 0 there (${counted(this.absent, 'case')}).`;
      warnings.push(located({ file: sheet.file }, added + (this.absent > 0 ? zeros : '')));
    }
    if (this.returns.rows > 0) {
      const netted = `took ${counted(this.returns.rows, 'negative value')} as returns, off the sales of their period.`;
      const floored = ` Where more came back than was sold, demand is 0 (${counted(this.returns.periods, 'case')}).`;
      const ledger =
        ' If sales are written below zero, add --negate, and choose them with --where.';
      const isLedger = 2 * this.returns.rows > rows.length * (this.scan.keys ? 1 : columns.length);
      const more = (this.returns.periods > 0 ? floored : '') + (isLedger ? ledger : '');
      warnings.push(located({ file: sheet.file }, netted + more));
    }
    if (this.firstMissing && missing) {
      const done = {
        zero: 'read as 0',
        previous: 'taken from the period before',
        skip: `left out ${counted(this.skipped.size, 'period')}`,
      };
      warnings.push(
        located(
          this.firstMissing,
          `${counted(this.missing, 'missing value')}, the first here: ${done[missing]}.`,
        ),
      );
    }
    return warnings;
  }

  private standIn(cells: Float64Array, column: number, period: number, entry: number): number {
    if (!Number.isNaN(cells[period])) {
      throw new FileError(
        this.place(column, entry),
        'the sum is too large to be a number. Correct the values.',
      );
    }
    if (this.options.missing === 'skip') {
      this.skipped.add(period);
      return NaN;
    }
    const before = period > 0 ? cells[period - 1] : this.options.previous?.[column];
    if (before !== undefined) return before;
    throw new FileError(
      this.place(column, entry),
      'the first period has no value, and none comes before it. Fill it in, or use --missing zero or skip.',
    );
  }

  private noteMissing(column: number, period: number, entry: number): void {
    this.missing++;
    if (this.firstMissing) return;
    this.firstMissing = this.place(column, entry);
    if (this.options.missing) return;
    const when = this.timeline.dates?.[period] ?? `period ${period + 1}`;
    const name = quoted(this.options.columns[column]);
    const what =
      entry < 0 ? `${name} has no row for ${when}` : `the value of ${name} for ${when} is missing`;
    throw new MissingError(this.firstMissing, `${what}. ${MISSING_MEND}`);
  }

  /** A column with no value at all is a mistake, except in one item or the latest periods of a table. */
  private refuseEmpty(column: number): void {
    const { sheet, series, keys } = this.scan;
    const { columns, key, missing, sum, after = [] } = this.options;
    const { values } = series[column];
    if (values.some((value) => !Number.isNaN(value))) return;
    const isPart = sheet.whole !== undefined || this.timeline.length === 1 || after.length > 0;
    if (isPart && (missing || sum || (values.length > 0 && this.timeline.length === 1))) return;
    const name = columns[column];
    if (!keys || values.length > 0) {
      throw new FileError(
        { file: sheet.file, column: name },
        'this column is empty. Fill it in, or take it out of the model.',
      );
    }
    throw new FileError(
      { file: sheet.file, column: key },
      `no row has the name ${quoted(name)}.${suggestion(name, keys)} The names are ${listed(keys)}. ` +
        `Use one of them in the model.${encodingHint(name, keys)}`,
    );
  }

  private repeated(entry: number, earlier: number, column?: number): FileError {
    const { sheet, rows, dates } = this.scan;
    const written = dates[entry].trim();
    const iso = this.timeline.dates?.[this.timeline.periodOf[entry]] ?? written;
    const date = iso === written ? iso : `${quoted(written)} (${iso})`;
    const long = this.scan.keys ? '' : '--key COLUMN --value COLUMN for a long table, ';
    const whose = column === undefined ? '' : ` for ${quoted(this.options.columns[column])}`;
    return new FileError(
      { file: sheet.file, row: rows[entry] },
      `the date ${date} is repeated${whose}: row ${rows[earlier]} has it too. Remove one, or use --sum to add up ` +
        `rows of transactions, --date none for a stream of events, ${long}or --by COLUMN for separate items.`,
    );
  }

  private place(column: number, entry: number): Place {
    const { key, value, columns } = this.options;
    const { file } = this.scan.sheet;
    return entry < 0
      ? { file, column: key }
      : {
          file,
          row: this.scan.rows[entry],
          column: this.scan.headingOf?.(entry) ?? value ?? columns[column],
        };
  }
}
