import { otherMark, parseNumeral, type Decimal } from '../cells/number.js';
import { FileError, located, quoted } from '../errors.js';
import type { NumberColumn } from './number-column.js';
import { firstRows, type Sheet } from './sheet.js';

/** The decimal mark, as far as it is known. */
interface Evidence {
  readonly proved?: Decimal;
  readonly likely?: Decimal;
}

/** Decides whether each `1,234` is a decimal or thousands. Returns a warning where it is unproved. */
export function settleDecimals(
  sheet: Sheet,
  columns: readonly NumberColumn[],
  given?: Decimal,
): string[] {
  const warnings: string[] = [];
  let table: Evidence | undefined;
  for (const column of columns) {
    for (const [mark, { indices, cell, row }] of column.doubts) {
      const { proved, likely } = given
        ? { proved: given }
        : weigh(column, mark, sheet, (table ??= tableEvidence(sheet, columns)));
      const decimal = proved ?? likely;
      const place = { ...column.place, row };
      const small = column.values[indices[0]];
      const large = Math.round(small * 1000);
      if (!decimal) {
        const mend = 'Name the decimal mark with --decimal point or --decimal comma.';
        throw new FileError(place, `${quoted(cell)} could be ${small} or ${large}. ${mend}`);
      }
      if (!proved) {
        const [read, other] = decimal === mark ? [small, large] : [large, small];
        const mend = `If it is ${other}, add --decimal ${otherMark(decimal)}.`;
        warnings.push(
          located(place, `read ${quoted(cell)} as ${read}, and others like it. ${mend}`),
        );
      }
      if (decimal !== mark)
        for (const i of indices) column.values[i] = Math.round(column.values[i] * 1000);
    }
  }
  return warnings.slice(0, 1);
}

/** The column's own cells count first, then the other columns, then the delimiter. */
function weigh(
  column: NumberColumn,
  mark: Decimal,
  { delimiter }: Sheet,
  table: Evidence,
): Evidence {
  const own = sole(column.proved);
  const implied = column.implied(mark);
  if (delimiter === ',' && mark === 'point' && own !== 'comma') {
    return column.proved.size === 0 && table.proved === 'comma' ? {} : { proved: 'point' };
  }
  if (column.proved.size > 0) return own && implied !== otherMark(own) ? { proved: own } : {};
  if (table.proved) return implied === otherMark(table.proved) ? {} : table;
  // Commas part the cells where points are decimal, and semicolons where commas are.
  const usual =
    delimiter === ',' ? 'point' : delimiter === ';' && mark === 'comma' ? 'comma' : undefined;
  return { likely: implied ?? table.likely ?? usual };
}

function tableEvidence(sheet: Sheet, columns: readonly NumberColumn[]): Evidence {
  const implied = columns.flatMap(
    (column) => column.implied('point') ?? column.implied('comma') ?? [],
  );
  const unread = () =>
    firstRows(sheet, 50).flatMap((cells) =>
      cells.flatMap((cell) => parseNumeral(cell)?.proves ?? []),
    );
  const proved = sole(columns.flatMap((column) => [...column.proved]));
  return proved ? { proved } : { likely: sole(implied) ?? sheet.whole?.decimal ?? sole(unread()) };
}

/** The one value that all agree on. */
export function sole<T>(values: Iterable<T | undefined>): T | undefined {
  const distinct = new Set(values);
  distinct.delete(undefined);
  return distinct.size === 1 ? [...distinct][0] : undefined;
}
