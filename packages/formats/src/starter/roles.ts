// What each column is, going by its name and its values.
import { isDateName } from '../table/period-names.js';
import type { Column } from './profile.js';
import * as words from './words.js';

/** Why a column of each role is not demand. */
export const REASONS = {
  twin: 'two columns have this name',
  empty: 'it is empty',
  date: 'it holds dates',
  part: 'it is a part of the date',
  inStock: 'it says what was in stock',
  outOfStock: 'it says what was out of stock',
  stock: 'it is a level of stock',
  average: 'it is an average or a running total',
  factor: 'it is the size of a unit',
  flag: 'it is a flag',
  price: 'it is a price',
  weather: 'it is weather',
  id: 'it labels the rows',
  label: 'it holds text',
  counter: 'it counts the rows',
  money: 'it is money',
  measure: 'it does not look like demand',
  number: undefined,
};

type Role = keyof typeof REASONS;

export interface Described extends Column {
  readonly role: Role;
}

/** More labels than this are names or notes, and too many to learn an effect for each. */
const MOST_LABELS = 30;

export function withRoles(columns: readonly Column[]): Described[] {
  const counts = new Map<string, number>();
  for (const { name } of columns) counts.set(name, (counts.get(name) ?? 0) + 1);
  return columns
    .filter(({ name }) => name !== '')
    .map(flowNamer(columns))
    .map((column) => ({
      ...column,
      role: counts.get(column.name) === 1 ? roleOf(column) : 'twin',
    }));
}

/** Beside "Qty In", "Qty Out" is what was issued, and so is "Stock Out" beside "Stock In". */
function flowNamer(columns: readonly Column[]): (column: Column) => Column {
  const names = new Set(columns.map((column) => column.words.join(' ')));
  return (column) => {
    const name = column.words.join(' ');
    const hasTwin = (own: RegExp, other: string) =>
      own.test(name) && names.has(name.replace(own, other));
    if (hasTwin(/\bout\b/, 'in')) return { ...column, words: ['issued'] };
    return hasTwin(/\bin\b/, 'out') ? { ...column, words: ['received'] } : column;
  };
}

function roleOf(column: Column): Role {
  const { name, kind, tally, isBinary, spellings } = column;
  if (kind === 'empty' || kind === 'date') return kind;
  const isCounts = kind === 'number' && tally.isWhole && tally.negatives === 0 && !isBinary;
  // "Rain" is weather whatever it holds. "Rain jacket" is demand if it holds counts.
  const isA = (vocabulary: RegExp, ...others: RegExp[]) =>
    says(column, vocabulary) &&
    (!isCounts || saysOnly(column, vocabulary, words.QUALIFIER, /^(.|\d+)$/, ...others));
  const mayBeKnown = kind === 'number' || spellings.length <= MOST_LABELS;
  const isSales = demandRank(column) > RANKS.vague;

  if (isBinary && saysInStock(column)) return 'inStock';
  if ((isBinary || kind === 'number') && words.OUT_OF_STOCK.test(column.words.join(' ')))
    return 'outOfStock';
  if (isDatePart(column)) return 'part';
  if (mayBeKnown && isA(words.PRICE, ...words.DEMAND))
    return says(column, /^(total|line|amount)$/) ? 'money' : 'price';
  const ofStock = kind === 'number' && !isId(column) ? stockRole(column) : undefined;
  if (ofStock) return ofStock;
  if (kind === 'number' && isA(words.OTHER_MEASURE, ...words.DEMAND) && !isId(column))
    return 'measure';
  if (mayBeKnown && !isSales && isA(words.WEATHER)) return 'weather';
  if (mayBeKnown && !isSales && (isA(words.FLAG) || (isBinary && kind === 'text'))) return 'flag';
  if (kind === 'number' && !isCounts && /%|percent|\bpct\b/i.test(name)) return 'measure';
  if (column.countsRows) return 'counter';
  if (isId(column)) return 'id';
  if (kind === 'text') return 'label';
  const isVague = demandRank(column) === RANKS.vague && says(column, /^amount$/) && !tally.isWhole;
  return isA(words.MONEY, ...words.DEMAND) || isVague ? 'money' : 'number';
}

/** The role of a number in a stock report, whose headings join words such as "stock" and "received". */
function stockRole(column: Column): Role | undefined {
  const { STOCK, OPENING, CLOSING, QUALIFIER, DATE_PART, DEMAND, DERIVED } = words;
  const isA = (vocabulary: RegExp, ...others: RegExp[]) =>
    says(column, vocabulary) &&
    saysOnly(
      column,
      vocabulary,
      STOCK,
      OPENING,
      CLOSING,
      QUALIFIER,
      DATE_PART,
      /^(at|\d+|days|weeks|months)$/,
      ...others,
    );
  if (words.FACTOR.test(column.words.join(' '))) return 'factor';
  if (demandRank(column) > 0 && !says(column, STOCK) && isA(DERIVED, ...DEMAND)) return 'average';
  if (isA(words.OUTFLOW, words.QUANTITY)) return 'number';
  // "Orders received" are demand, and "quantity received" is not.
  if (isA(words.OTHER_FLOW, words.QUANTITY)) return 'measure';
  if (/^(opening|closing)$/.test(column.words.join(' '))) return 'stock';
  const isLevel = isA(STOCK, words.QUANTITY) && !says(column, /^(days|weeks|months|min|max)$/);
  return isLevel ? 'stock' : undefined;
}

const saysInStock = (column: Column): boolean =>
  says(column, words.IN_STOCK) || /\bin ?stock/.test(column.words.join(' '));

const isDatePart = (column: Column): boolean =>
  isDateName(column.name) ||
  (says(column, words.DATE_PART) &&
    saysOnly(column, words.DATE_PART, words.ID, /^(of|the|is|name|iso|sort)$/));

const isId = ({ name, words: all }: Column): boolean =>
  words.ID.test(all.at(-1) ?? '') || /^(#|row|instant|unnamed: \d+)$/i.test(name);

type Named = Pick<Column, 'words'>;

export const says = (column: Named, vocabulary: RegExp): boolean =>
  column.words.some((word) => vocabulary.test(word)) || vocabulary.test(column.words.join(''));

const saysOnly = (column: Named, ...vocabularies: RegExp[]): boolean =>
  column.words.every((word) => vocabularies.some((vocabulary) => vocabulary.test(word)));

/** The ranks of words such as "count", and of "sales". */
export const RANKS = { vague: 1, sales: 3 };

/** How surely a name says demand: from 0, not at all, to 5 for "sold". */
export const demandRank = (column: Named): number =>
  words.DEMAND.findLastIndex((vocabulary) => says(column, vocabulary)) + 1;

/** Whether a name says demand and nothing else: "Weekly sales", but not "North sales". */
export const isPlainDemand = (column: Named): boolean =>
  demandRank(column) > 0 && saysOnly(column, ...words.DEMAND, words.QUALIFIER);

/** Whether a column names things of this kind. "Store" may hold their numbers, but "Store 1" holds sales. */
export const namesA = (column: Described, vocabulary: RegExp): boolean =>
  says(column, vocabulary) &&
  (column.role === 'label' ||
    column.role === 'id' ||
    (column.role === 'number' &&
      column.tally.isWhole &&
      column.words.length === 1 &&
      !/s$/.test(column.words[0])));
