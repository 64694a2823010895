// Reads a cell of the items' table as the kind of value that its setting takes.
import { parseNumeral, type Decimal } from '../cells/number.js';
import { FileError, quoted } from '../errors.js';
import { typesAt } from '../model/json-schema.js';
import type { Reference } from '../model/references.js';
import { orFault } from '../table/attempt.js';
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
const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** Only a blank is left out on purpose. A failed look-up's #N/A must not become a cost of zero. */
export const isBlank = (text: string): boolean => /^[\s–—-]*$/.test(text);

export function readSettings(
  sheet: Sheet,
  { path, column }: Reference,
  cells: readonly Cell[],
  decimal?: Decimal,
): Settings {
  const { file } = sheet;
  const types = typesAt(path);
  const entryTypes = typesAt([...path, 0]);
  const takesNumbers = types.has('number') || entryTypes.has('number');
  const isNumeral = (text: string) => takesNumbers && Number.isFinite(parseNumeral(text)?.value);
  const clues: Clues = {
    lists: cells.map(({ text }) => text.trim()).filter((text) => !isNumeral(text)),
    isAlwaysList: !types.has('number'),
    hasCommas: sheet.delimiter === ',' || decimal === 'point',
    decimal,
  };
  const shapeOf = shapeReader(clues);
  const shapes = cells.map(({ text }): Shape | undefined => {
    if (isNumeral(text)) return types.has('array') ? shapeOf(text.trim()) : 'number';
    const isList = types.size === 1 || /^\s*\[|\S[\s,;|]+\S/.test(text);
    return types.has('array') && isList ? 'list' : undefined;
  });

  const numbers = new NumberColumn({ file, column }, false);
  cells.forEach(({ text, row }, i) => numbers.add(shapes[i] === 'number' ? text : '', row));
  const settled = orFault(() => settleDecimals(sheet, [numbers], decimal));
  const values = cells.map(({ text, row }, i) => {
    if (isBlank(text)) return undefined;
    if (shapes[i] === undefined) return wordIn(text, types);
    const list = shapes[i] === 'list' ? entriesIn(text, clues) : undefined;
    if (list) return list.map((word) => wordIn(word, entryTypes));
    if (shapes[i] !== 'number') {
      const mend = 'Put a list in brackets, as in [40, 36], and write a number with digits only.';
      const reason = `${quoted(text)} could be one number or a list. ${mend}`;
      return new FileError({ file, row, column }, reason);
    }
    // A doubt about the decimal mark costs only the items whose numbers it would change.
    if (settled instanceof FileError && parseNumeral(text)?.doubt) return settled;
    const number = numbers.values[i];
    // An ERP writes a pack of 0 for an item that has no pack.
    if (number === 0 && path.at(-1) === 'packSize') return undefined;
    return types.has('number') ? number : [number];
  });
  return { values, warnings: settled instanceof FileError ? [] : settled };
}

type Shape = 'number' | 'list' | 'either';

interface Clues {
  /** The column's cells that cannot be one number. */
  readonly lists: readonly string[];
  readonly isAlwaysList: boolean;
  /** Whether a comma is unlikely to be the decimal mark. */
  readonly hasCommas: boolean;
  readonly decimal?: Decimal;
}

/** Tells whether a cell such as `120 144` or `1,250` is one number, where a list may stand too. */
function shapeReader({ lists, isAlwaysList, hasCommas, decimal }: Clues): (text: string) => Shape {
  const hasSpacedLists = lists.some((text) => /^[\d.]+( [\d.]+)+$/.test(text));
  const hasCommaLists = lists.some((text) => /^[\d.]+(,[\d.]+)+$/.test(text));
  return (text) => {
    const isSpaced = /\d \d/.test(text);
    if (!isSpaced && (!text.includes(',') || !hasCommas || decimal)) return 'number';
    // No entry of a list begins with a zero, so 1,050 is one number.
    if (/[ ,]0\d\d\b/.test(text)) return 'number';
    if (isSpaced && hasSpacedLists) return 'list';
    if (!isSpaced && (hasCommaLists || !THOUSANDS.test(text))) return 'either';
    // The entries of a list tend to be of one size, as in 120 144 and not in 1 250.
    const isEven = /^\d{3}\D/.test(text) || (isAlwaysList && /^\d\d\D/.test(text));
    return isEven && (isSpaced || isAlwaysList) ? 'either' : 'number';
  };
}

/** Where something else parts a list's entries, a comma inside one may belong to its number. */
function entriesIn(text: string, { hasCommas }: Clues): string[] | undefined {
  const parts = text.split(/,?[\s;|[\]]+/).filter((part) => part !== '');
  const entries = parts.flatMap((part) => {
    if (parts.length > 1 && hasCommas && THOUSANDS.test(part)) return part.replaceAll(',', '');
    if (parts.length > 1 && !hasCommas && /^\d+,\d\d?$/.test(part) && !/,\s/.test(text))
      return part.replace(',', '.');
    return part.split(',').filter((entry) => entry !== '');
  });
  const isTorn = (entry: string) => /^0\d\d$/.test(entry);
  const isDoubtful = (part: string) => !hasCommas && parts.length > 1 && THOUSANDS.test(part);
  return entries.some(isTorn) || parts.some(isDoubtful) ? undefined : entries;
}

/** What cannot be read stays text, for the model's own check to refuse. */
function wordIn(text: string, types: ReadonlySet<string>): unknown {
  const word = nameIn(text);
  if (types.has('boolean') && (YES.test(word) || NO.test(word))) return YES.test(word);
  return types.has('number') && /^[+-]?\d+(\.\d+)?$/.test(word) ? Number(word) : word;
}
