// What one pass over a table shows of each column.
import { parseFlag, type Kind } from '../cells/kind.js';
import { isMissing, parseNumeral } from '../cells/number.js';
import { kindUnder } from '../table/period-names.js';
import { grouped } from '../table/ranks.js';
import { wordsOf } from './words.js';

/** The most that is kept. Beyond it, whole dates are dropped, so the rest keep all their rows. */
const SAMPLE_CELLS = 1e6;
const SAMPLE_ROWS = 50_000;
/** A sample with fewer dates could not show a key, so it is given more room instead. */
const LEAST_DATES = 8;
/** Enough of the first dates to show their step. */
const FIRST_DATES = 300;

/** So few empty cells are slips, and do not stop a column from naming the rows. */
const STRAY_BLANKS = 0.05;

const numberIn = (cell: string): number => {
  const plain = cell.trim() === '' ? NaN : Number(cell);
  return Number.isFinite(plain) ? plain : (parseNumeral(cell)?.value ?? NaN);
};

/** Counts over every cell of a column of numbers. */
export class Tally {
  numbers = 0;
  blanks = 0;
  zeros = 0;
  negatives = 0;
  words = 0;
  isWhole = true;
  /** The least value above 0. */
  least = Infinity;
  /** The first row that is not a number of 0 or more. */
  firstFlaw?: number;

  add(cell: string | undefined = '', row: number): void {
    const value = numberIn(cell);
    if (Number.isNaN(value) && isMissing(cell)) return void this.blanks++;
    if (!(value >= 0)) this.firstFlaw ??= row;
    if (Number.isNaN(value)) return void this.words++;
    this.numbers++;
    if (value === 0) this.zeros++;
    else if (value < 0) this.negatives++;
    else if (value < this.least) this.least = value;
    // In a count, three digits after a mark are thousands.
    this.isWhole &&= Number.isInteger(value) || /[.,]\d{3}$/.test(cell);
  }
}

export interface Column {
  readonly name: string;
  readonly place: number;
  readonly words: readonly string[];
  readonly kind: Kind;
  /** Of the whole column, where it holds numbers. */
  readonly tally: Tally;
  /** The rest are of the sample. `codes` numbers the distinct cells, which are `spellings`. */
  readonly codes: Int32Array;
  readonly spellings: readonly string[];
  readonly values: Float64Array;
  /** Whether more than a stray cell is empty. */
  readonly hasBlanks: boolean;
  /** Whether it has both of 0 and 1, or of yes and no, and nothing else. */
  readonly isBinary: boolean;
  readonly countsRows: boolean;
}

export interface Profile {
  readonly columns: readonly Column[];
  /** For each row of the sample, a number that stands for its period. */
  readonly periods: Int32Array;
  readonly periodCount: number;
  /** The date and the time of day of the file's first periods, and of the sample's. */
  readonly firstDates: readonly string[];
  readonly sampleDates: readonly string[];
}

interface Kept {
  readonly cells: readonly string[];
  readonly ordinal: number;
  readonly period: string;
  readonly hash: number;
}

export class Profiler {
  private kept: Kept[] = [];
  private room: number;
  /** A date is kept if these bits of its hash are 0. */
  private mask = 0;
  private rows = 0;
  private readonly firstDates = new Set<string>();
  private readonly tallies: readonly Tally[];
  private readonly kinds: readonly Kind[];

  constructor(
    private readonly header: readonly string[],
    private readonly places: readonly number[],
    firstRows: readonly (readonly string[])[],
  ) {
    this.room = Math.min(SAMPLE_ROWS, SAMPLE_CELLS / places.length);
    this.tallies = places.map(() => new Tally());
    this.kinds = places.map((place) => kindUnder(header[place], firstRows, place));
  }

  /** `period` is the row's date, then a line end and its time of day if it has one. */
  add(cells: readonly string[], row: number, period: string): void {
    const { places, kinds, tallies } = this;
    for (let k = 0; k < places.length; k++) {
      if (kinds[k] === 'number' || kinds[k] === 'empty') tallies[k].add(cells[places[k]], row);
    }
    if (this.firstDates.size < FIRST_DATES) this.firstDates.add(period);
    const [ordinal, hash] = [this.rows++, hashOf(period)];
    if ((hash & this.mask) !== 0) return;
    this.kept.push({ cells: places.map((place) => cells[place] ?? ''), ordinal, period, hash });
    if (this.kept.length > this.room) this.thin();
  }

  profile(): Profile {
    const { groupOf, firsts } = grouped(this.kept.map(({ period }) => period));
    return {
      columns: this.places.map((_, k) => this.column(k)),
      periods: groupOf,
      periodCount: firsts.length,
      firstDates: [...this.firstDates],
      sampleDates: firsts.map((i) => this.kept[i].period),
    };
  }

  /** Drops about half of the dates. */
  private thin(): void {
    const mask = 2 * this.mask + 1;
    const half = this.kept.filter(({ hash }) => (hash & mask) === 0);
    if (new Set(half.map(({ period }) => period)).size < LEAST_DATES) this.room *= 2;
    else [this.kept, this.mask] = [half, mask];
  }

  private column(k: number): Column {
    const { kept } = this;
    const [place, tally] = [this.places[k], this.tallies[k]];
    const { groupOf: codes, firsts } = grouped(kept.map(({ cells }) => cells[k].trim()));
    const spellings = firsts.map((i) => kept[i].cells[k].trim());
    const late = tally.words > tally.numbers ? 'text' : tally.numbers > 0 ? 'number' : 'empty';
    const kind = this.kinds[k] === 'empty' ? late : this.kinds[k];
    const numbers = spellings.map((cell) => (kind === 'number' ? numberIn(cell) : NaN));
    const values = Float64Array.from(codes, (code) => numbers[code]);
    const blank = spellings.indexOf('');
    const filled = spellings.filter((cell) => !isMissing(cell));
    const flags = new Set(filled.slice(0, 10).map((cell) => parseFlag(cell) ?? numberIn(cell)));
    return {
      name: this.header[place],
      place,
      words: wordsOf(this.header[place]),
      kind,
      tally,
      codes,
      spellings,
      values,
      hasBlanks: codes.filter((code) => code === blank).length > STRAY_BLANKS * codes.length,
      isBinary: filled.length <= 10 && flags.size === 2 && flags.has(0) && flags.has(1),
      countsRows:
        kept.length >= 10 &&
        kept.every(({ ordinal }, i) => values[i] - ordinal === values[0] - kept[0].ordinal),
    };
  }
}

/** FNV-1a. Its high bits are the better mixed. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 12;
}
