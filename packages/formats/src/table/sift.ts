// Puts an export's rows in order before they are read: fills them down, filters them, unpivots them.
import { isFilled, isTotalLabel } from '../cells/kind.js';
import { counted, FileError, listed, located, quoted } from '../errors.js';
import { limits } from '../limits.js';
import { nameFinder, nameIn, suggestion } from '../text/names.js';
import { checkWidth, findColumns, namesIn, widthFault } from './columns.js';
import { conditionsIn, type Condition } from './conditions.js';
import type { Names, RowOptions } from './options.js';
import { joinCells } from './records.js';
import { eachRow, lineMaker, RowWriter, type Sheet } from './sheet.js';
import { tooMuchText } from './tabbed.js';

/** So many of a column's values are remembered, to be named in a message. */
const MOST_VALUES = 50;

/** The sheet as `fillDown`, `where` and `itemColumns` leave it. Its rows keep their numbers. */
export function sifted(sheet: Sheet, options: RowOptions, by?: Names): Sheet {
  if (sheet.isSifted) return sheet;
  const result = unpivoted(filtered(filledDown(sheet, options), options), options, by);
  return result === sheet ? sheet : { ...result, isSifted: true };
}

/** A row that leaves all of these columns empty carries on from the row above, and takes its cells. */
function filledDown(sheet: Sheet, { fillDown }: RowOptions): Sheet {
  const places = findColumns(sheet, namesIn(sheet, fillDown));
  if (places.length === 0) return sheet;
  const [writer, lineOf] = [new RowWriter(), lineMaker(sheet)];
  let above: readonly string[] = [];
  let size = 0;
  eachRow(sheet, (cells, row) => {
    if (places.some((i) => isFilled(cells[i] ?? ''))) above = cells;
    else if (!cells.some(isTotalLabel)) for (const i of places) cells[i] = above[i] ?? '';
    const line = lineOf(Array.from(cells, (cell: string | undefined) => cell ?? ''));
    if ((size += line.length) > limits.tableBytes) throw tooMuchText(sheet.file, limits.tableBytes);
    writer.add(line, row);
  });
  return { ...sheet, ...writer.take() };
}

function filtered(sheet: Sheet, { where }: RowOptions): Sheet {
  const tests = conditionsIn(sheet, where).map((condition) => new Test(sheet, condition));
  if (tests.length === 0) return sheet;
  const [writer, lineOf] = [new RowWriter(), lineMaker(sheet)];
  eachRow(sheet, (cells, row) => {
    // A row whose cells have shifted is kept, to be refused when it is read.
    if (widthFault(sheet, cells, row) || tests.every((test) => test.passes(cells)))
      writer.add(lineOf(cells), row);
  });
  const rows = writer.take();
  const strictest = tests.findLast(({ failed }) => failed > 0);
  if (rows.body === '' && strictest) throw strictest.noneLeft();
  return {
    ...sheet,
    ...rows,
    warnings: [...sheet.warnings, ...tests.flatMap((test) => test.notes())],
  };
}

/** One condition of `--where`, and what it has let through and kept out. */
class Test {
  failed = 0;
  private readonly kept = new Set<string>();
  private readonly dropped = new Set<string>();
  private readonly place: { readonly file: string; readonly column: string };

  constructor(
    { file, header }: Sheet,
    private readonly condition: Condition,
  ) {
    this.place = { file, column: header[condition.place] };
  }

  passes(cells: readonly string[]): boolean {
    const cell = cells[this.condition.place];
    const holds = this.condition.holds(cell);
    const seen = holds ? this.kept : this.dropped;
    if (seen.size < MOST_VALUES) seen.add(nameIn(cell));
    if (!holds) this.failed++;
    return holds;
  }

  noneLeft(): FileError {
    const has = `The column holds ${listed([...this.dropped])}.`;
    const reason = `no row is left by --where ${quoted(this.condition.text)}. ${has}`;
    return new FileError(this.place, reason);
  }

  notes(): string[] {
    const { text, values } = this.condition;
    const seen = [...this.kept, ...this.dropped];
    const find = nameFinder([...values]);
    const unlisted = seen.filter((value) => find(value).length === 0);
    const slips = values
      .filter((value) => nameFinder(seen)(value).length === 0)
      .map((value) => [value, suggestion(value, unlisted)])
      .filter(([, hint]) => hint !== '')
      .map(([value, hint]) => `no row has ${quoted(value)}.${hint}`);
    const which = values.length > 0 ? `, with ${listed([...this.dropped])}` : '';
    const left = `--where ${quoted(text)} left out ${counted(this.failed, 'row')}${which}.`;
    return [...(this.failed > 0 ? [left] : []), ...slips].map((note) => located(this.place, note));
  }
}

/** Makes a row of each cell of `itemColumns`, with its heading under the one new name of `by`. */
function unpivoted(sheet: Sheet, { itemColumns, columns }: RowOptions, by?: Names): Sheet {
  const { file, header, delimiter } = sheet;
  const places = findColumns(sheet, namesIn(sheet, itemColumns));
  if (places.length === 0) return sheet;
  const isItem = new Set(places);
  const others = [...header.keys()].filter((i) => !isItem.has(i));
  const find = nameFinder(others.map((i) => header[i]));
  const isNew = (name: string) => find(name).length === 0;
  const [names, values] = [namesIn(sheet, by).filter(isNew), columns.filter(isNew)];
  if (names.length !== 1 || values.length !== 1) {
    throw new FileError(
      { file },
      '--item-columns makes an item of each of its columns. It needs --by with one name that is ' +
        'not a column, such as --by item, and a model with one sink that is not a column either.',
    );
  }
  const writer = new RowWriter();
  let size = 0;
  eachRow(sheet, (cells, row) => {
    checkWidth(sheet, cells, row);
    const shared = others.map((i) => cells[i] ?? '');
    for (const i of places) {
      const line = joinCells([...shared, header[i], cells[i] ?? ''], delimiter);
      if ((size += line.length) > limits.tableBytes) throw tooMuchText(file, limits.tableBytes);
      writer.add(line, row);
    }
  });
  return {
    ...sheet,
    ...writer.take(),
    header: [...others.map((i) => header[i]), ...names, ...values],
  };
}
