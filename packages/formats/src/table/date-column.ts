// Finds the columns that say which period a row belongs to.
import { isDate, parseClock, parseSerial } from '../cells/date.js';
import { columnKind, isFilled, mentionsTotal } from '../cells/kind.js';
import { monthNamed } from '../cells/month.js';
import { FileError, listed, located, quoted } from '../errors.js';
import { folded } from '../text/names.js';
import { findColumns, namesIn } from './columns.js';
import { sole } from './decimals.js';
import { isClockName, isDateName, isDateWord, kindUnder, parseCount } from './period-names.js';
import { partNamed, respelt, unitNamed, type DatePart } from './period-names.js';
import { firstRows, type Sheet } from './sheet.js';

export interface DateColumn {
  /** `count` numbers the periods and gives no date. */
  readonly kind: 'date' | 'count';
  /** As `--date` would name it: one column, or several such as `year,week`. */
  readonly name: string;
  readonly places: readonly number[];
  /** Whether it counts by month and day, with no year to make them a date. */
  readonly lacksYear?: boolean;
  /** A column with the time of day. */
  readonly clock?: number;
  /** A row's date as one text. */
  readonly spell: (cells: readonly string[]) => string;
}

interface Wanted {
  /** One or more columns' names, or `none`. */
  readonly date?: string;
  /** Columns that are read as something else. */
  readonly taken: readonly number[];
  /** Whether a column that only numbers the periods is of use. */
  readonly counts: boolean;
}

export function findDateColumn(
  sheet: Sheet,
  { date, taken, counts }: Wanted,
): DateColumn | undefined {
  if (date === 'none') return undefined;
  const sample = new Sample(sheet);
  const used = new Set(taken);
  const free = [...sheet.header.keys()].filter((i) => !used.has(i));
  const named = date === undefined ? [] : findColumns(sheet, namesIn(sheet, date));
  const found = named.length > 0 ? named : likeliest(sample, free, counts);
  if (found.length === 0) return undefined;
  const clock = [...found.slice(1), ...free].find(
    (i) =>
      i !== found[0] && (sample.isClock(i) || (found.length === 2 && sample.isTimeOf(found, i))),
  );
  const places = found.filter((i) => i !== clock);
  const name = places.map((i) => sheet.header[i]).join(',');
  const spell = speller(sheet.header, places);
  const [month, day] = (['month', 'day'] as const).map((part) =>
    places.find((i) => partNamed(sheet.header[i]) === part),
  );
  if (places.length === 2 && month !== undefined && day !== undefined) {
    const partOf = (cell = '') => numberOfPart(cell) || cell;
    const spellDay = (cells: readonly string[]) => `${partOf(cells[month])}|${partOf(cells[day])}`;
    return { kind: 'count', name, places, lacksYear: true, spell: spellDay };
  }
  if (!spell) {
    const inOrder = places.toSorted((a, b) => Number(sample.isYear(b)) - Number(sample.isYear(a)));
    return {
      kind: 'count',
      name,
      places,
      spell: (cells) => inOrder.map((i) => cells[i]).join('|'),
    };
  }
  const isCount = places.length === 1 && sample.isCount(places[0]);
  return isCount
    ? { kind: 'count', name, places, spell }
    : { kind: 'date', name, places, clock, spell };
}

/** A column of dates, or else the parts of a date, or else a column that numbers the periods. */
function likeliest(sample: Sample, free: readonly number[], counts: boolean): number[] {
  const { header } = sample.sheet;
  const dates = free.filter((i) => sample.hasDates(i));
  if (dates.length > 0) return [soleDates(sample.sheet, dates)];
  const year = free.find((i) => sample.isYear(i));
  const [month, day, week, quarter] = (['month', 'day', 'week', 'quarter'] as const).map((part) =>
    free.find((i) => partNamed(header[i]) === part && sample.isPart(i)),
  );
  const parts = [
    [year, month, day],
    [year, week],
    [year, month],
    [year, quarter],
    [counts ? month : undefined, day],
  ].find((places): places is number[] => !places.includes(undefined));
  if (parts) return parts;
  // Its cells are no dates, and reading them will say so.
  const unread = free.find(
    (i) => isDateWord(header[i]) && sample.hasCells(i) && !sample.isCount(i),
  );
  if (unread !== undefined) return [unread];
  const numbered = free.filter((i) => counts && sample.isPeriodName(i) && sample.isCount(i));
  const within = sole(numbered.filter((i) => i !== year));
  if (numbered.length === 1 || (year !== undefined && within !== undefined)) return numbered;
  // The table has dates, and this item's lines all lack them, which reading them will say.
  const empty = free.filter((i) => /date|datum/.test(folded(header[i])) && !sample.hasCells(i));
  return sample.sheet.whole?.isDated ? empty.slice(0, 1) : [];
}

