// The conditions of `--where` and `--returns`, such as `Status != Draft, Cancelled` or `Qty < 0`.
import { parseNumeral } from '../cells/number.js';
import { FileError, quoted } from '../errors.js';
import { looseCode } from '../text/codes.js';
import { nameFinder, nameIn } from '../text/names.js';
import { findColumns } from './columns.js';
import type { Conditions } from './options.js';
import { joinCells, parseRecords } from './records.js';
import type { Sheet } from './sheet.js';

export interface Condition {
  readonly text: string;
  readonly place: number;
  /** The values that it lists. A test of the sign has none. */
  readonly values: readonly string[];
  readonly holds: (cell?: string) => boolean;
}

const OPERATOR = /!=|<>|[<>=]=?/g;
const SIGNS = new Map<string, (value: number) => boolean>([
  ['<', (value) => value < 0],
  ['<=', (value) => value <= 0],
  ['>', (value) => value > 0],
  ['>=', (value) => value >= 0],
]);

/** An empty text is no condition, so that a flag can turn off a model's. */
export const conditionsIn = (sheet: Sheet, given: Conditions = []): Condition[] =>
  [given]
    .flat()
    .filter((text) => text.trim() !== '')
    .map((text) => conditionIn(sheet, text));

/** The text that `conditionsIn` reads back as this column and these values. */
export const conditionOf = (column: string, operator: '=' | '!=', values: readonly string[]) =>
  `${column} ${operator} ${values.map((value) => joinCells([value], ',')).join(', ')}`.trimEnd();

function conditionIn(sheet: Sheet, text: string): Condition {
  // A heading may itself hold an operator, so the one that follows a column's name is taken.
  const operators = [...text.matchAll(OPERATOR)];
  const nameBefore = ({ index }: RegExpExecArray) => text.slice(0, index).trim();
  const find = nameFinder(sheet.header);
  const match = operators.find((each) => find(nameBefore(each)).length > 0) ?? operators.at(0);
  const rest = match ? text.slice(match.index + match[0].length).trim() : '';
  const sign = SIGNS.get(match?.[0] ?? '');
  const { rows, broken } = parseRecords(rest.replace(/,\s+(?=")/g, ','), ',');
  if (!match || (sign && rest !== '0') || broken !== undefined) {
    throw new FileError(
      { file: sheet.file },
      `${quoted(text)} is not a condition. Write one such as "Status = Done", ` +
        '"Status != Draft, Cancelled" or "Qty < 0". A number can be compared only with 0.',
    );
  }
  const [place] = findColumns(sheet, [nameBefore(match)]);
  if (sign) {
    // A cell that is no number passes, so that it is refused when read and not dropped in silence.
    const holds = (cell = '') => {
      const numeral = parseNumeral(cell);
      return numeral ? sign(numeral.value) : /\d/.test(cell);
    };
    return { text, place, values: [], holds };
  }
  const values = rows.flat().map((value) => value.trim());
  const listed = new Set([...values, rest].map(looseCode));
  const known = new Map<string, boolean>();
  const holds = (cell = '') => {
    let isListed = known.get(cell);
    if (isListed === undefined) known.set(cell, (isListed = listed.has(looseCode(nameIn(cell)))));
    return isListed === match[0].startsWith('=');
  };
  return { text, place, values, holds };
}
