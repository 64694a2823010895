// Tables with a column for each period, as pivot tables and many published data sets have.
import { DAY, isDate, parseSerial } from '../cells/date.js';
import { columnKind, isFilled, isTotalLabel, kindOf } from '../cells/kind.js';
import { monthNamed } from '../cells/month.js';
import { nameFinder, nameIn } from '../text/names.js';
import type { RowOptions } from './options.js';
import { isDateName, parseCount, partNamed, respelt } from './period-names.js';
import { eachRow, firstRows, type Sheet } from './sheet.js';

export interface Across {
  readonly kind: 'date' | 'count';
  /** The columns of periods. */
  readonly places: readonly number[];
  /** The other columns, which describe the row. */
  readonly labels: readonly number[];
  /** The date, or the number, of the kth period in a row. */
  readonly dateOf: (cells: readonly string[], k: number) => string;
  /** The time of day of each column, where each row is a day. */
  readonly clocks?: readonly string[];
}

/** A model whose columns are all there reads them, even if their names look like periods. */
export function acrossFor(sheet: Sheet, options: RowOptions): Across | undefined {
  const { key, value, columns, count } = options;
  const find = nameFinder(sheet.header);
  const wanted = key === undefined ? columns : [value ?? ''];
  const isPlain = count || wanted.every((name) => name !== '' && find(name).length > 0);
  return isPlain ? undefined : findAcross(sheet);
}

export function findAcross(sheet: Sheet): Across | undefined {
  const sample = firstRows(sheet, 15);
  const found = periodsIn(sheet.header, sample);
  if (!found) return undefined;
  const isText = (i: number) => ['text', 'date'].includes(columnKind(sample, i));
  const tried = found.places.slice(0, 20);
  if (tried.filter(isText).length > tried.length / 2) return undefined;
  const width = sheet.whole?.width ?? filledWidth(sheet, found.places);
  const periods = new Set(found.places);
  const beside = new Set(found.beside);
  return {
    ...found,
    places: found.places.filter((i) => i < width),
    labels: [...sheet.header.keys()].filter((i) => !periods.has(i) && !beside.has(i)),
  };
}

type Periods = Omit<Across, 'labels'> & { readonly beside?: readonly number[] };

function periodsIn(header: readonly string[], sample: string[][]): Periods | undefined {
  const where = (test: (name: string) => unknown) =>
    header.flatMap((name, i) => (test(name) ? [i] : []));
  const listing = (kind: Across['kind'], places: number[], texts: string[]): Periods => ({
    kind,
    places,
    dateOf: (_, k) => texts[k],
  });
  const texts = header.map(dateInHeading);
  const dated = [...texts.keys()].filter((i) => texts[i] !== '');
  if (dated.length > 0) return listing('date', dated, texts.filter(isFilled));

  // Headings that are no dates stand for periods only if no column does.
  const early = [...header.keys()].slice(0, 20);
  const day = early.find((i) => columnKind(sample, i) === 'date');
  if (day !== undefined) {
    const hours = where((name) => HOUR_HEADING.test(name));
    const clocks = hours.map((i) => header[i].replace(/^\D+/, ''));
    const dateOf = (cells: readonly string[]) => cells[day] ?? '';
    return hours.length >= 6
      ? { kind: 'date', places: hours, clocks, dateOf, beside: [day] }
      : undefined;
  }
  const months = where(monthNamed);
  const year = early.find((i) => partNamed(header[i]) === 'year');
  if (months.length >= 3 && year !== undefined) {
    const dateOf = (cells: readonly string[], k: number) => `${header[months[k]]} ${cells[year]}`;
    return { kind: 'date', places: months, dateOf, beside: [year] };
  }
  if (early.some((i) => isDateName(header[i]))) return undefined;
  if (months.length >= 3)
    return listing(
      'count',
      months,
      months.map((_, k) => String(k + 1)),
    );
  const counts = where((name) => parseCount(name) >= 0);
  const asDates = numbersAsDates(counts.map((i) => header[i]));
  if (asDates) return listing('date', counts, asDates);
  // A heading such as V2 may as well name a sink, so it takes a long run of them, and named rows.
  const isNamed = (cells: string[]) => kindOf(cells[0]) === 'text';
  const isLoose = counts.length < 3 && header.length > 24 && sample.every(isNamed);
  const numbered = isLoose ? where((name) => /^[VXF]\d+$/.test(name)).filter((i) => i > 0) : counts;
  const numbers = numbered.map((i) => Number(/\d+/.exec(header[i])));
  const step = numbers[1] - numbers[0];
  const isRun = Math.abs(step) === 1 && numbers.every((n, k) => n === numbers[0] + k * step);
  const hasNames = early.some(
    (i) => i < numbered[0] && (header[i] !== '' || columnKind(sample, i) === 'text'),
  );
  return numbers.length >= 3 && isRun && hasNames
    ? listing('count', numbered, numbers.map(String))
    : undefined;
}

