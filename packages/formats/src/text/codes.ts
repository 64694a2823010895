// What spreadsheets and typists do to an item's code on its way from one table to another.
import { quoted } from '../errors.js';

const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+(\d\d)$/i;

/**
 * Equal for codes that differ only in letter case, spaces, a closing full stop or the zeros before a
 * number. A space between digits stays, since "1 12" and "11 2" are two codes.
 */
export const looseCode = (name: string): string => name.split('/').map(loosePart).join('/');

function loosePart(part: string): string {
  const plain = part
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(/\s+/g, ' ')
    .replace(/(?<!\d) | (?!\d)|(?<=\p{L})\.$/gu, '');
  if (SCIENTIFIC.test(plain) && !isRounded(plain)) return String(Number(plain.replace(',', '.')));
  // A spreadsheet marks text with an apostrophe or as a formula, and pandas writes 417 as 417.0.
  const digits = /^(?:'|=")?(\d+)(?:\.0|")?$/.exec(plain)?.[1];
  return digits?.replace(/^0+(?=\d)/, '') ?? plain;
}

/** Whether a code is a number that has lost its last digits, as 4.00638E+12 has. */
export function isRounded(code: string): boolean {
  const match = SCIENTIFIC.exec(code);
  return match !== null && (match.at(2)?.length ?? 0) < Number(match[3]);
}

export const roundedCode = (code: string): string =>
  `a spreadsheet has rounded this code to ${quoted(code)}, so different items may now share it. ` +
  'Export the table again with the codes as text, and do not save it from a spreadsheet.';

/** How two codes differ that are loosely the same. */
export function differenceOf(one: string, other: string): string {
  if (one.toLowerCase() === other.toLowerCase()) return 'letter case';
  const bare = (code: string) => code.replace(/(?<!\d)0+/g, '');
  return bare(one) === bare(other) ? 'leading zeros' : 'spaces, marks or letter case';
}

/** The names that share each loose code, in the order given. */
export function byLooseCode(names: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const code = looseCode(name);
    if (!groups.get(code)?.push(name)) groups.set(code, [name]);
  }
  return groups;
}
