// A cell holds a bare number. Only its style says whether that is a date, a duration or a code.
import { walk } from './xml.js';

export type Style =
  | { readonly kind: 'number' | 'date' }
  /** `perDay` is 24 for hours. With `hasClock` it is shown as in 36:30. */
  | { readonly kind: 'duration'; readonly perDay: number; readonly hasClock: boolean }
  /** The text before, between and after its digits. */
  | { readonly kind: 'code'; readonly pieces: readonly string[] };

/** The built-in formats of dates and times: Western, East Asian and Thai (ECMA-376, 18.8.30). */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const BUILT_IN = new Map([[46, '[h]:mm:ss']]);
const PER_DAY = new Map([
  ['h', 24],
  ['m', 24 * 60],
  ['s', 24 * 60 * 60],
]);
/** With fewer zeros, the text in a format is more likely a currency or a unit than part of a code. */
const CODE_DIGITS = 3;

export function stylesIn(xml: string): Style[] {
  const formats = new Map(BUILT_IN);
  const ids: number[] = [];
  let list = '';
  walk(xml, {
    open(name, attribute) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      const id = () => Number(attribute('numFmtId'));
      if (name === 'numFmt' && list === 'numFmts') formats.set(id(), attribute('formatCode') ?? '');
      if (name === 'xf' && list === 'cellXfs') ids.push(id());
    },
  });
  const styles = new Map([...formats].map(([id, format]) => [id, styleOf(format)]));
  const isDate = (id: number) => DATE_FORMATS.some(([first, last]) => id >= first && id <= last);
  return ids.map((id) => styles.get(id) ?? { kind: isDate(id) ? 'date' : 'number' });
}

function styleOf(format: string): Style {
  const tokens = format.match(/"[^"]*"|[\\_*].|\[[^\][]*\]|./gs) ?? [];
  const signs = (of: readonly string[]) => of.filter(({ length }) => length === 1).join('');
  // What follows a semicolon is for negative numbers, zero and text.
  const first = tokens.slice(0, [...tokens, ';'].indexOf(';'));
  const elapsed = first.find((token) => /^\[(h+|m+|s+)\]$/i.test(token));
  const perDay = PER_DAY.get(elapsed?.[1].toLowerCase() ?? '');
  if (perDay) return { kind: 'duration', perDay, hasClock: /[ms]/i.test(signs(first)) };
  // Beside the places of digits, a letter is a unit that its writer left out of quotes.
  const hasDigits = /[#0?]/.test(signs(first).replace(/s[.,]0+/i, ''));
  if (!hasDigits) return { kind: /[dmyhs]/i.test(signs(tokens)) ? 'date' : 'number' };

  const pieces = [''];
  for (const token of first) {
    if (token === '0') pieces.push('');
    else if (!/^[_*[]/.test(token)) pieces[pieces.length - 1] += token.replace(/^["\\]|"$/g, '');
  }
  if (/[#?.,%e]/i.test(signs(first)) || pieces.length <= 2) return { kind: 'number' };
  const isAmount = pieces.length <= CODE_DIGITS || /^\s/.test(pieces.at(-1) ?? '');
  return { kind: 'code', pieces: isAmount ? pieces.map(() => '') : pieces };
}

/** A whole number as a code's style shows it. Digits that have no place of their own join the first. */
export function codeText(number: number, pieces: readonly string[]): string {
  const digits = String(number).padStart(pieces.length - 1, '0');
  const spare = digits.length - (pieces.length - 1);
  return pieces.map((piece, i) => piece + digits.slice(i && i + spare, i + spare + 1)).join('');
}
