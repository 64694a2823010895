// Step 1: what was read, in a line and in a preview.
import type { Preview, Row } from '@recourse/two-stage-model';
import type { Reading } from '../../messages/orders.js';
import { valueAt } from '../../model/targets.js';
import { amount, counted, dateLabel, listed } from '../../words.js';
import { create, fillList, part, table } from '../dom.js';

/** The preview shows this many stores. */
const MOST_STORES = 6;

interface Layout {
  readonly model: unknown;
  readonly itemCount: number;
  readonly isAcross: boolean;
}

export function showReading(reading: Reading, layout: Layout): void {
  const { warnings, item, columns } = reading;
  const facts = factsOf(reading, layout).map(([term, text]) =>
    create('div', {}, create('dt', {}, term), create('dd', {}, text)),
  );
  part('facts').replaceChildren(...facts);
  part('reading-count').textContent =
    warnings.length > 0 ? counted(warnings.length, 'warning') : '';
  fillList('reading-warnings', warnings);
  const hidden = columns.length - MOST_STORES;
  part('preview-title').textContent =
    `The first and last rows${item === undefined ? '' : ` of ${item}`}, as read` +
    (hidden > 0 ? ` (${counted(hidden, 'more store')} not shown)` : '');
  part('preview').replaceChildren(previewOf(reading));
}

export function clearReading(): void {
  for (const id of ['facts', 'reading-count', 'reading-warnings', 'preview-title', 'preview']) {
    part(id).replaceChildren();
  }
}

/** What the starter model assumed. Its advice for the command line has a button here. */
export function showNotes(notes: readonly string[]): void {
  const forPage = (note: string) => note.replace(/ If they are separate items.*/, '');
  fillList('notes', notes.map(forPage));
}

const knownIn = ({ first }: Reading): string[] => Object.keys(first.at(0)?.known ?? {});

function factsOf(reading: Reading, layout: Layout): [term: string, text: string][] {
  const { columns, count, first, last, future, soldOut, period } = reading;
  const { model, itemCount } = layout;
  const [from, to] = [first.at(0)?.date, [...first, ...last].at(-1)?.date];
  const [start, end] = [from, to].map((date) => date && dateLabel(date).slice(4));
  const known = knownIn(reading);
  const ahead = future.length > 0 ? `, ${counted(future.length, period)} ahead` : '';
  const flag = valueAt(model, ['table', 'inStock']);
  // Of a catalogue, only one item's rows have been counted.
  const sellOuts = itemCount > 0 ? '' : `, in ${counted(soldOut, period)}`;
  const stores = valueAt(model, ['kind']) === 'linear' ? 'column' : 'store';
  const facts: [string, string | false][] = [
    [counted(count, period), start ? `${start} to ${end}` : 'no dates, so in the file’s order'],
    [counted(itemCount, 'item'), itemCount > 0 && 'each planned on its own'],
    [counted(columns.length, stores), (itemCount === 0 || columns.length > 1) && listed(columns)],
    ['Layout', layoutOf(layout, period)],
    ['Known in advance', known.length > 0 && listed(known) + ahead],
    ['Sold out', typeof flag === 'string' && `marked by ${flag}${sellOuts}`],
  ];
  return facts.flatMap(([term, text]) => (text ? [[term, text]] : []));
}

function layoutOf({ model, isAcross }: Layout, period: string): string {
  const has = (key: string) => Boolean(valueAt(model, ['table', key]));
  if (isAcross) return `a column for each ${period}`;
  if (has('sum') || has('per') || has('count')) return `rows added up by ${period}`;
  const parts = [period, ...(has('by') ? ['item'] : []), ...(has('key') ? ['store'] : [])];
  return `a row for each ${parts.join(' and ')}`;
}

function previewOf(reading: Reading): HTMLElement {
  const { count, first, last, future } = reading;
  const [stores, known] = [reading.columns.slice(0, MOST_STORES), knownIn(reading)];
  const lineOf = (row: Preview & Partial<Row>, index: number) => [
    row.date ? dateLabel(row.date) : `Row ${index + 1}`,
    ...stores.map((_, j) => {
      const value = row.values?.[j];
      if (value === undefined) return 'to come';
      return value.toLocaleString('en') + (row.soldOut?.[j] ? ', sold out' : '');
    }),
    ...known.map((name) => rangeOf([row.known?.[name] ?? []].flat())),
  ];
  const gap =
    count > first.length + last.length ? [['…', ...[...stores, ...known].map(() => '')]] : [];
  const rows = [
    ...first.map(lineOf),
    ...gap,
    ...last.map((row, i) => lineOf(row, count - last.length + i)),
    ...future.slice(0, 1).map(lineOf),
  ];
  return table(
    'Preview of the table',
    [first.at(0)?.date ? 'Date' : 'Row', ...stores, ...known],
    rows,
  );
}

/** In a long table, each store has its own known value. */
function rangeOf(values: readonly (number | string | null)[]): string {
  const distinct = [...new Set(values)].filter((value) => value !== null);
  const numbers = distinct.filter((value) => typeof value === 'number');
  if (numbers.length < 2) return listed(distinct.map(String));
  return `${amount(Math.min(...numbers))} to ${amount(Math.max(...numbers))}`;
}
