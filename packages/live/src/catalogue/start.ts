// How items enter a catalogue: when it is made, or later.
import { InputError, type Preview, type Row } from '@recourse/two-stage-model';
import { begin, layOut } from '../begin.js';
import { feed, poolsOf, timeOf } from './pools.js';
import { Tally, type Roster } from './roster.js';
import type { CatalogueOptions, ItemTable } from './types.js';

/** The id of a table's item, which is listed first if it is new. */
export function enrol(roster: Roster, { name, values, listing }: ItemTable): number {
  let id = roster.find(name);
  if (id === undefined) {
    if (!listing) throw new InputError('The item is new, and has no model.');
    id = roster.list(name, listing());
  }
  if (values && !roster.member(id).values) roster.update(id, { values });
  return id;
}

/** An item's first period is the catalogue's next, and its horizon ends with the others'. */
export function layOutItem(roster: Roster, id: number, history: readonly Row[]): void {
  const { front, horizon, pool } = roster.head;
  if (pool !== undefined && history.length > 0) timeOf(history[0]);
  const last = front.last > front.period ? front.last : front.period + horizon;
  layOut(roster.context(id), { first: front.period + 1, last, history });
}

export function beginItem(roster: Roster, id: number, future?: readonly Preview[]): void {
  const context = roster.context(id);
  begin(context, future);
  const { recorded, lastDate } = context.tables.get('state');
  roster.update(id, { started: true });
  roster.reach(recorded, lastDate);
}

/** Fills a new catalogue. Each history goes to the file at once, so memory holds one at a time. */
export function startAll(roster: Roster, { history, listings }: CatalogueOptions): Tally<number> {
  const tally = new Tally<number>();
  const starting = new Map<number, { rows: number; future?: readonly Preview[] }>();
  const unread = (name: string): ItemTable => ({ name, read: () => ({ rows: [] }) });
  for (const table of history ?? listings.names.map(unread)) {
    const { name, read, listing = () => listings.listingOf(name) } = table;
    const id = roster.noting(tally, name, () => enrol(roster, { ...table, listing }));
    if (id === undefined) continue;
    roster.attempt(tally, name, () => {
      const { rows, future } = read(roster.context(id).problemAt({}), () => []);
      layOutItem(roster, id, rows);
      starting.set(id, { rows: rows.length, future });
    });
  }
  for (const name of listings.names) {
    if (roster.find(name) !== undefined || tally.failed.has(name)) continue;
    roster.noting(tally, name, () => roster.list(name, listings.listingOf(name)));
  }
  for (const group of poolsOf(roster, starting.keys())) {
    feed(roster, group, (id) => (starting.has(id) ? roster.tables(id).get('history') : []));
  }
  for (const [id, { rows, future }] of starting) {
    const { name } = roster.member(id);
    roster.attempt(tally, name, () => {
      beginItem(roster, id, future);
      tally.done.set(name, rows);
    });
  }
  return tally;
}
