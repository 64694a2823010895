import type { Vector } from '@recourse/two-stage-model';
import type { DateOrder } from '../cells/date.js';
import type { Decimal } from '../cells/number.js';
import { FileError, quoted } from '../errors.js';
import type { DecodeOptions } from '../text/decode.js';

export interface OpenOptions extends DecodeOptions {
  /** Of a workbook: a sheet's name, or its number from 1. */
  readonly sheet?: string | number;
  /** Names that the table should have. They help to find the header, and a workbook's sheet. */
  readonly columns?: readonly string[];
}

/** Columns, as a list or as one text with commas between them. */
export type Names = string | readonly string[];

/** One condition on a row, such as `Status != Draft, Cancelled`, or several. */
export type Conditions = string | readonly string[];

export type Per = 'hour' | 'day' | 'week' | 'month';

/** How to read a table. Each is the command's flag of the same name. */
export interface TableOptions {
  /** Of a long table: the column of names, or several with commas between them. */
  readonly key?: string;
  /** Of a long table: the column of numbers. */
  readonly value?: string;
  /** The date column's name, several such as `year,week`, or `none` to take the rows as they come. */
  readonly date?: string;
  readonly dateOrder?: DateOrder;
  /** The mark of a number such as `1,234`, which could be read either way. */
  readonly decimal?: Decimal;
  /** Default: a missing value is an error. */
  readonly missing?: 'zero' | 'skip' | 'previous';
  /** Adds up the rows of each date. */
  readonly sum?: boolean;
  /** Adds up the rows of each such period. */
  readonly per?: Per;
  /** Takes each row as one unit, and adds them up. */
  readonly count?: boolean;
  /** Columns whose values are known before the period, such as a price. */
  readonly known?: Names;
  /** The column in which 0 or false marks a row that sold out. */
  readonly inStock?: string;
  /** The column in which a number above 0, or true, marks a row that sold out. */
  readonly outOfStock?: string;
  /** Only the rows that meet all of these are read. */
  readonly where?: Conditions;
  /** A row that meets any of these is a return, whatever its sign. */
  readonly returns?: Conditions;
  /** Sales are written below zero, as in a stock ledger. */
  readonly negate?: boolean;
  /** The column with the units that each of a row's quantity holds, such as 12 for a box. */
  readonly times?: string;
  /** A row that leaves all of these columns empty takes them from the row above. */
  readonly fillDown?: Names;
  /** Of a wide table: the columns that are each an item of `by`. */
  readonly itemColumns?: Names;
}

/** A model's `table`: the flags that are kept with it. */
export interface TableSettings extends TableOptions, Pick<OpenOptions, 'sheet' | 'encoding'> {
  /** The columns that name an item. */
  readonly by?: Names;
}

export interface RowOptions extends TableOptions {
  readonly columns: readonly string[];
  readonly nonNegative?: readonly string[];
  /** Whether to warn of a series that is not read, and that begins part of the way through. */
  readonly newSinks?: boolean;
  /** The period before the table's first, for `missing: 'previous'`. */
  readonly previous?: Vector;
  /**
   * For a table that carries on from others: their last few dates, if any. The hour that clocks
   * repeat then keeps its offset, as in `2026-10-25T02:00:00+01:00`, to set it apart from theirs.
   */
  readonly after?: readonly string[];
}

/** `per`, `count`, `negate` and `returns` all add up rows. */
export const withSum = <Options extends TableOptions>(options: Options): Options =>
  options.per !== undefined ||
  options.count ||
  options.negate ||
  [options.returns].flat().some(Boolean)
    ? { ...options, sum: true }
    : options;

/** For callers without types: a misspelt choice must not pass for another. */
export function checkChoices(
  file: string,
  { dateOrder, decimal, missing, per }: TableOptions,
): void {
  const choices = [
    ['--date-order', dateOrder, 'dmy|mdy'],
    ['--decimal', decimal, 'point|comma'],
    ['--missing', missing, 'zero|skip|previous'],
    ['--per', per, 'hour|day|week|month'],
  ] as const;
  for (const [flag, given, allowed] of choices) {
    if (given === undefined || allowed.split('|').includes(given)) continue;
    throw new FileError({ file }, `${flag} takes ${allowed}, not ${quoted(given)}.`);
  }
}
