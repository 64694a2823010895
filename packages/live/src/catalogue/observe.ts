// Records a table for a whole catalogue.
import type { Row } from '@recourse/two-stage-model';
import { gap } from '../dates.js';
import { sortRows, type Sorted } from '../match.js';
import { recordRows } from '../observe.js';
import type { Context } from '../policies.js';
import { lastRows } from '../rows.js';
import type { Rows } from '../types.js';
import { dateOpenings, unadvisedDates } from './behind.js';
import { feed, leaveUnpooled, poolsOf, timeOf } from './pools.js';
import { Tally, type ItemRegister } from './register.js';
import { beginItem, enrol, layOutItem } from './start.js';
import { refuseStrays, type News } from './strays.js';
import type { ItemBatch, ItemTable } from './types.js';

const NOTHING = { recorded: 0, skipped: 0, changed: [], beyond: 0, warnings: [] };
const LEFT = { text: 'it has left the catalogue, so its rows are not recorded.' };
const LATE = { text: 'its pool had already learnt that period, and goes on without this row.' };

export function observeAll(
  register: ItemRegister,
  tables: Iterable<ItemTable>,
  absentIsZero = false,
): Tally<ItemBatch> {
  const tally = new Tally<ItemBatch>();
  // 1. Read each item's table, and keep its new rows.
  const news = readAll(register, tables, tally);
  refuseStrays(register, news, tally);
  if (absentIsZero) addZeros(register, news, tally);
  dateOpenings(register, news);

  // 2. A pool learns a period before its items do, or they would take its surge for their own.
  const late = new Set(
    poolsOf(register, register.head.salesOnly ? [] : news.keys()).flatMap((group) =>
      feed(register, group, (id) => rowsDue(register, id, news.get(id))),
    ),
  );

  // 3. Record the rows. New items come last, as they start from where the others then are.
  const isNew = (id: number): boolean => !register.member(id).started;
  for (const [id, sorted] of [...news].sort(([a], [b]) => Number(isNew(a)) - Number(isNew(b)))) {
    const { name } = register.member(id);
    const batch = register.attempt(tally, name, () =>
      isNew(id) ? join(register, id, sorted) : record(register, id, sorted, late.has(id)),
    );
    if (batch) tally.done.set(name, batch);
  }
  return tally;
}

/** An item's table, in the order of its model's columns. */
export function readTable(context: Context, { read }: ItemTable): Rows {
  const { tables, problemAt } = context;
  const state = tables.ids('state').length > 0 ? tables.get('state') : undefined;
  return read(problemAt(state ?? {}), (count) => (state ? lastRows(context, state, count) : []));
}

function readAll(register: ItemRegister, tables: Iterable<ItemTable>, tally: Tally<ItemBatch>) {
  const news = new Map<number, News>();
  // Where nothing has started, there is no "now" that a row could be the history of.
  const isEmpty = register.active().length === 0;
  for (const table of tables) {
    register.noting(tally, table.name, () => {
      const id = enrol(register, table);
      if (register.member(id).left)
        return tally.done.set(table.name, { ...NOTHING, warnings: [LEFT] });
      const context = register.context(id);
      const rows = readTable(context, table);
      if (register.head.pool !== undefined) rows.rows.forEach(timeOf);
      if (isEmpty && !register.member(id).started) {
        layOutItem(register, id, []);
        beginItem(register, id);
      }
      const end = rows.rows.at(-1)?.date;
      const whole = { fresh: rows.rows, future: rows.future, skipped: 0, changed: [], end };
      if (!register.member(id).started) return news.set(id, whole);
      register.renewIfDue(context);
      return news.set(id, { ...sortRows(context, rows), end });
    });
  }
  return news;
}

/** A log of sales has no row for an item that sold nothing. */
function addZeros(
  register: ItemRegister,
  news: Map<number, Sorted>,
  tally: Tally<ItemBatch>,
): void {
  const dates = new Set<string>();
  for (const { fresh } of news.values()) for (const { date } of fresh) if (date) dates.add(date);
  const periods = [...dates].sort(gap);
  for (const id of register.active()) {
    if (news.has(id) || tally.failed.has(register.member(id).name)) continue;
    const context = register.context(id);
    const state = context.tables.get('state');
    const values = context.problemAt(state).columns.map(() => 0);
    const known = lastRows(context, state, 1).at(0)?.known;
    const fresh = periods
      .filter((date) => state.lastDate === undefined || gap(date, state.lastDate) > 0)
      .map((date) => ({ date, values, known }));
    if (fresh.length === 0) continue;
    register.renewIfDue(context);
    news.set(id, { fresh, skipped: 0, changed: [] });
  }
}

/** The rows that will be recorded. The pool must not learn those past the horizon's end yet. */
function rowsDue(register: ItemRegister, id: number, sorted?: Sorted): readonly Row[] {
  const { fresh: rows = [], late = [] } = sorted ?? {};
  if (rows.length === 0 || !register.member(id).started) return rows;
  const tables = register.tables(id);
  const { horizon, recorded } = tables.get('state');
  return rows.slice(0, Math.max(0, tables.get('horizons', horizon).last - recorded - late.length));
}

function record(register: ItemRegister, id: number, sorted: Sorted, isLate: boolean): ItemBatch {
  const context = register.context(id);
  const unadvised = unadvisedDates(register.member(id), context, sorted.fresh);
  const { records, ...rest } = recordRows(context, { ...sorted, unadvised });
  const [latest, { recorded, lastDate }] = [records.at(-1), context.tables.get('state')];
  if (latest) register.reach(recorded, lastDate);
  const unpooled =
    register.head.pool === undefined ? [] : records.slice(0, sorted.late?.length ?? 0);
  for (const { date } of unpooled) leaveUnpooled(register, id, [{ date }]);
  const warnings = records.flatMap(({ period, warnings }) =>
    warnings.map((text) => ({ period, text })),
  );
  return {
    ...rest,
    recorded: records.length,
    latest,
    warnings: [...warnings, ...(isLate || unpooled.length > 0 ? [LATE] : [])],
  };
}

function join(register: ItemRegister, id: number, { fresh, future }: Sorted): ItemBatch {
  layOutItem(register, id, fresh);
  beginItem(register, id, future);
  register.update(id, { joined: true });
  return { ...NOTHING, joined: true };
}
