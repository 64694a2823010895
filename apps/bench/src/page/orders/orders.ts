// Step 3: what to order next.
import { targetLabel, type PlannedPeriod } from '@recourse/backtest';
import type { Orders } from '../../messages/orders.js';
import { valueAt } from '../../model/targets.js';
import { amount, counted, dateLabel } from '../../words.js';
import { create, fillList, input, markStale, part } from '../dom.js';
import { save } from '../files.js';
import { itemTable, periodTable, sourceOf, startsOf, total, type Setting } from './plan-tables.js';

const MOST_MESSAGES = 5;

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
