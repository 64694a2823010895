// Reads a cell of the items' table as the kind of value that its setting takes.
import { parseNumeral, type Decimal } from '../cells/number.js';
import { FileError, quoted } from '../errors.js';
import { typesAt } from '../model/json-schema.js';
import type { Reference } from '../model/references.js';
import { settleDecimals } from '../table/decimals.js';
import { NumberColumn } from '../table/number-column.js';
import type { Sheet } from '../table/sheet.js';
import { nameIn } from '../text/names.js';

export interface Cell {
  readonly text: string;
  readonly row: number;
}

/** A value for each cell: `undefined` where it is empty, and an error where it cannot be read. */
interface Settings {
  readonly values: readonly unknown[];
  readonly warnings: readonly string[];
}

const YES = /^(true|yes|1)$/i;
const NO = /^(false|no|0)$/i;

export function readSettings(
  sheet: Sheet,
  { path, column }: Reference,
  cells: readonly Cell[],
  decimal?: Decimal,
): Settings {
  const types = typesAt(path);
  const entryTypes = typesAt([...path, 0]);
  const numbers = new NumberColumn({ file: sheet.file, column }, false);
  const takesNumbers = types.has('number') || entryTypes.has('number');
  const isNumber = (text: string) => takesNumbers && Number.isFinite(parseNumeral(text)?.value);
  for (const { text, row } of cells) numbers.add(isNumber(text) ? text : '', row);
  const warnings = settleDecimals(sheet, [numbers], decimal);

  const values = cells.map(({ text, row }, i) => {
    // Only a blank is left out on purpose. A failed look-up's #N/A must not become a cost of zero.
    if (/^[\s–—-]*$/.test(text)) return undefined;
    const number = numbers.values[i];
    if (Number.isNaN(number)) {
      const isList = types.has('array') && (types.size === 1 || /^\s*\[|\S[\s,;|]+\S/.test(text));
      return isList ? listIn(text, entryTypes) : wordIn(text, types);
    }
    if (types.has('array') && text.includes(',') && sheet.delimiter === ',' && !decimal) {
      const mend = 'Put a list in brackets, as in [40, 36], and write a number with no comma.';
      const reason = `${quoted(text)} could be one number or a list. ${mend}`;
      return new FileError({ file: sheet.file, row, column }, reason);
    }
    return types.has('number') ? number : [number];
  });
  return { values, warnings };
}

/** What cannot be read stays text, for the model's own check to refuse. */
function wordIn(text: string, types: ReadonlySet<string>): unknown {
  const word = nameIn(text);
  if (types.has('boolean') && (YES.test(word) || NO.test(word))) return YES.test(word);
  return types.has('number') && /^[+-]?\d+(\.\d+)?$/.test(word) ? Number(word) : word;
}

const listIn = (text: string, types: ReadonlySet<string>): unknown[] =>
  (text.match(/[^\s,;|[\]]+/g) ?? []).map((word) => wordIn(word, types));
