import { sum } from '@recourse/two-stage-model/internal';
import { grid } from '../chart/figure.js';
import { amount, counted, quantity, spanOf } from '../format.js';
import { markup, type Content } from '../html.js';
import { page, section, table, warnings } from '../page.js';
import { costTable } from '../run/costs.js';
import type { Figures } from '../run/figures.js';
import { basisOf, fact, nextCard } from '../run/next.js';
import { comparison, outcome } from '../run/outcome.js';
import { attentionOf, causeOf, type Flagged } from './attention.js';
import type { CatalogueItem } from './item.js';
import { script } from './script.js';
import { itemSection } from './table.js';
import { totalsOf } from './totals.js';

/** The table has the rest. */
const MOST_LISTED = 8;
const MOST_ORDERS = 5;
const MOST_NOTES = 3;

/** A catalogue as one HTML file that loads nothing: its totals, what needs attention, and every item. */
export function catalogueReport(catalogue: {
  readonly title: string;
  readonly items: readonly CatalogueItem[];
}): string {
  const { title, items } = catalogue;
  const done = items.flatMap(({ figures }) => figures ?? []);
  const whole = done.length > 0 ? totalsOf(done) : undefined;
  const flagged = attentionOf(items, whole);
  const costs = whole && costTable(whole);
  const bars = whole && comparison(whole);
  const body = [
    whole && outcome(whole, [`${counted(done.length, 'item')} over ${spanOf(whole)}.`], undefined),
    attentionSection(items, flagged),
    whole && orderSection(items, whole),
    itemSection(items, flagged, whole),
    (costs ?? bars) && section('Where the money went', undefined, [bars, costs && grid([costs])]),
  ];
  return page(title, body, script);
}

const linkTo = ({ name, folder }: CatalogueItem): Content =>
  folder === undefined
    ? name
    : markup`<a href="${encodeURIComponent(folder)}/report.html">${name}</a>`;

function attentionSection(items: readonly CatalogueItem[], flagged: readonly Flagged[]) {
  if (flagged.length === 0) {
    return section(
      'No item needs attention',
      'None failed, missed a target by much, or stands out from the rest.',
      undefined,
    );
  }
  const lines = flagged
    .slice(0, MOST_LISTED)
    .map(
      ({ index, reasons }) =>
        markup`<li><b>${linkTo(items[index])}</b><span class="${reasons[0].tier < 2 ? 'tag bad' : 'tag'}">${reasons[0].tag}</span><p>${reasons.map(({ text }) => text).join(' ')}</p></li>`,
    );
  return section(
    `${counted(flagged.length, 'item')} ${flagged.length > 1 ? 'need' : 'needs'} attention`,
    flagged.length > MOST_LISTED &&
      `These are the ${MOST_LISTED} most urgent. The table of all items begins with them, and goes on with the rest.`,
    markup`<ul class="attention">${lines}</ul>`,
  );
}

function orderSection(items: readonly CatalogueItem[], whole: Figures): Content {
  const nexts = items.flatMap(({ figures }) => figures?.next ?? []);
  if (nexts.length === 0) return undefined;
  const notes = commonest(
    nexts.flatMap((next) => next.notes),
    nexts.length,
  );
  const advised = nexts.filter(({ units }) => units !== undefined);
  if (advised.length === 0) return nextCard('order', undefined, whole.noun, warnings(notes));

  const unitsOf = ({ figures }: CatalogueItem) => figures?.next?.units ?? 0;
  const orders = items.filter((item) => unitsOf(item) > 0).sort((a, b) => unitsOf(b) - unitsOf(a));
  const dates = new Set(advised.map(({ date }) => date));
  const facts = markup`<dl class="facts">
    ${fact('Units in all', quantity(sum(orders.map(unitsOf))), undefined, true)}
    ${fact('Items to order', amount(orders.length), `of ${amount(advised.length)}`)}
  </dl>`;
  const heading = orders.length > MOST_ORDERS ? 'The largest orders' : 'Item';
  const rows = orders.slice(0, MOST_ORDERS).map((item) => [linkTo(item), quantity(unitsOf(item))]);
  const list =
    rows.length > 0 &&
    table('The next orders', [{ name: heading }, { name: 'Units', numeric: true }], rows);
  const basis = markup`<p class="note">${basisOf(whole)}</p>`;
  return nextCard('order', dates.size === 1 ? advised[0].date : undefined, whole.noun, [
    markup`<div class="pair by-2"><div>${facts}${basis}</div>${list}</div>`,
    warnings(notes),
  ]);
}

/** One note for each cause, with how many items have it unless all do. */
function commonest(notes: readonly string[], items: number): string[] {
  const causes = new Map<string, { note: string; count: number }>();
  for (const note of notes) {
    const known = causes.get(causeOf(note)) ?? { note, count: 0 };
    causes.set(causeOf(note), { ...known, count: known.count + 1 });
  }
  return [...causes.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_NOTES)
    .map(({ note, count }) =>
      count >= items ? note : `For ${counted(count, 'item')}, such as this one: ${note}`,
    );
}
