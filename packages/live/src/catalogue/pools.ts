// A pool learns each period once, from the rows that are there when the period is first observed.
import { advancePool } from '@recourse/backtest';
import { emptyPool, type Pool } from '@recourse/forecast';
import { InputError, readDate, type Row } from '@recourse/two-stage-model';
import type { Documents } from '../documents.js';
import { backFrom, seenAs } from '../rows.js';
import { CHECKPOINT_EVERY } from '../session.js';
import type { ItemRegister } from './register.js';

/** The ids in `pools`: the pool as it is, and its two checkpoints. Its first item keeps them. */
const [CURRENT, LATEST, EARLIER] = [1, 2, 3];

export function timeOf({ date }: Pick<Row, 'date'>): number {
  if (date !== undefined) return readDate(date).instant;
  throw new InputError('A pool needs dates to tell which rows are of the same period. Add them.');
}

const endOf = ({ lessons }: Pool): number => lessons.at(-1)?.time ?? -Infinity;

/** The pools that some items belong to, each as its members. */
export const poolsOf = (register: ItemRegister, ids: Iterable<number>): (readonly number[])[] =>
  register.head.pool === undefined
    ? []
    : [...new Set(Array.from(ids, (id) => register.groupOf(id)))];

/**
 * Teaches a pool its items' new rows. Those of periods that it has seen come too late: they are noted,
 * so that a rebuilt pool leaves them out as well. Gives the items that had any.
 */
export function feed(
  register: ItemRegister,
  group: readonly number[],
  rowsOf: (id: number) => readonly Row[],
): number[] {
  const current = register.tables(group[0]).find('pools', CURRENT) ?? { pool: emptyPool };
  const end = endOf(current.pool);
  const late: number[] = [];
  advance(register, group, current, (id) => {
    const rows = rowsOf(id);
    const count =
      rows.length > 0 && timeOf(rows[0]) <= end
        ? rows.findLastIndex((row) => timeOf(row) <= end) + 1
        : 0;
    if (count === 0) return rows;
    leaveUnpooled(register, id, rows.slice(0, count));
    late.push(id);
    return rows.slice(count);
  });
  return late;
}

/** Notes a run of an item's rows that its pool goes on without. */
export function leaveUnpooled(
  register: ItemRegister,
  id: number,
  rows: readonly Pick<Row, 'date'>[],
): void {
  const { unpooled = [] } = register.member(id);
  register.update(id, {
    unpooled: [...unpooled, [timeOf(rows[0]), timeOf(rows[rows.length - 1])]],
  });
}

/** Learns again, from the last checkpoint before `time`, the rows that the store has now. */
export function rebuild(register: ItemRegister, group: readonly number[], time: number): void {
  const tables = register.tables(group[0]);
  const [start = { pool: emptyPool }, earlier] = [LATEST, EARLIER]
    .flatMap((id) => tables.find('pools', id) ?? [])
    .filter(({ pool }) => endOf(pool) < time);
  tables.remove('pools');
  if (earlier) tables.put('pools', earlier, LATEST);
  tables.put('pools', start, CURRENT);
  register.shared.delete(group[0]);
  advance(register, group, start, (id) => pooledRows(register, id, endOf(start.pool)));
}

function advance(
  register: ItemRegister,
  group: readonly number[],
  { pool: start, age = Infinity }: Documents['pools'],
  rowsOf: (id: number) => readonly Row[],
): void {
  function* items(): Iterable<readonly Row[]> {
    for (const id of group) yield rowsOf(id);
  }
  const { pool, shared } = advancePool(start, items(), { holidays: register.tools.holidays });
  if (pool === start) return;
  const tables = register.tables(group[0]);
  const isDue = age >= CHECKPOINT_EVERY;
  if (isDue) {
    const latest = tables.find('pools', LATEST);
    if (latest) tables.put('pools', latest, EARLIER);
    tables.put('pools', { pool: start }, LATEST);
  }
  const learnt = shared.lessons.length - start.lessons.length;
  // A pool that has just learnt the history is worth a checkpoint, however short that was.
  const since = start.lessons.length === 0 ? undefined : (isDue ? 0 : age) + learnt;
  tables.put('pools', { pool, age: since }, CURRENT);
  register.shared.set(group[0], shared);
}

/** With sales only, a pool has the first history alone, as it does in a backtest. */
function pooledRows(register: ItemRegister, id: number, after: number): Row[] {
  const { started, joined, unpooled = [] } = register.member(id);
  const { salesOnly } = register.head;
  if (!started || (salesOnly && joined)) return [];
  const context = register.context(id);
  const rows: Row[] = [];
  for (const past of backFrom(context, context.tables.get('state').recorded)) {
    const time = timeOf(past.row);
    if (time <= after) break;
    const isLeftOut = unpooled.some(([first, last]) => first <= time && time <= last);
    if (!isLeftOut && !(salesOnly && past.record)) rows.push(seenAs(past.columns, past));
  }
  return rows.reverse();
}
