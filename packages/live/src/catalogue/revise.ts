// Putting a catalogue's past right. What a pool has learnt from a wrong row must go as well.
import { OrderError } from '@recourse/two-stage-model';
import { editRows, NO_CORRECTION, replayEdits, type Edits } from '../correct.js';
import { contradicts } from '../dates.js';
import type { Head } from '../documents.js';
import type { Context } from '../policies.js';
import { firstPeriod, since } from '../rows.js';
import type { Correction, Undone, UndoOptions } from '../types.js';
import { undo } from '../undo.js';
import { readTable } from './observe.js';
import { poolsOf, rebuild, timeOf } from './pools.js';
import { Tally, type Roster } from './roster.js';
import type { ItemTable, OneItem } from './types.js';

export function correctAll(roster: Roster, tables: Iterable<ItemTable>): Tally<Correction> {
  const tally = new Tally<Correction>();
  const pooled = new Map<number, Edits>();
  let isRedated = false;
  for (const table of tables) {
    roster.attempt(tally, table.name, () => {
      const id = roster.started(table.name);
      const context = roster.context(id);
      const edits = editRows(context, readTable(context, table));
      isRedated ||= edits.some(({ row, change }) => row.date !== change.date);
      const waits = edits.length > 0 && roster.head.pool !== undefined;
      if (waits) pooled.set(id, edits);
      const isDone = waits || edits.length === 0;
      tally.done.set(
        table.name,
        isDone ? NO_CORRECTION : replayEdits(context, edits, edits[0].period),
      );
    });
  }
  for (const group of poolsOf(roster, pooled.keys())) {
    const [date] = group
      .flatMap((id) => pooled.get(id) ?? [])
      .flatMap(({ row, change }) => [row.date ?? [], change.date ?? []].flat())
      .sort((a, b) => timeOf({ date: a }) - timeOf({ date: b }));
    for (const [id, correction] of relearn(roster, group, date, pooled)) {
      if (pooled.has(id)) tally.done.set(roster.member(id).name, correction);
    }
  }
  // A wrong year had moved the front ahead, and would leave every item behind it.
  if (isRedated) findFront(roster);
  return tally;
}

/** Rebuilds a pool from a date on, and replays each item that has read it since. */
function relearn(
  roster: Roster,
  group: readonly number[],
  date: string,
  edits?: ReadonlyMap<number, Edits>,
): Map<number, Correction> {
  rebuild(roster, group, timeOf({ date }));
  const corrections = new Map<number, Correction>();
  for (const id of group.filter((each) => roster.member(each).started)) {
    const context = roster.context(id);
    const [first] = since(context, context.tables.get('state'), date);
    if (first) corrections.set(id, replayEdits(context, edits?.get(id) ?? [], first.period));
  }
  return corrections;
}

export function undoAll(
  roster: Roster,
  { item, ...options }: UndoOptions & OneItem,
): Tally<Undone> {
  const { front, undone } = roster.head;
  const isMeant = (night?: Head['undone']): boolean =>
    night !== undefined &&
    (options.period ?? night.period) === night.period &&
    !contradicts(options.date, night.date);
  if (item === undefined && !isMeant(front)) {
    if (isMeant(undone)) return new Tally();
    const last = front.date ?? `period ${front.period}`;
    throw new OrderError(`Only the last period can be taken back, which is ${last}.`);
  }
  const started = roster.ids.filter((id) => roster.member(id).started);
  const tally = roster.each(item === undefined ? started : roster.active(item), (context, id) => {
    if (item !== undefined) return undo(context, options);
    const { recorded, lastDate } = context.tables.get('state');
    const isAtFront =
      front.date === undefined
        ? recorded === front.period
        : lastDate !== undefined && !contradicts(lastDate, front.date);
    if (!isAtFront) return undefined;
    if (recorded >= firstPeriod(context)) return undo(context, {});
    return roster.member(id).joined ? unjoin(roster, id, context) : undefined;
  });
  if (tally.done.size + tally.failed.size === 0) {
    throw new OrderError('No period is recorded, so there is nothing to take back.');
  }

  const taken = [...tally.done].filter(([, { repeated }]) => !repeated);
  const ids = taken.flatMap(([name]) => roster.find(name) ?? []);
  const date = taken.at(0)?.[1].date;
  if (date !== undefined && roster.head.pool !== undefined) {
    for (const id of ids) forgetLateness(roster, id, timeOf({ date }));
    for (const group of poolsOf(roster, ids)) relearn(roster, group, date);
  }
  if (item === undefined) roster.updateHead({ undone: { period: front.period, date: front.date } });
  findFront(roster);
  return tally;
}

/** An item that joined with the period that is taken back waits for its rows again. */
function unjoin(roster: Roster, id: number, { tables }: Context): Undone {
  const { recorded: period, lastDate: date, settings } = tables.get('state');
  const events = tables.all('events').flat();
  const replaced = { history: tables.get('history'), events, advice: tables.find('pending') };
  tables.log({ kind: 'undo', period, replaced });
  tables.put('settings', tables.get('settings', settings));
  tables.remove('settings', 2);
  for (const table of [
    'history',
    'horizons',
    'state',
    'events',
    'pending',
    'checkpoints',
  ] as const) {
    tables.remove(table);
  }
  roster.update(id, { started: undefined, joined: undefined, unpooled: undefined });
  return { period, date, dropped: [], repeated: false };
}

function forgetLateness(roster: Roster, id: number, from: number): void {
  const { unpooled } = roster.member(id);
  if (!unpooled) return;
  const kept = unpooled.filter(([first]) => first < from);
  roster.update(id, { unpooled: kept.map(([first, last]) => [first, Math.min(last, from - 1)]) });
}

/** Works out afresh how far the foremost items are, after they may have moved back. */
function findFront(roster: Roster): void {
  const places = roster.ids
    .filter((id) => roster.member(id).started)
    .map((id) => {
      const { recorded, lastDate, horizon } = roster.tables(id).get('state');
      return { recorded, lastDate, last: roster.tables(id).get('horizons', horizon).last };
    });
  const last = places.reduce((most, place) => Math.max(most, place.last), 0);
  roster.updateHead({ front: { period: 0, last: last || roster.head.front.last } });
  for (const { recorded, lastDate } of places) roster.reach(recorded, lastDate);
}
