// Step 3: what to order next.
import { targetLabel, type PlannedPeriod } from '@recourse/backtest';
import type { Preview } from '@recourse/two-stage-model';
import type { Orders } from '../../messages/orders.js';
import { valueAt } from '../../model/targets.js';
import { amount, capitalised, counted, dateLabel, roughly } from '../../words.js';
import { create, fillList, input, markStale, part, table } from '../dom.js';
import { save } from '../files.js';

/** A longer list is slow to draw, and nobody reads it. The search and the download have the rest. */
const MOST_ROWS = 200;
const MOST_MESSAGES = 5;

interface Setting {
  readonly model: unknown;
  readonly period: string;
  /** What the table knows of the periods to come. */
  readonly future: readonly Preview[];
  readonly onItem: (name: string) => void;
}

export function showOrders(orders: Orders, setting: Setting): void {
  const { isCatalogue, plans, failures, warnings, csv } = orders;
  const search = input('search');
  search.hidden = !isCatalogue;
  if (isCatalogue) {
    part('next').replaceChildren(catalogueHead(orders));
    search.oninput = () =>
      part('plan').replaceChildren(...itemTable(orders, search.value, setting));
    part('plan').replaceChildren(...itemTable(orders, search.value, setting));
  } else {
    const { plan } = plans[0];
    part('next').replaceChildren(...nextOrders(plan[0], setting));
    part('plan').replaceChildren(...periodTable(plan, setting));
  }
  fillList('failures', abridged(failures.map((text) => `No order for ${text}`)));
  fillList('order-warnings', abridged(warnings));
  part('download-orders').onclick = () => save('orders.csv', csv);
  part('orders-body').hidden = false;
  markStale('orders-body', false);
}

const abridged = (lines: readonly string[]): readonly string[] =>
  lines.length > MOST_MESSAGES
    ? [...lines.slice(0, MOST_MESSAGES), `And ${amount(lines.length - MOST_MESSAGES)} more.`]
    : lines;

const sourceOf = (variable: string): string => variable.replace(/^commit:/, '');

const total = (units: PlannedPeriod['commitment'] = {}): number =>
  Object.values(units).reduce((sum, each) => sum + each, 0);

const headline = (value: number, unit: string, caption: string): HTMLElement =>
  create(
    'p',
    {},
    create('b', {}, create('data', { value: String(value) }, amount(value)), ` ${unit}`),
    create('span', {}, caption),
  );

function nextOrders(next: PlannedPeriod, { model, period }: Setting): HTMLElement[] {
  const when = next.date ? `on ${dateLabel(next.date)}` : `in the next ${period}`;
  const orders = Object.entries(next.commitment).map(([variable, units]) => {
    const source = sourceOf(variable);
    if (source === variable) return headline(units, '', `for ${variable}, ${when}`);
    const lead = valueAt(model, ['sources', source, 'leadTime']);
    const due =
      typeof lead === 'number' && lead > 0 ? `, to arrive ${counted(lead, period)} later` : '';
    // The starter model's source has no name of the user's.
    const from = source === 'supply' ? '' : ` from ${source}`;
    return headline(units, units === 1 ? 'unit' : 'units', `Order${from} ${when}${due}.`);
  });
  if (orders.length > 0) return orders;
  // Where there is nothing to order ahead, the prices are the advice.
  return Object.entries(next.prices ?? {}).map(([name, price]) =>
    headline(price, '', `The price to put on one unit of ${targetLabel(name)}, ${when}.`),
  );
}

type Column = readonly [heading: string, cell: (planned: PlannedPeriod) => Node | string];

function forecastCell({ demand, demandLow = 0, demandHigh = 0 }: PlannedPeriod): Node | string {
  if (demand === undefined) return '';
  const range = create('small', {}, ` ${roughly(demandLow)}–${roughly(demandHigh)}`);
  return create('span', {}, roughly(demand), range);
}

function columnsFor(periods: readonly PlannedPeriod[]): Column[] {
  const variables = Object.keys(periods[0].commitment);
  const stock = (heading: string, key: 'onHand' | 'onOrder'): Column[] =>
    periods.some((each) => each[key])
      ? [[heading, (each) => (each[key] ? roughly(total(each[key])) : '')]]
      : [];
  const forecast: Column[] = periods[0].demand === undefined ? [] : [['Forecast', forecastCell]];
  return [
    ...variables.map((name): Column => [
      variables.length === 1 && sourceOf(name) !== name ? 'Order' : sourceOf(name),
      ({ commitment }) => create('b', {}, amount(commitment[name])),
    ]),
    ...forecast,
    ...stock('On hand', 'onHand'),
    ...stock('On order', 'onOrder'),
  ];
}

const RANGE = 'Demand should fall in the range beside the forecast 8 times in 10.';

/** The known columns that are switched on, such as a promotion. They explain a jump in the forecast. */
const badgesOf = ({ known = {} }: Preview = {}): HTMLElement[] =>
  Object.entries(known)
    .filter(([, values]) => [values].flat().some((value) => /^(1|yes|true)$/i.test(String(value))))
    .map(([name]) => create('span', { className: 'badge' }, name));

function periodTable(plan: readonly PlannedPeriod[], { period, future }: Setting): HTMLElement[] {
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

const startsOf = ({ plans }: Orders) => new Set(plans.map(({ plan }) => plan[0].date));

function catalogueHead(orders: Orders): HTMLElement {
  const units = orders.plans.map(({ plan }) => total(plan[0].commitment));
  const due = units.filter((each) => each > 0).length;
  const [date, ...others] = startsOf(orders);
  const when = date && others.length === 0 ? ` on ${dateLabel(date)}` : '';
  const sum = counted(
    units.reduce((a, b) => a + b),
    'unit',
  );
  return headline(due, `of ${counted(units.length, 'item')}`, `to order${when}, ${sum} in all.`);
}

function itemTable(orders: Orders, search: string, { onItem }: Setting): HTMLElement[] {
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
