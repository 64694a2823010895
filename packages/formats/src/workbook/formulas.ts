import { mentionsTotal } from '../cells/kind.js';
import { counted, FileError, located, quoted } from '../errors.js';
import { lettersOf, type Cell } from './cells.js';

interface Found {
  /** The first one's address and text. */
  readonly example: string;
  readonly isDate: boolean;
  count: number;
}

/** Gathers the formulas that a program wrote and no spreadsheet has worked out. */
export class Uncalculated {
  private readonly byColumn = new Map<number, Found>();

  /** `wanted` has the columns that the model reads. */
  constructor(private readonly wanted: ReadonlySet<number>) {}

  add(cells: readonly Cell[], row: number): void {
    let isTotal: boolean | undefined;
    for (const { column, kind, formula } of cells) {
      if (formula === undefined) continue;
      // A row of totals is left out anyway.
      if ((isTotal ??= cells.some(({ text }) => mentionsTotal(text)))) return;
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
