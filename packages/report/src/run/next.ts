// The top of the report: the advice for the period after the last.
import { sum } from '@recourse/two-stage-model/internal';
import { amount, counted, dateInBrief, quantity } from '../format.js';
import { markup, type Content } from '../html.js';
import { table, warnings } from '../page.js';
import type { Figures } from './figures.js';
import { hasStock, nounOf, type Next, type Run, type Supply } from './run.js';

type Order = NonNullable<Next['order']>;

/** More orders than this are listed in a table, and not set large. */
const MOST_LARGE = 3;

export function nextSection(run: Run): Content {
  const { next, trace } = run;
  if (!next) return undefined;
  const { order, notes } = next;
  const basis = basisOf({ live: run.live, hasStock: hasStock(run) });
  const body = order
    ? [
        markup`<div class="advice">${orders(run, next, order)}<p class="note">${basis}</p></div>`,
        warnings(notes),
      ]
    : notes.map((note) => markup`<p class="note">${note}</p>`);
  return nextCard(trace.data.hasDemand ? 'order' : 'commit', order?.date, nounOf(run), body);
}

export function nextCard(verb: string, date: string | undefined, noun: string, body: Content) {
  const stretch = noun === 'week' || noun === 'month' ? `the ${noun} of ` : '';
  const when = date && markup` <span>for ${stretch}${dateInBrief(date, noun)}</span>`;
  return markup`<section class="next"><h2>What to ${verb} next${when}</h2>${body}</section>`;
}

export const fact = (label: string, value: string, detail?: string, isLead = false): Content =>
  markup`<div${isLead && markup` class="lead"`}><dt>${label}</dt><dd class="value">${value}</dd>${detail && markup`<dd>${detail}</dd>`}</div>`;

function orders(run: Run, { supply = [] }: Next, order: Order): Content {
  const { hasDemand } = run.trace.data;
  const lines = run.problem.firstStage.variables.map(({ name }, k) => ({
    name: hasDemand ? name.slice('commit:'.length) : name,
    units: quantity(order.commitment[name]),
    detail: arrivalOf(supply.at(k), order.commitment[name], nounOf(run)),
  }));
  if (lines.length <= MOST_LARGE) {
    const large = lines.map(({ name, units, detail }) =>
      fact(hasDemand ? `From ${name}` : name, units, detail, true),
    );
    return markup`<dl class="facts">${large}${outlook(order)}</dl>`;
  }
  const whole =
    hasDemand && fact('In all', quantity(sum(Object.values(order.commitment))), '', true);
  const columns = [
    { name: hasDemand ? 'Supplier' : 'Variable' },
    { name: hasDemand ? 'Order' : 'Amount', numeric: true },
    ...(supply.length > 0 ? [{ name: 'Arrival' }] : []),
  ];
  const rows = lines.map(({ name, units, detail }) =>
    [name, units, detail].slice(0, columns.length),
  );
  return [
    (hasDemand || order.demand !== undefined) &&
      markup`<dl class="facts">${whole}${outlook(order)}</dl>`,
    table('The next orders', columns, rows),
  ];
}

function arrivalOf(supply: Supply | undefined, units: number, noun: string) {
  if (!supply) return undefined;
  if (supply.takesOrders === false) return `takes no order in this ${noun}`;
  if (units === 0) return 'no order this time';
  return supply.leadTime === 0
    ? 'arrives at once'
    : `arrives ${counted(supply.leadTime, noun)} later`;
}

function outlook({ demand, demandLow = 0, demandHigh = 0, onHand, onOrder = {} }: Order): Content {
  const coming = quantity(sum(Object.values(onOrder)));
  const range = `likely ${quantity(demandLow)} to ${quantity(demandHigh)}`;
  return [
    demand !== undefined && fact('Expected demand', amount(demand, demand < 10 ? 2 : 3), range),
    onHand && fact('On hand', quantity(sum(Object.values(onHand))), `and ${coming} on order`),
  ];
}

/** Where the advice comes from. */
export function basisOf({ live, hasStock }: Pick<Figures, 'live' | 'hasStock'>): string {
  if (live) return 'This is the advice that “recourse live commit” gave.';
  return hasStock
    ? 'This starts from the stock at which the backtest ended, which is not your real stock. ' +
        'To order from your own, give it as onHand and onOrder, and run “recourse plan”.'
    : '“recourse plan” gives the same for this table.';
}
