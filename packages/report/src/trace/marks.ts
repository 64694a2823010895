// What set a period apart: a promotion or another known column, a holiday, or a sell-out.
import type { PolicySettings } from '@recourse/backtest';
import type { Row } from '@recourse/two-stage-model';
import { DAY, timeOf } from '../format.js';

export interface Marks {
  /** The known columns that were on, under the user's own names. */
  readonly flags?: readonly string[];
  readonly holiday?: string;
  /** The table says that the period sold out, so its demand is only what could be sold. */
  readonly soldOut?: boolean;
}

/** The rows that a run decides, for what they say beyond demand. */
export interface Setting extends Pick<PolicySettings, 'holidays'> {
  readonly rows: readonly Omit<Row, 'values'>[];
}

const MOST_FLAGS = 3;
/** A column that is off less often than this, such as a temperature, is no event. */
const LEAST_OFF = 1 / 3;
/** A price counts as cut at this share of its median. */
const CUT = 0.9;
/** Enough rows to tell what kind of column it is. */
const ROWS_READ = 400;
/** A row that is longer than this nearly always holds a holiday. */
const MOST_DAYS = 14;

type Cell = number | string | null;

const cellsOf = ({ known }: Pick<Row, 'known'>, name: string): Cell[] =>
  known && Object.hasOwn(known, name) ? [known[name]].flat() : [];

const isOn = (cell: Cell): boolean =>
  typeof cell === 'string' ? !/^(|0|-|n|no|none|off|false)$/i.test(cell) : Boolean(cell);

/** The columns that are on now and then. Of a price, which is never off, the cuts are marked. */
function flagsIn(rows: Setting['rows']) {
  const names = Object.keys(rows.at(-1)?.known ?? {});
  const flags = names.flatMap((name) => {
    const cells = rows.flatMap((row) => cellsOf(row, name));
    if (cells.filter((cell) => !isOn(cell)).length >= LEAST_OFF * cells.length) {
      return { name, label: name, holds: isOn };
    }
    if (!/price/i.test(name)) return [];
    const prices = cells.filter((cell) => typeof cell === 'number').sort((a, b) => a - b);
    const usual = prices[prices.length >> 1];
    const holds = (cell: Cell) => typeof cell === 'number' && cell <= CUT * usual;
    return { name, label: `${name} cut`, holds };
  });
  return flags.slice(0, MOST_FLAGS);
}

/** Gives the marks of a period, from 1. A flag of a long table counts if half the sinks have it. */
export function marker({ rows, holidays }: Setting): (period: number) => Marks {
  const columns = flagsIn(rows.slice(-ROWS_READ));
  const holidayIn = (t: number): string | undefined => {
    const { date } = rows[t];
    const beside = (rows.at(t + 1) ?? rows.at(t - 1))?.date;
    if (!holidays || date === undefined || beside === undefined) return undefined;
    const length = Math.round(Math.abs(timeOf(beside) - timeOf(date)) / DAY);
    // A table of days may leave out a weekend, which is no part of the row before it.
    const days = length < 7 ? 1 : length > MOST_DAYS ? 0 : length;
    return Array.from({ length: days }, (_, day) =>
      holidays(new Date(timeOf(date) + day * DAY).toISOString().slice(0, 10)),
    ).find(Boolean);
  };
  return (period) => {
    const row = rows[period - 1];
    const flags = columns.flatMap(({ name, label, holds }) => {
      const cells = cellsOf(row, name);
      return cells.length > 0 && 2 * cells.filter(holds).length >= cells.length ? label : [];
    });
    const holiday = holidayIn(period - 1);
    return {
      ...(flags.length > 0 && { flags }),
      ...(holiday && { holiday }),
      ...(row.soldOut?.includes(true) && { soldOut: true }),
    };
  };
}
