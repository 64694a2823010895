import { counted, FileError } from '../errors.js';
import { limits } from '../limits.js';
import type { OpenOptions } from '../table/options.js';
import { TabbedWriter, type Tabbed } from '../table/tabbed.js';
import { folded } from '../text/names.js';
import { openBook, type Book } from './book.js';
import { eachRowOf } from './cells.js';
import { chooseTab } from './choose.js';
import { Uncalculated } from './formulas.js';
import { unmerger } from './merges.js';

/** No header is looked for below this row. */
const HEAD_ROWS = 120;

/** One sheet of an XLSX file, with a record for each of its rows. */
export function readWorkbook(bytes: Uint8Array, options: OpenOptions): Tabbed {
  const { file, columns = [] } = options;
  try {
    const book = openBook(bytes, file);
    const { tab, warnings, guessed } = chooseTab(book, options);
    if (!tab?.xml) return { text: '', warnings };
    const sheet = readSheet(tab.xml(), book, columns);
    return { text: sheet.text, warnings: [...warnings, ...sheet.warnings], guessed };
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError({ file }, 'this workbook is damaged. Save it again, as .xlsx or CSV.');
  }
}

function readSheet(xml: string, book: Book, names: readonly string[]): Tabbed {
  const { file } = book;
  const writer = new TabbedWriter(file, limits.workbookBytes);
  const unmerged = unmerger(xml);
  const [headings, wanted] = [new Set(names.map(folded)), new Set<number>()];
  const uncalculated = new Uncalculated(wanted);
  let [written, width] = [0, 1];
  eachRowOf(xml, book, (own, row) => {
    if (!(row >= written)) throw new Error('The rows are out of order.');
    const cells = unmerged(own, row);
    for (const { column } of cells) width = Math.max(width, column + 1);
    checkExtent(file, (row + 1) * width);
    // Empty rows are kept, so that messages number the rows as the spreadsheet does.
    for (; written < row; written++) writer.add(['']);
    const texts = new Array<string>(width).fill('');
    for (const { column, text, amount = text } of cells) {
      if (row < HEAD_ROWS && headings.has(folded(text))) wanted.add(column);
      texts[column] = wanted.has(column) ? amount : text;
    }
    writer.add(texts);
    written++;
    uncalculated.add(cells, row);
  });
  return { warnings: uncalculated.settle(file), text: writer.text() };
}

function checkExtent(file: string, cells: number): void {
  if (cells <= limits.workbookCells) return;
  throw new FileError(
    { file },
    `its sheet is over the limit of ${counted(limits.workbookCells, 'cell')}, in rows × columns. ` +
      'Delete stray cells far from the table, or save it as CSV.',
  );
}
