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
import { Tally, type ItemRegister } from './register.js';
import type { ItemTable, OneItem } from './types.js';

export function correctAll(register: ItemRegister, tables: Iterable<ItemTable>): Tally<Correction> {
  const tally = new Tally<Correction>();
  const pooled = new Map<number, Edits>();
  let isRedated = false;
  for (const table of tables) {
    register.attempt(tally, table.name, () => {
      const id = register.started(table.name);
      const context = register.context(id);
      const edits = editRows(context, readTable(context, table));
      isRedated ||= edits.some(({ row, change }) => row.date !== change.date);
      const waits = edits.length > 0 && register.head.pool !== undefined;
      if (waits) pooled.set(id, edits);
      const isDone = waits || edits.length === 0;
      tally.done.set(
        table.name,
        isDone ? NO_CORRECTION : replayEdits(context, edits, edits[0].period),
      );
    });
  }
  for (const group of poolsOf(register, pooled.keys())) {
    const [date] = group
      .flatMap((id) => pooled.get(id) ?? [])
      .flatMap(({ row, change }) => [row.date ?? [], change.date ?? []].flat())
      .sort((a, b) => timeOf({ date: a }) - timeOf({ date: b }));
    for (const [id, correction] of relearn(register, group, date, pooled)) {
      if (pooled.has(id)) tally.done.set(register.member(id).name, correction);
    }
  }
  // A wrong year had moved the front ahead, and would leave every item behind it.
  if (isRedated) findFront(register);
  return tally;
}

/** Rebuilds a pool from a date on, and replays each item that has read it since. */
function relearn(
  register: ItemRegister,
  group: readonly number[],
  date: string,
  edits?: ReadonlyMap<number, Edits>,
): Map<number, Correction> {
  rebuild(register, group, timeOf({ date }));
  const corrections = new Map<number, Correction>();
  for (const id of group.filter((each) => register.member(each).started)) {
    const context = register.context(id);
    const [first] = since(context, context.tables.get('state'), date);
    if (first) corrections.set(id, replayEdits(context, edits?.get(id) ?? [], first.period));
  }
  return corrections;
}

export function undoAll(
  register: ItemRegister,
  { item, ...options }: UndoOptions & OneItem,
): Tally<Undone> {
  const { front, undone } = register.head;
  const isMeant = (night?: Head['undone']): boolean =>
    night !== undefined &&
    (options.period ?? night.period) === night.period &&
    !contradicts(options.date, night.date);
  if (item === undefined && !isMeant(front)) {
    if (isMeant(undone)) return new Tally();
    const last = front.date ?? `period ${front.period}`;
    throw new OrderError(`Only the last period can be taken back, which is ${last}.`);
  }
  const started = register.ids.filter((id) => register.member(id).started);
  const tally = register.each(
    item === undefined ? started : register.active(item),
    (context, id) => {
      if (item !== undefined) return undo(context, options);
      const { recorded, lastDate } = context.tables.get('state');
      const isAtFront =
        front.date === undefined
          ? recorded === front.period
          : lastDate !== undefined && !contradicts(lastDate, front.date);
      if (!isAtFront) return undefined;
      if (recorded >= firstPeriod(context)) return undo(context, {});
      return register.member(id).joined ? unjoin(register, id, context) : undefined;
    },
  );
  if (tally.done.size + tally.failed.size === 0) {
    throw new OrderError('No period is recorded, so there is nothing to take back.');
  }

  const taken = [...tally.done].filter(([, { repeated }]) => !repeated);
  const ids = taken.flatMap(([name]) => register.find(name) ?? []);
  const date = taken.at(0)?.[1].date;
  if (date !== undefined && register.head.pool !== undefined) {
    for (const id of ids) forgetLateness(register, id, timeOf({ date }));
    for (const group of poolsOf(register, ids)) relearn(register, group, date);
  }
  if (item === undefined)
    register.updateHead({ undone: { period: front.period, date: front.date } });
  findFront(register);
  return tally;
}

/** An item that joined with the period that is taken back waits for its rows again. */
function unjoin(register: ItemRegister, id: number, { tables }: Context): Undone {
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
  register.update(id, { started: undefined, joined: undefined, unpooled: undefined });
  return { period, date, dropped: [], repeated: false };
}

function forgetLateness(register: ItemRegister, id: number, from: number): void {
  const { unpooled } = register.member(id);
  if (!unpooled) return;
  const kept = unpooled.filter(([first]) => first < from);
  register.update(id, { unpooled: kept.map(([first, last]) => [first, Math.min(last, from - 1)]) });
}

/** Works out afresh how far the foremost items are, after they may have moved back. */
function findFront(register: ItemRegister): void {
  const places = register.ids
    .filter((id) => register.member(id).started)
    .map((id) => {
      const { recorded, lastDate, horizon } = register.tables(id).get('state');
      return { recorded, lastDate, last: register.tables(id).get('horizons', horizon).last };
    });
  const last = places.reduce((most, place) => Math.max(most, place.last), 0);
  register.updateHead({ front: { period: 0, last: last || register.head.front.last } });
  for (const { recorded, lastDate } of places) register.reach(recorded, lastDate);
}
