import { mentionsTotal } from '../cells/kind.js';
import { counted, FileError, located, quoted } from '../errors.js';
import { folded } from '../text/names.js';
import { lettersOf, type Cell } from './cells.js';

/** No header is looked for below this row. */
const HEAD_ROWS = 120;

interface Found {
  /** The first one's address and text. */
  readonly example: string;
  readonly isDate: boolean;
  count: number;
}

/** Gathers the formulas that a program wrote and no spreadsheet has worked out. */
export class Uncalculated {
  private readonly names: ReadonlySet<string>;
  /** The columns that are headed by one of the names. */
  private readonly wanted = new Set<number>();
  private readonly byColumn = new Map<number, Found>();

  constructor(names: readonly string[]) {
    this.names = new Set(names.map(folded));
  }

  add(cells: readonly Cell[], row: number): void {
    for (const { column, text, kind, formula } of cells) {
      if (row < HEAD_ROWS && this.names.has(folded(text))) this.wanted.add(column);
      // A row of totals is left out anyway.
      if (formula === undefined || cells.some(({ text }) => mentionsTotal(text))) continue;
      const example = `${lettersOf(column)}${row + 1} (${quoted(`=${formula}`)})`;
      const found = this.byColumn.get(column) ?? { example, isDate: kind === 'date', count: 0 };
      found.count++;
      this.byColumn.set(column, found);
    }
  }

  /** Refuses them where they may be dates or outcomes, and otherwise gives a warning. */
  settle(file: string): string[] {
    const all = [...this.byColumn.values()];
    if (all.length === 0) return [];
    const needed = [...this.byColumn].find(
      ([column, { isDate }]) => isDate || this.wanted.size === 0 || this.wanted.has(column),
    );
    const count = all.reduce((sum, found) => sum + found.count, 0);
    const fact = `no result is saved for ${counted(count, 'formula')}, such as ${(needed?.[1] ?? all[0]).example}`;
    const mend = 'Open the file in a spreadsheet, let it recalculate, and save it.';
    if (needed) throw new FileError({ file }, `${fact}. ${mend}`);
    return [located({ file }, `${fact}, so they are read as empty. ${mend}`)];
  }
}
