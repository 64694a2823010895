import { isMissing, otherMark, parseNumeral, type Decimal } from '../cells/number.js';
import { FileError, quoted } from '../errors.js';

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
  private heading?: string;

  constructor(
    readonly place: { readonly file: string; readonly column: string },
    private readonly nonNegative: boolean,
  ) {}

  /** `heading` is the cell's column in the file, where the values run along a row. */
  add(cell: string | undefined = '', row: number, heading?: string): void {
    this.heading = heading;
    const value = this.plain(cell) ?? this.spelt(cell, row);
    if (value === Infinity || value === -Infinity) {
      throw this.refusal(cell, row, 'is too large to be a number. Correct it.');
    }
    if (value < 0 && this.nonNegative) {
      throw this.refusal(
        cell,
        row,
        'is negative, which this column cannot be. Correct it, or use --sum to take returns off sales.',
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
        'is not a number. Write the number alone, with no unit or note.',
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
    const { file, column } = this.place;
    return new FileError(
      { file, row, column: this.heading ?? column },
      `${quoted(cell.trim())} ${reason}`,
    );
  }
}
