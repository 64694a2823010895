// The table of all items. Its rows are data, of which the page's script draws a few at a time.
import { capitalised } from '../format.js';
import { Markup, markup } from '../html.js';
import { section } from '../page.js';
import { coverOf, unmetShare, wasteShare, type Figures } from '../run/figures.js';
import { gainOver, objectiveName } from '../run/run.js';
import { coverName } from '../run/tiles.js';
import type { Flagged } from './attention.js';
import type { CatalogueItem } from './item.js';
import type { TableData, TableRow } from './script.js';
import { rivalIn } from './totals.js';

const MOST_DECIMALS = 6;

interface Column {
  readonly name: string;
  readonly isShare?: boolean;
  readonly read: (figures: Figures) => number | undefined;
}

function columnsOf(whole: Figures): Column[] {
  const saving = (own: Figures) => {
    const theirs = rivalIn(own, whole)?.objective;
    return theirs ? gainOver(own, own.objective, theirs) / Math.abs(theirs) : undefined;
  };
  const all: (Column | false)[] = [
    { name: 'Next order', read: ({ next }) => next?.units },
    { name: 'Demand', read: ({ books }) => books?.demand },
    {
      name: whole.waits ? 'Not on time' : 'Unmet',
      isShare: true,
      read: ({ books }) => books && unmetShare(books),
    },
    whole.spoils === true && {
      name: 'Waste',
      isShare: true,
      read: ({ books }) => books && wasteShare(books),
    },
    whole.hasStock && {
      name: coverName(whole.days),
      read: ({ books, days }) => books && coverOf(books, days),
    },
    whole.targets > 0 && {
      name: 'Targets missed',
      read: ({ missed }) => missed,
    },
    {
      name: capitalised(objectiveName(whole)),
      read: ({ objective }) => objective,
    },
    { name: whole.sense === 'maximize' ? 'Gain' : 'Saving', isShare: true, read: saving },
  ];
  return all.filter((column) => column !== false);
}

export function itemSection(
  items: readonly CatalogueItem[],
  flagged: readonly Flagged[],
  whole?: Figures,
): Markup {
  const columns = (whole ? columnsOf(whole) : []).filter(({ read }) =>
    items.some(({ figures }) => figures && read(figures) !== undefined),
  );
  const tags = new Map(
    flagged.map(({ index, reasons }) => [index, reasons.map(({ tag }) => tag).join(', ')]),
  );
  const rows = [...new Set([...tags.keys(), ...items.keys()])].map((index): TableRow => {
    const { name, figures, folder = false } = items[index];
    const values = columns.map(({ read }) => shortened(figures && read(figures)));
    return [name, tags.get(index) ?? '', folder === name || folder, ...values];
  });
  const data: TableData = { formats: columns.map((column) => formatOf(column, items)), rows };
  // With no "<" in it, no name can end the element.
  const json = new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'));
  const heads = columns.map(
    ({ name }) => markup`<th scope="col" class="number"><button>${name}</button></th>`,
  );
  return section(
    'All items',
    'Choose a heading to sort by it.',
    markup`<noscript><p class="warning">This table needs JavaScript.</p></noscript>
      <div class="controls">
        <input id="search" type="search" aria-label="Search the items" placeholder="Search the items">
        <label${flagged.length === 0 && markup` hidden`}><input id="urgent" type="checkbox"> Only those that need attention</label>
      </div>
      <div class="scroll" role="group" tabindex="0" aria-label="All items"><table id="items"${flagged.length === 0 && markup` class="calm"`}>
        <thead><tr>
          <th scope="col"><button>Item</button></th>
          <th scope="col" aria-sort="ascending"><button>Attention</button></th>
          ${heads}
        </tr></thead>
        <tbody></tbody>
      </table></div>
      <div class="controls">
        <button id="previous">Previous</button><button id="next">Next</button>
        <span id="count" role="status"></span>
      </div>
      <script id="rows" type="application/json">${json}</script>`,
  );
}

/** The same decimals all down a column: enough for three digits of its median, and none if all are whole. */
function formatOf(
  { read, isShare }: Column,
  items: readonly CatalogueItem[],
): Intl.NumberFormatOptions {
  const sizes = items.flatMap(({ figures }) => Math.abs((figures && read(figures)) ?? 0) || []);
  const median = sizes.sort((a, b) => a - b)[sizes.length >> 1];
  const needed = sizes.every(Number.isInteger) ? 0 : 2 - Math.floor(Math.log10(median));
  const digits = isShare ? 1 : Math.min(MOST_DECIMALS, Math.max(0, needed));
  return {
    style: isShare ? 'percent' : 'decimal',
    signDisplay: 'negative',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  };
}

/** No more digits than are shown, which halves the size of a large page. */
const shortened = (value?: number): number | null =>
  value === undefined
    ? null
    : Math.abs(value) >= 1e4
      ? Math.round(value)
      : Number(value.toPrecision(6));