const HOUR_HEADING = /^(\d\d?:\d\d(:\d\d)?( ?[-–] ?\d\d?:\d\d)?|(h|he|hr|hour)[ _]?\d\d?)$/i;

/** The date in a heading, which may follow a word, as in `Sales 2026-03` or R's `X2026.03.01`. */
function dateInHeading(name: string): string {
  const afterWord = /^(?:X|\p{L}+[ _])(\d{4}[-./]\d\d(?:[-./]\d\d)?)$/u.exec(name)?.[1];
  return [name, afterWord ?? ''].find(isDate) ?? '';
}

/** Headings such as 20260301 or the serial 46082, or 202603 where the numbers show whether they are weeks or months. */
function numbersAsDates(names: readonly string[]): string[] | undefined {
  if (names.length < 3) return undefined;
  const walls = names.map((name) => parseSerial(name)?.wall ?? NaN);
  const isEven = walls.every((wall, k) => k === 0 || Math.abs(wall - walls[k - 1]) <= 31 * DAY);
  if (isEven) return [...names];
  if (!names.every((name) => /^(19|20)\d\d[0-5]\d$/.test(name))) return undefined;
  if (names.some((name) => Number(name.slice(4)) > 12))
    return names.map((name) => respelt(name, 'week'));
  const spansYears = names.some((name) => !name.startsWith(names[0].slice(0, 4)));
  return spansYears ? names.map((name) => respelt(name, 'month')) : undefined;
}

/** Closing columns that are empty in every row are periods still to come. */
function filledWidth(sheet: Sheet, places: readonly number[]): number {
  let last = 0;
  eachRow(sheet, (cells) => {
    last = Math.max(
      last,
      places.findLastIndex((i) => isFilled(cells[i] ?? '')),
    );
    return last < places.length - 1;
  });
  return places[last] + 1;
}

/**
 * Visits the rows that are not totals, and returns the numbers of those that are. A pivot table
 * names a group only on its first row, so an empty label before a filled one is the one above.
 */
export function eachLabelledRow(
  sheet: Sheet,
  { labels, places }: Across,
  visit: (cells: string[], row: number) => unknown,
): number[] {
  const leading = labels.filter((i) => i < places[0]);
  const totals: number[] = [];
  let above: readonly string[] = [];
  let isGrouped = false;
  const isTotal = (cell: string, i: number) =>
    isTotalLabel(cell) ||
    nameIn(cell).replace(/ (total|ergebnis)$/i, '\0') === `${nameIn(above[i])}\0`;
  eachRow(sheet, (cells, row) => {
    if (leading.some((i) => isTotal(cells[i] ?? '', i))) return totals.push(row);
    const first = leading.findIndex((i) => isFilled(cells[i] ?? ''));
    // A label that the first row leaves empty is optional, and no group.
    if (above.length === 0) isGrouped = first === 0;
    for (let k = 0; isGrouped && k < first; k++) cells[leading[k]] = above[leading[k]];
    above = cells;
    return visit(cells, row);
  });
  return totals;
}
