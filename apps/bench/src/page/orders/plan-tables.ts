// The tables under the next order: a row for each period, or for each item.
import type { PlannedPeriod } from '@recourse/backtest';
import type { Preview } from '@recourse/two-stage-model';
import type { Orders } from '../../messages/orders.js';
import { amount, capitalised, dateLabel, roughly } from '../../words.js';
import { create, table } from '../dom.js';

/** A longer list is slow to draw, and nobody reads it. The search and the download have the rest. */
const MOST_ROWS = 200;

export interface Setting {
  readonly model: unknown;
  readonly period: string;
  /** What the table knows of the periods to come. */
  readonly future: readonly Preview[];
  readonly onItem: (name: string) => void;
}

export const sourceOf = (variable: string): string => variable.replace(/^commit:/, '');

export const total = (units: PlannedPeriod['commitment'] = {}): number =>
  Object.values(units).reduce((sum, each) => sum + each, 0);

type Column = readonly [heading: string, cell: (planned: PlannedPeriod) => Node | string];

const FORECAST: readonly Column[] = [
  ['Forecast', ({ demand = 0 }) => roughly(demand)],
  [
    'Range',
    ({ demandLow = 0, demandHigh = 0 }) =>
      create('small', {}, `${roughly(demandLow)}–${roughly(demandHigh)}`),
  ],
];

function columnsFor(periods: readonly PlannedPeriod[]): Column[] {
  const variables = Object.keys(periods[0].commitment);
  const stock = (heading: string, key: 'onHand' | 'onOrder'): Column[] =>
    periods.some((each) => each[key])
      ? [[heading, (each) => (each[key] ? roughly(total(each[key])) : '')]]
      : [];
  return [
    ...variables.map((name): Column => [
      variables.length === 1 && sourceOf(name) !== name ? 'Order' : sourceOf(name),
      ({ commitment }) => create('b', {}, amount(commitment[name])),
    ]),
    ...(periods[0].demand === undefined ? [] : FORECAST),
    ...stock('On hand', 'onHand'),
    ...stock('On order', 'onOrder'),
  ];
}

const RANGE = 'Demand should fall in its range 8 times in 10.';

/** The known columns that are switched on, such as a promotion. They explain a jump in the forecast. */
const badgesOf = ({ known = {} }: Preview = {}): HTMLElement[] =>
  Object.entries(known)
    .filter(([, values]) => [values].flat().some((value) => /^(1|yes|true)$/i.test(String(value))))
    .map(([name]) => create('span', { className: 'badge' }, name));

export function periodTable(
  plan: readonly PlannedPeriod[],
  { period, future }: Setting,
): HTMLElement[] {
  const columns = columnsFor(plan);
  if (columns.length === 0) return [];
  const rows = plan.map((each, t) => [
    create(
      'span',
      {},
      each.date ? dateLabel(each.date).replace(/ \d{4}/, '') : String(each.period),
      ...badgesOf(future.at(t)),
    ),
    ...columns.map(([, cell]) => cell(each)),
  ]);
  const headings = [capitalised(period), ...columns.map(([heading]) => heading)];
  const notes = [
    plan.length > 1 ? `Only the first order is advice. The others are what to expect.` : '',
    plan[0].demand === undefined ? '' : RANGE,
  ];
  const grid = table('The plan', headings, rows);
  grid.classList.add('outlook');
  return [grid, create('p', { className: 'hint' }, notes.join(' '))];
}

export const startsOf = ({ plans }: Orders) => new Set(plans.map(({ plan }) => plan[0].date));

export function itemTable(orders: Orders, search: string, { onItem }: Setting): HTMLElement[] {
  const columns = columnsFor(orders.plans.map(({ plan }) => plan[0]));
  const notes = [`Choose an item to see its backtest. ${RANGE}`];
  if (startsOf(orders).size > 1) {
    columns.unshift(['Date', ({ date }) => (date ? dateLabel(date) : '')]);
    notes.push(
      'Some items end earlier than others. If no row means no sales, set “Missing values” to zero.',
    );
  }
  const wanted = search.trim().toLowerCase();
  const found = orders.plans.filter(({ name }) => name.toLowerCase().includes(wanted));
  if (found.length === 0)
    return [create('p', { className: 'hint' }, 'No item has that in its name.')];
  if (found.length > MOST_ROWS) {
    notes.unshift(
      `These are the first ${MOST_ROWS} of ${amount(found.length)}. The download has them all.`,
    );
  }
  const rows = found
    .slice(0, MOST_ROWS)
    .map(({ name, plan }) => [
      create('button', { type: 'button', className: 'link', onclick: () => onItem(name) }, name),
      ...columns.map(([, cell]) => cell(plan[0])),
    ]);
  const headings = ['Item', ...columns.map(([heading]) => heading)];
  return [table('The orders', headings, rows), create('p', { className: 'hint' }, notes.join(' '))];
}
