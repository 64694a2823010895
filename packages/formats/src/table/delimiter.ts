import { isFilled, kindOf } from '../cells/kind.js';
import { headRecords } from './records.js';

/** Commas come last: where another splits the rows as evenly, the commas are in the numbers. */
const DELIMITERS = ['\t', ';', '|', ','];

/** The delimiter that a `sep=` line declares, or else the one that makes the best table. */
export function delimiterOf(text: string): string {
  const declared = /^"?sep=([^"\n])"?[\t;, ]*\n/i.exec(text);
  if (declared) return declared[1];
  const head = text.slice(0, 2 ** 21);
  const present = DELIMITERS.filter((delimiter) => head.includes(delimiter));
  const scores = present.map((delimiter) => score(head, delimiter));
  const best = Math.max(0, ...scores);
  if (best > 0) return present[scores.indexOf(best)];
  // One column. A comma outside quotes can only be part of a number.
  return headRecords(head, ',', 1000).some(({ cells }) => cells.length > 1) ? '\t' : ',';
}

/** The share of rows that split, and of their cells that are then values; 0 if no header splits. */
function score(text: string, delimiter: string): number {
  const rows = headRecords(withoutPadding(text, delimiter), delimiter, 60)
    .filter(({ cells, broken }) => !broken && cells.some(isFilled))
    .map(({ cells }) => cells.slice(0, 50));
  const split = rows.filter((cells) => cells.length > 1);
  const isLabels = (cells: string[]) => cells.some((cell) => kindOf(cell) === 'text');
  if (split.length === 0 || (split[0] !== rows[0] && !split.some(isLabels))) return 0;
  const kinds = split.flat().map((cell) => kindOf(cell));
  const values = kinds.filter((kind) => kind !== 'text').length / kinds.length;
  const evenness = split.length / rows.length;
  if (evenness < 0.5 && values === 0) return 0;
  return evenness * (delimiter === ',' ? 0.9 : 1) + values / 4;
}

/** Drops the spaces between a delimiter and an opening quote, which would hide the quote. */
export function withoutPadding(text: string, delimiter: string): string {
  if (!text.slice(0, 2 ** 16).includes(`${delimiter} "`)) return text;
  return text.replace(/"[^"]*"|(?<! ) +(?=")/g, (match, at: number) =>
    match.startsWith(' ') && text[at - 1] === delimiter ? '' : match,
  );
}
