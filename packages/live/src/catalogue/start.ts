// How items enter a catalogue: when it is made, or later.
import { InputError, type Preview, type Row } from '@recourse/two-stage-model';
import { begin, layOut } from '../begin.js';
import { feed, poolsOf, timeOf } from './pools.js';
import { Tally, type ItemRegister } from './register.js';
import type { CatalogueOptions, ItemTable } from './types.js';

/** The id of a table's item, which is listed first if it is new. */
export function enrol(register: ItemRegister, { name, values, listing }: ItemTable): number {
  let id = register.find(name);
  if (id === undefined) {
    if (!listing) throw new InputError('The item is new, and has no model.');
    id = register.list(name, listing());
  }
  if (values && !register.member(id).values) register.update(id, { values });
  return id;
}

/** An item's first period is the catalogue's next, and its horizon ends with the others'. */
export function layOutItem(register: ItemRegister, id: number, history: readonly Row[]): void {
  const { front, horizon, pool } = register.head;
  if (pool !== undefined && history.length > 0) timeOf(history[0]);
  const last = front.last > front.period ? front.last : front.period + horizon;
  layOut(register.context(id), { first: front.period + 1, last, history });
}

export function beginItem(register: ItemRegister, id: number, future?: readonly Preview[]): void {
  const context = register.context(id);
  begin(context, future);
  const { recorded, lastDate } = context.tables.get('state');
  register.update(id, { started: true });
  register.reach(recorded, lastDate);
}

/** Fills a new catalogue. Each history goes to the file at once, so memory holds one at a time. */
export function startAll(
  register: ItemRegister,
  { history, listings }: CatalogueOptions,
): Tally<number> {
  const tally = new Tally<number>();
  const starting = new Map<number, { rows: number; future?: readonly Preview[] }>();
  const unread = (name: string): ItemTable => ({ name, read: () => ({ rows: [] }) });
  for (const table of history ?? listings.names.map(unread)) {
    const { name, read, listing = () => listings.listingOf(name) } = table;
    const id = register.noting(tally, name, () => enrol(register, { ...table, listing }));
    if (id === undefined) continue;
    register.attempt(tally, name, () => {
      const { rows, future } = read(register.context(id).problemAt({}), () => []);
      layOutItem(register, id, rows);
      starting.set(id, { rows: rows.length, future });
    });
  }
  for (const name of listings.names) {
    if (register.find(name) !== undefined || tally.failed.has(name)) continue;
    register.noting(tally, name, () => register.list(name, listings.listingOf(name)));
  }
  for (const group of poolsOf(register, starting.keys())) {
    feed(register, group, (id) => (starting.has(id) ? register.tables(id).get('history') : []));
  }
  for (const [id, { rows, future }] of starting) {
    const { name } = register.member(id);
    register.attempt(tally, name, () => {
      beginItem(register, id, future);
      tally.done.set(name, rows);
    });
  }
  return tally;
}
