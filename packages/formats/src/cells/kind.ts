import { isDate } from './date.js';
import { isMissing, parseNumeral } from './number.js';

export type Kind = 'empty' | 'number' | 'date' | 'text';

const TOTAL =
  '(grand ?|sub-?|overall )?totals?|sum|summe|gesamt(summe|ergebnis)?|insgesamt|totaal|totale|' +
  'total g[eé]n[eé]ral|somme|suma|soma|summa|razem|итого|всего|合計|合计|总计|합계';
const TOTAL_LABEL = new RegExp(`^(${TOTAL}|average|avg|mean) ?:?$`, 'i');
const TOTAL_WORD = new RegExp(`(^|[\\s_(*-])(${TOTAL})($|[\\s_:)*-])`, 'i');

export function kindOf(cell = ''): Kind {
  if (isMissing(cell)) return 'empty';
  if (parseNumeral(cell)) return 'number';
  return isDate(cell) ? 'date' : 'text';
}

/** What most of a column's cells are, of those that are not empty. */
export function columnKind(rows: readonly (readonly string[])[], column: number): Kind {
  const counts = { number: 0, date: 0, text: 0, empty: 0 };
  for (const cells of rows) counts[kindOf(cells[column])]++;
  const most = Math.max(counts.number, counts.date, counts.text, 1);
  return (['date', 'number', 'text'] as const).find((kind) => counts[kind] === most) ?? 'empty';
}

export const isFilled = (cell: string): boolean => cell.trim() !== '';

/** "Total" and its like, alone in the cell. */
export const isTotalLabel = (cell: string): boolean => TOTAL_LABEL.test(cell.trim());

/** Also "Total 2026" or "March total". */
export const mentionsTotal = (cell: string): boolean => TOTAL_WORD.test(cell) || isTotalLabel(cell);

const YES = /^(true|t|yes|y|wahr|ja|vrai|oui|s[ií]|verdadero)$/i;
const NO = /^(false|f|no|n|falsch|nein|faux|non|falso)$/i;

/** 1 for "true" or "yes", and 0 for "false" or "no". */
export function parseFlag(cell: string): 1 | 0 | undefined {
  if (YES.test(cell.trim())) return 1;
  return NO.test(cell.trim()) ? 0 : undefined;
}
