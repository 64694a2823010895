import { columnKind, isFilled, kindOf, type Kind } from '../cells/kind.js';
import { folded, nameIn } from '../text/names.js';
import { isDateName } from './period-names.js';

type Cells = readonly string[];

/** Brackets with only numbers in them hold a list, and no unit. */
const UNIT =
  /^([([](?![\d\s.,;]*[)\]]).*[)\]]|in .+|units?|pcs|pieces|count|qty|[km]?g|t|lbs?|m?l|[kmc]?m[23²³]?|[kmg]wh?|h|%|\p{Sc}|eur|usd|gbp)$/iu;
const isUnit = (cell: string) => UNIT.test(cell.trim());

interface Layout {
  readonly header: number;
  /** The row below the header, where it holds units and no data. */
  readonly units?: number;
}

/**
 * Finds the header among a table's first rows, which may also hold titles, export details, group
 * names and units. It is the row that has most of the `expected` names, or else the best row of
 * labels right above the data.
 */
export function findHeader(
  rows: readonly Cells[],
  expected: readonly string[],
): Layout | undefined {
  const filled = rows.flatMap((cells, i) => (cells.some(isFilled) ? [i] : []));
  if (filled.length === 0) return undefined;
  const body = filled
    .slice(Math.floor(filled.length / 2))
    .slice(-15)
    .map((i) => rows[i]);
  const width = Math.min(200, Math.max(...body.map((cells) => cells.length)));
  const kinds = Array.from({ length: width }, (_, column) => columnKind(body, column));
  const data = filled.slice(1).find((i) => isData(rows[i], kinds));
  const above = filled.filter((i) => data === undefined || i < data);
  const header = namedRow(rows, above, expected) ?? labelRow(rows, above, data !== undefined);
  const hasUnits = data !== undefined && header + 1 < data && isUnits(rows[header + 1], kinds);
  return { header, units: hasUnits ? header + 1 : undefined };
}

/** Whether a row has values where the rows further down have them. */
function isData(cells: Cells, kinds: readonly Kind[]): boolean {
  let [alike, unlike] = [0, 0];
  for (const [column, expected] of kinds.entries()) {
    const kind = kindOf(cells[column]);
    if (kind === 'empty' || expected === 'empty' || expected === 'text') continue;
    if (expected === 'date') return kind === 'date';
    if (kind === expected) alike++;
    else unlike++;
  }
  return alike > unlike;
}

function namedRow(rows: readonly Cells[], among: number[], expected: readonly string[]) {
  const names = new Set(expected.map(folded));
  const found = among.map(
    (i) => new Set(rows[i].map((cell) => folded(nameIn(cell))).filter((n) => names.has(n))).size,
  );
  const most = Math.max(...found);
  // A title may repeat a name, so of equals the widest wins.
  const best = among.filter((_, k) => found[k] === most);
  return most > 0 ? bestOf(rows, best) : undefined;
}

function labelRow(rows: readonly Cells[], above: number[], hasData: boolean): number {
  if (!hasData) return bestOf(rows, above.toReversed());
  const last = above.length - 1;
  // Rows with no blank one between them and the last.
  return bestOf(
    rows,
    above.filter((row, k) => above[last] - row === last - k),
  );
}

/** The row with the most distinct labels; of equals, the last. */
function bestOf(rows: readonly Cells[], among: number[]): number {
  const scores = among.map((i) => {
    const labels = [...new Set(rows[i].filter(isFilled))];
    const doubtful = labels.filter((cell) => isUnit(cell) || kindOf(cell) !== 'text');
    return labels.length - doubtful.length / 2 + (labels.some(isDateName) ? 0.75 : 0);
  });
  return among[scores.lastIndexOf(Math.max(...scores))];
}

function isUnits(cells: Cells, kinds: readonly Kind[]): boolean {
  if (cells.some((cell) => ['number', 'date'].includes(kindOf(cell)))) return false;
  const labels = cells.filter((cell, i) => kinds[i] === 'number' && kindOf(cell) === 'text');
  // Dashes say that there is no unit, or rule off the header.
  const isRule =
    cells.length > 1 && cells.some(isFilled) && cells.every((cell) => /^[\s:=–—-]*$/.test(cell));
  return isRule || labels.some(isUnit) || (labels.length > 1 && kinds.includes('date'));
}
