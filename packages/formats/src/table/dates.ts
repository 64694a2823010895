import { isoOf, parseDate, parseSerial, type DateOrder, type Stamp } from '../cells/date.js';
import { FileError, located, quoted, type Place } from '../errors.js';
import { gapsIn } from './calendar.js';
import { areLocalMidnights, nearestMidnight } from './clock-change.js';
import { respelt, unitNamed } from './period-names.js';

interface DateCells {
  readonly cells: readonly string[];
  /** The name of their column, which may say that `2025-01` is a week. */
  readonly heading?: string;
  readonly placeOf: (index: number) => Place;
  /** The user's choice. */
  readonly order?: DateOrder;
  /** What is known from elsewhere, for when the cells do not tell. */
  readonly fallback?: DateOrder;
  /** What to do about a cell that is no date. */
  readonly mend: string;
}

type Reading = readonly (Stamp | undefined)[];

/** Reads dates in the one order of day and month that suits all of them. */
export function readDates(dates: DateCells): { stamps: Stamp[]; warnings: string[] } {
  const { stamps, warnings } = readAsWritten(dates);
  if (!areLocalMidnights(stamps)) return { stamps, warnings };
  return { stamps: stamps.map(asDay), warnings: [...warnings, midnightsNote(dates.placeOf(0))] };
}

export const asDay = ({ wall }: Stamp): Stamp => ({ wall: nearestMidnight(wall) });

export const midnightsNote = (place: Place): string =>
  located(place, 'the times are local midnights written in UTC, so each is read as its local day.');

/** `readDates`, but local midnights are left in UTC. */
export function readAsWritten(dates: DateCells): {
  stamps: Stamp[];
  order?: DateOrder;
  warnings: string[];
} {
  const { cells, placeOf, mend } = dates;
  const unit = unitNamed(dates.heading ?? '');
  const spelt = unit ? cells.map((cell) => respelt(cell, unit)) : cells;
  const { reading, order, guessed } = chooseReading({ ...dates, cells: spelt });
  const stamps = reading.map((stamp, i) => {
    if (stamp) return stamp;
    const cell = cells[i].trim();
    if (cell === '') throw new FileError(placeOf(i), `the date is missing. ${mend} ${FILL_DOWN}`);
    const swapped = parseDate(cell, order === 'dmy' ? 'mdy' : 'dmy');
    const reason = swapped
      ? `is not ${NAMES[order]} like the rest. Write all dates one way, or set --date-order dmy|mdy.`
      : `is not a date. ${WEEK.test(cell) ? 'If these are weeks, name the column "week".' : mend}`;
    throw new FileError(placeOf(i), `${quoted(cell)} ${reason}`);
  });
  const read = { stamps, order: order === 'ymd' ? undefined : order };
  if (guessed === undefined) return { ...read, warnings: [] };
  const note = `read ${quoted(cells[guessed])} as ${isoOf(stamps[guessed].wall)}, ${NAMES[order]}.`;
  return {
    ...read,
    warnings: [located(placeOf(guessed), `${note} --date-order dmy|mdy settles it.`)],
  };
}

const FILL_DOWN = "If it stands only on an order's first line, add --fill-down with its column.";
const WEEK = /^\d{4}[-/]?(1[3-9]|[2-5]\d)$/;
const NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

interface Choice {
  readonly order: DateOrder | 'ymd';
  readonly reading: Reading;
  /** A cell that could be read another way. */
  readonly guessed?: number;
}

function chooseReading({ cells, placeOf, order, fallback }: DateCells): Choice {
  const read = (as: Choice['order']): Choice => ({
    order: as,
    reading: cells.map((cell) => parseDate(cell, as) ?? parseSerial(cell)),
  });
  if (order || !cells.some((cell) => /(?<![\d:])\d\d?[-/.] ?\d\d?[-/.] ?\d\d/.test(cell)))
    return read(order ?? 'dmy');
  const [dmy, mdy, ymd] = [read('dmy'), read('mdy'), read('ymd')];
  const regular = [dmy, mdy, ymd].filter(({ reading }) => isRegular(reading));
  if (regular.length === 1 && regular[0] === ymd) return { ...ymd, guessed: 0 };
  const lead = dmy.reading.filter(Boolean).length - mdy.reading.filter(Boolean).length;
  if (lead !== 0 || dmy.reading.includes(undefined)) return lead < 0 ? mdy : dmy;
  const guessed = dmy.reading.findIndex((stamp, i) => stamp?.wall !== mdy.reading[i]?.wall);
  if (guessed < 0) return dmy;
  if (fallback) return fallback === 'dmy' ? dmy : mdy;
  if (regular.includes(dmy) !== regular.includes(mdy)) return { ...regular[0], guessed };
  // No country writes the month first with points.
  if (cells.every((cell) => /^\D*\d+\. ?\d+\./.test(cell))) return { ...dmy, guessed };
  const [one, other] = [dmy, mdy].map(({ reading }) => isoOf(reading[guessed]?.wall ?? 0));
  throw new FileError(
    placeOf(guessed),
    `${quoted(cells[guessed])} could be ${one} or ${other}. ` +
      'Add --date-order dmy if the day comes first, or --date-order mdy if the month does.',
  );
}

/** Whether these are enough dates to show a step, and keep to it. */
function isRegular(reading: Reading): boolean {
  const walls = [...new Set(reading.map((stamp) => stamp?.wall ?? NaN))].sort((a, b) => a - b);
  return walls.length >= 5 && !walls.includes(NaN) && gapsIn(walls).length === 0;
}
