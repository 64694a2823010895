// Workbooks and Parquet files become tab-separated text, and are read like any other table from there.
import { parseNumeral } from '../cells/number.js';
import { FileError } from '../errors.js';
import { decodeWith } from '../text/decode.js';
import { joinCells } from './records.js';

export interface Tabbed {
  readonly text: string;
  readonly warnings: readonly string[];
  /** The name of a workbook's sheet, where it was chosen from several. */
  readonly guessed?: string;
}

/** A fourth decimal keeps a true 1.234 from being read as thousands. */
export const numberText = (number: number | string): string =>
  Number.isInteger(number) || !parseNumeral(`${number}`)?.doubt ? `${number}` : `${number}0`;

/** Lines are moved off the heap in pieces of this many characters. */
const PIECE = 2 ** 18;

/**
 * Gathers lines up to a size. Both formats store a repeated text once, so a small file can stand
 * for more text than memory holds.
 */
export class TabbedWriter {
  private readonly pieces: Uint8Array[] = [];
  private pending = '';
  private size = 0;

  constructor(
    private readonly file: string,
    private readonly most: number,
  ) {}

  add(cells: readonly string[]): void {
    this.size += cells.reduce((sum, cell) => sum + cell.length + 1, 0);
    if (this.size > this.most) throw tooMuchText(this.file, this.most);
    this.pending += `${joinCells(cells, '\t')}\n`;
    if (this.pending.length < PIECE) return;
    this.pieces.push(new TextEncoder().encode(this.pending));
    this.pending = '';
  }

  text(): string {
    const pieces = [...this.pieces, new TextEncoder().encode(this.pending)];
    const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
    pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
    if (bytes.length > this.most) throw tooMuchText(this.file, this.most);
    return decodeWith(new TextDecoder(), bytes);
  }
}

export const tooMuchText = (file: string, most: number): FileError =>
  new FileError(
    { file },
    `with every cell written out, it is over the limit of ${most / 1e6} MB. Split the table, or drop unused columns.`,
  );