/** How a row's cells make one date. Nothing where several columns are not the parts of one. */
function speller(
  header: readonly string[],
  places: readonly number[],
): DateColumn['spell'] | undefined {
  if (places.length === 1) {
    const unit = unitNamed(header[places[0]]);
    return (cells) => respelt(cells[places[0]] ?? '', unit);
  }
  const placeOf = new Map(places.map((i) => [partNamed(header[i]), i]));
  const form = FORMS.find(
    ({ parts }) => parts.length === places.length && parts.every((part) => placeOf.has(part)),
  );
  if (!form) return undefined;
  const ordered = form.parts.flatMap((part) => placeOf.get(part) ?? []);
  return (cells) => {
    const parts = ordered.map((i) => cells[i] ?? '');
    const numbers = parts.map(numberOfPart);
    if (!numbers.some(Number.isNaN)) return numbers.join(form.mark);
    // Parts that cannot be read must not pass for some other date.
    return parts.filter(isFilled).join(' + ');
  };
}

const FORMS: readonly { parts: readonly DatePart[]; mark: string }[] = [
  { parts: ['year', 'month', 'day'], mark: '-' },
  { parts: ['year', 'week'], mark: '-W' },
  { parts: ['year', 'month'], mark: '-' },
  { parts: ['year', 'quarter'], mark: '-Q' },
];

/** 3, for `3`, `W03`, `Q3` and `March`. */
const numberOfPart = (cell: string): number =>
  parseCount(cell.replace(/^\s*q/i, '')) || monthNamed(cell.trim().replace(/\.$/, ''));

/** What the first rows show of each column. */
class Sample {
  private readonly rows: string[][];

  constructor(readonly sheet: Sheet) {
    this.rows = firstRows(sheet, 15);
  }

  hasCells = (i: number) => this.cells(i).length > 0;
  isPart = (i: number) => this.mostly(i, numberOfPart);
  isYear = (i: number) =>
    partNamed(this.sheet.header[i]) === 'year' &&
    this.mostly(i, (cell) => parseCount(cell) >= 1600);
  isClock = (i: number) => isClockName(this.sheet.header[i]) && this.hasClocks(i);
  /** The second of `--date day,slot` is a time of day, whatever its name. */
  isTimeOf = ([date, time]: readonly number[], i: number) =>
    i === time && this.hasDates(date) && this.hasClocks(i);
  isCount = (i: number) =>
    !this.hasUnitDates(i) && this.mostly(i, (cell) => parseCount(cell) >= 0 && !parseSerial(cell));

  /** A column named `d` may be a sink, unless it holds labels such as `d_1`. */
  isPeriodName = (i: number) =>
    isDateName(this.sheet.header[i]) ||
    (this.sheet.header[i] === 'd' && columnKind(this.rows, i) === 'text');

  hasDates(i: number): boolean {
    const name = this.sheet.header[i];
    if (kindUnder(name, this.rows, i) === 'date') return !this.isClock(i);
    const isNamed = isDateName(name) || /date|datum|^weekof|^weekend/.test(folded(name));
    return isNamed && (this.mostly(i, parseSerial) || this.hasUnitDates(i));
  }

  private hasUnitDates(i: number): boolean {
    const unit = unitNamed(this.sheet.header[i]);
    return unit !== undefined && this.mostly(i, (cell) => isDate(respelt(cell, unit)));
  }

  private hasClocks = (i: number) => this.mostly(i, (cell) => parseClock(cell) >= 0);

  private cells(i: number): string[] {
    const cells = this.rows.map((row) => row[i] ?? '');
    return cells.filter((cell) => isFilled(cell) && !mentionsTotal(cell));
  }

  private mostly(i: number, test: (cell: string) => unknown): boolean {
    const cells = this.cells(i);
    return cells.filter(test).length > cells.length / 2;
  }
}

/** Of several columns of dates, the one for when demand arose, and not when it was shipped or paid. */
const AROSE = /order|sale|invoice|transaction|purchase|created|start|begin|^from$/;

function soleDates({ file, header }: Sheet, candidates: number[]): number {
  const tests = [
    () => true,
    isDateWord,
    (name: string) => folded(name) === 'date',
    (name: string) => AROSE.test(folded(name)),
  ];
  for (const test of tests) {
    const chosen = sole(candidates.filter((i) => test(header[i])));
    if (chosen !== undefined) return chosen;
  }
  const names = listed(candidates.map((i) => header[i]));
  throw new FileError(
    { file },
    `${names} all hold dates. Choose one with --date COLUMN, or --date none.`,
  );
}

/** Says that the rows are taken as they come. Numbers that fall may mean that the newest is first. */
export function fileOrderNote(sheet: Sheet, taken: readonly number[]): string {
  const { file, header } = sheet;
  const sample = firstRows(sheet, 15);
  const falls = (i: number) =>
    sample
      .slice(1)
      .every((cells, k) => parseCount(cells[i] ?? '') < parseCount(sample[k][i] ?? ''));
  const column = header.find((name, i) => isDateName(name) && !taken.includes(i) && falls(i));
  const note = 'no dates were found, so the rows are taken in file order, oldest first.';
  return column === undefined
    ? located({ file }, `${note} Name a column with --date COLUMN, or say --date none.`)
    : located(
        { file, column },
        `${note} This column counts down: if the newest row is first, add --date ${quoted(column)}.`,
      );
}
