// What a heading says about the periods below it.
import { columnKind, type Kind } from '../cells/kind.js';
import { parseNumeral } from '../cells/number.js';
import { folded } from '../text/names.js';

const DATE = /^(date|datum|fecha|datetime|timestamp|дата|日付|日期|날짜)$/;
const CLOCK = /^(time|hour|hr|uhrzeit|zeit|stunde|heure|hora|ora|hourending|hourofday)$/;

/** The parts of a date that may stand in columns of their own. */
const PARTS = {
  year: /^(year|yr|yyyy|jahr|ann[ée]e|a[ñn]o|anno|jaar)$/,
  quarter: /^(quarter|qtr|quartal|trimestre)$/,
  month: /^(month|mnth|monat|mois|mes|mese|maand)$/,
  week: /^(week|wk|ww|cw|kw|woche|kalenderwoche|semaine|semana|settimana)$/,
  day: /^(day|dd|tag|jour|d[ií]a|giorno|dag)$/,
};

export type DatePart = keyof typeof PARTS;

/** `Week No.`, `iso_week` and `week_of_year` all say "week". */
const core = (name: string) =>
  folded(name)
    // A pivot table groups its dates under headings such as "Years (Order Date)".
    .replace(/^(year|quarter|month|day)s(\(.*\))?$/, (all, part: string, of?: string) =>
      of ? part : all,
    )
    .replace(/[-./#]/g, '')
    .replace(
      /^(iso|calendar|cal|fiscal|sales?|order)(?=..)|(?<=..)(no|nr|num|number|id|name|of(year|month))$/g,
      '',
    );

export const partNamed = (name: string): DatePart | undefined =>
  (Object.keys(PARTS) as DatePart[]).find((part) => PARTS[part].test(core(name)));

/** "Date" itself, in some language. */
export const isDateWord = (name: string): boolean => DATE.test(folded(name));

const CODE = /sku|code|product|item|arti[ck]|material|model|style|part(no|n[ur]|$)|batch|^lot|^ref/;
const TIME = /date|datum|fecha|time|day|week|month|year|period|quarter/;

/**
 * What a column holds. Under a heading such as "product code", S12_2041 is a code and no week, and
 * only a day with its year written out is a date.
 */
export function kindUnder(name: string, rows: readonly (readonly string[])[], place: number): Kind {
  const kind = columnKind(rows, place);
  if (kind !== 'date' || !CODE.test(folded(name)) || TIME.test(folded(name))) return kind;
  const isDay = (cell = '') => /\d{4}/.test(cell) && /\w+\W+\w+\W+\w+/.test(cell);
  return rows.some((cells) => isDay(cells[place])) ? kind : 'text';
}

export const isClockName = (name: string): boolean =>
  CLOCK.test(folded(name)) || /^(transaction|order|sales?|start)time$/.test(folded(name));

/** What a heading such as `week` or `YearMonth` says that `2025-01` and `202501` are. */
export function unitNamed(name: string): 'week' | 'month' | undefined {
  const part = partNamed(core(name).replace(/^(year|yr|yyyy|jahr)(?=..)|(?<=..)(year|jahr)$/, ''));
  return part === 'week' || part === 'month' ? part : undefined;
}

export const isDateName = (name: string): boolean =>
  isDateWord(name) ||
  /^(period|periode|time|step|t|ds|dt|data|timeidx|dateblock|wmyrwk)$/.test(core(name)) ||
  (partNamed(name) ?? unitNamed(name)) !== undefined;

const COUNT = /^\s*(?:(?:d|day|w|wk|week|kw|cw|m|month|p|period|t)[\s_.-]*)?(\d+)(?:\.0+)?\s*$/i;

/** The number of a period that is written as `7`, `d_7` or `Week 7`; otherwise NaN. */
export function parseCount(cell: string): number {
  const count = Number(COUNT.exec(cell)?.[1] ?? parseNumeral(cell)?.value);
  return Number.isInteger(count) && count >= 0 ? count : NaN;
}

/** Spells `202405` or `2024-05` as the week or the month that its heading says that it is. */
export function respelt(cell: string, unit?: 'week' | 'month'): string {
  if (!unit) return cell;
  const { year, n } =
    (
      /^\s*(?<year>(19|20)\d\d)([-/_ ](?=\d\d?\s*$)|\.?(?=\d\d\s*$))(?<n>\d+)\s*$/.exec(cell) ??
      /^\s*(?<n>\d\d?)[-/_. ](?<year>(19|20)\d\d)\s*$/.exec(cell)
    )?.groups ?? {};
  return year ? `${year}-${unit === 'week' ? 'W' : 'M'}${n}` : cell;
}
