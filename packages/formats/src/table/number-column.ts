import { isMissing, otherMark, parseNumeral, type Decimal } from '../cells/number.js';
import { FileError, located, quoted } from '../errors.js';
import { firstRows, type Sheet } from './sheet.js';

const POINT = 46;

/** The values such as `1,234` that a column has with one mark. */
interface Doubts {
  readonly indices: number[];
  readonly cell: string;
  readonly row: number;
  endsInZero: boolean;
}

/** Reads a column cell by cell, and gathers what its cells show of its decimal mark. */
export class NumberColumn {
  /** NaN stands for a missing value. */
  readonly values: number[] = [];
  readonly proved = new Set<Decimal>();
  readonly doubts = new Map<Decimal, Doubts>();
  private hasWholeNumber = false;
  private hasPoint = false;

  constructor(
    readonly place: { readonly file: string; readonly column: string },
    private readonly nonNegative: boolean,
  ) {}

  add(cell: string | undefined = '', row: number): void {
    const value = this.plain(cell) ?? this.spelt(cell, row);
    if (value === Infinity || value === -Infinity) {
      throw this.refusal(cell, row, 'is too large to be a number. Correct it.');
    }
    if (value < 0 && this.nonNegative) {
      throw this.refusal(
        cell,
        row,
        'is negative, which this column cannot be. Correct it, or write 0.',
      );
    }
    this.values.push(value);
  }

  /** Whole numbers beside `1,230` rule out decimals: no format drops `,000` and keeps that zero. */
  implied(mark: Decimal): Decimal | undefined {
    return this.hasWholeNumber && this.doubts.get(mark)?.endsInZero ? otherMark(mark) : undefined;
  }

  /** The quick way, for what programs write. */
  private plain(cell: string): number | undefined {
    const first = cell.charCodeAt(0);
    const last = cell.charCodeAt(cell.length - 1);
    // `Number` also takes blanks, 0x1f and Infinity.
    if (!(first >= 45 && first <= 57 && last >= 48 && last <= 57)) return undefined;
    if (first === 48 && cell.charCodeAt(1) > 57) return undefined;
    if (cell.length <= 8 && cell.charCodeAt(cell.length - 4) === POINT) return undefined;
    const value = Number(cell);
    if (Number.isNaN(value)) return undefined;
    if (!this.hasPoint) {
      this.hasPoint = cell.includes('.');
      if (this.hasPoint) this.proved.add('point');
      else this.hasWholeNumber ||= value > 0 && value < 1000;
    }
    return value + 0;
  }

  private spelt(cell: string, row: number): number {
    if (isMissing(cell)) return NaN;
    const numeral = parseNumeral(cell);
    if (!numeral) {
      throw this.refusal(
        cell,
        row,
        'is not a number. Write the number alone, or empty the cell and use --missing.',
      );
    }
    const { value, proves, doubt } = numeral;
    if (proves) this.proved.add(proves);
    if (doubt) {
      const doubts = this.doubts.get(doubt) ?? { indices: [], cell, row, endsInZero: false };
      doubts.indices.push(this.values.length);
      doubts.endsInZero ||= cell.endsWith('0');
      this.doubts.set(doubt, doubts);
    }
    return value;
  }

  private refusal(cell: string, row: number, reason: string): FileError {
    return new FileError({ ...this.place, row }, `${quoted(cell.trim())} ${reason}`);
  }
}

/** Decides whether each `1,234` is a decimal or thousands, and returns a warning where unproved. */
export function settleDecimals(
  sheet: Sheet,
  columns: readonly NumberColumn[],
  given?: Decimal,
): string[] {
  const warnings: string[] = [];
  let table: { proved?: Decimal; likely?: Decimal } | undefined;
  for (const column of columns) {
    for (const [mark, { indices, cell, row }] of column.doubts) {
      table ??= given ? {} : evidence(sheet, columns);
      const place = { ...column.place, row };
      const proved = given ?? (column.proved.size > 0 ? sole(column.proved) : table.proved);
      const implied = given ? undefined : column.implied(mark);
      const disputed = proved
        ? implied === otherMark(proved) && column.proved.has(proved)
        : column.proved.size > 1;
      const isPlain = mark === 'point' && sheet.delimiter === ',' && proved !== 'comma' && !given;
      const decimal = isPlain
        ? mark
        : disputed
          ? undefined
          : (proved ?? table.likely ?? usual(sheet, mark));
      const small = column.values[indices[0]];
      const large = Math.round(small * 1000);
      if (!decimal) {
        const mend = 'Name the decimal mark with --decimal point or --decimal comma.';
        throw new FileError(place, `${quoted(cell)} could be ${small} or ${large}. ${mend}`);
      }
      if (!proved && !isPlain && warnings.length === 0) {
        const [read, other] = decimal === mark ? [small, large] : [large, small];
        const mend = `If it is ${other}, add --decimal ${otherMark(decimal)}.`;
        warnings.push(
          located(place, `read ${quoted(cell)} as ${read}, and others like it. ${mend}`),
        );
      }
      if (decimal === mark) continue;
      for (const i of indices) column.values[i] = Math.round(column.values[i] * 1000);
    }
  }
  return warnings;
}

/** What the rest of the table shows, for a column that shows nothing itself. */
function evidence(sheet: Sheet, columns: readonly NumberColumn[]) {
  const read = new Set(columns.flatMap(({ proved }) => [...proved]));
  const others = firstRows(sheet, 200).flatMap((cells) =>
    cells.flatMap((cell) => parseNumeral(cell)?.proves ?? []),
  );
  const implied = columns.flatMap(
    (column) => column.implied('point') ?? column.implied('comma') ?? [],
  );
  return {
    proved: sole(read),
    likely: sole(new Set(implied)) ?? sole(new Set(others)) ?? sheet.whole?.decimal,
  };
}

/** Commas part the cells where points are decimal, and semicolons where commas are. */
function usual({ delimiter }: Sheet, mark: Decimal): Decimal | undefined {
  if (delimiter === ',') return 'point';
  return delimiter === ';' && mark === 'comma' ? 'comma' : undefined;
}

const sole = (marks: Set<Decimal>) => (marks.size === 1 ? [...marks][0] : undefined);
