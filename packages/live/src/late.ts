// A row that comes after later ones, or after a later count, takes its place among them.
import type { Vector } from '@recourse/two-stage-model';
import { CALENDAR_ROWS, hasRoomFor } from './calendar.js';
import { outdate } from './commit.js';
import { overridden, overridesOf, UNADVISED, UNASKED, variableNames } from './commitments.js';
import { gap } from './dates.js';
import type { Event, State, StoredRecord, Told } from './documents.js';
import type { Context } from './policies.js';
import { renamed } from './records.js';
import { factsOf, replay } from './replay.js';
import { firstPeriod, lastRows, seenAs, since } from './rows.js';
import type { Facts } from './session.js';
import { isSame } from './tables.js';
import type { Observation } from './types.js';

export type DatedRow = Observation & { readonly date: string };

/** An order that was advised, and what was made of it. */
interface Order {
  readonly told: Told;
  readonly advised: Vector;
  readonly commitment: Vector;
}

const LATE = 'it came late. The periods after it are numbered on by one, and worked out again.';

const isAfter = (date: string | undefined, row: DatedRow): boolean =>
  date !== undefined && gap(date, row.date) > 0;

/** Whether a row that the store has gone past is one of the periods that it skipped. */
export function wasSkipped(context: Context, state: State, row: DatedRow): boolean {
  const next = since(context, state, row.date).at(0)?.record;
  if (!next) return false;
  // A first order that was given a date says when the store began.
  const { told } = next;
  if (next.period === firstPeriod(context) && !told?.unasked && isAfter(told?.date, row))
    return false;
  return hasRoomFor(lastRows(context, { ...state, recorded: next.period - 1 }, CALENDAR_ROWS), row);
}

/**
 * Records a row in its place, and gives its period. Every order stays on the day on which it was
 * placed, and only those that were assumed are worked out again.
 */
export function placeLate(context: Context, late: DatedRow, isLeftOut = false): number {
  const { tables, problemAt } = context;
  const state = tables.get('state');
  const period = since(context, state, late.date).at(0)?.period ?? state.recorded + 1;
  const later = tables.between('periods', period, state.recorded);
  const [next, pending] = [later.at(0), tables.find('pending')];
  const problem = problemAt(next ?? state);
  const names = variableNames(problem);
  const nothing = (date?: string): Order => {
    const none = names.map(() => 0);
    return { told: { date }, advised: none, commitment: none };
  };

  // Advice that was asked for before the gap was recorded with the row that ended it.
  const waiting = next
    ? { ...next, told: next.told ?? { date: next.date } }
    : pending && { ...pending, advised: pending.commitment };
  const asked = problem.dynamics && !waiting?.told.unasked ? waiting : undefined;
  const moved = asked && !isAfter(asked.told.date, late) ? asked : undefined;
  const counts = shiftEvents(context, period, late);
  const counted = counts.at(0)?.ordered;
  const found = counted && !isAfter(counted.date, late) ? counted : undefined;
  const amounts = found && renamed(Object.values(found.amounts), Object.keys(found.amounts), names);
  const placed: Order | undefined =
    moved ?? (amounts && { told: { date: found.date }, advised: amounts, commitment: amounts });
  const order = placed ?? (asked || isLeftOut ? nothing(late.date) : undefined);

  const { committed = {}, ...given } = late;
  const overrides = overridesOf(problem, committed);
  const assumed = placed || overrides.size >= names.length ? [] : [order ? UNADVISED : UNASKED];
  const facts = new Map<number, Facts>();
  facts.set(period, {
    row: seenAs(problem.columns, { period, columns: problemAt(state).columns, row: given }),
    told: order?.told ?? { date: late.date, known: late.known, unasked: true },
    advised: order?.advised,
    committed: (advised) => overridden(order?.commitment ?? advised, overrides),
    warnings: (own) => [...own, ...assumed, ...(next ? [LATE] : [])],
  });
  for (const record of later) {
    const own = factsOf(record === next && moved ? { ...record, ...nothing(record.date) } : record);
    facts.set(record.period + 1, {
      ...own,
      ...(wasAssumed(record) && { advised: undefined, committed: (advised) => advised }),
      // What it said of the gap before it no longer holds.
      ...(record === next && {
        warnings: (fresh) => [
          ...fresh,
          ...(moved
            ? [UNADVISED]
            : record.warnings.filter((text) => [UNASKED, UNADVISED].includes(text))),
        ],
      }),
    });
  }
  if (moved && !next) tables.remove('pending', 1, 1);
  // A checkpoint comes after its period's events, and so may hold a count that has just moved.
  if (counts.length > 0) tables.remove('checkpoints', period);
  replay(context, { from: period, to: state.recorded + 1, facts });
  const advice = outdate(tables);
  if (next) tables.log({ kind: 'correct', period, replaced: { records: later, advice } });
  return period;
}

const wasAssumed = ({ warnings, commitment, advised }: StoredRecord): boolean =>
  warnings.includes(UNASKED) && isSame(commitment, advised);

/**
 * Makes room for a period among the events. Each stays with the row that it came before, but for a
 * renewal, which keeps its number. Gives the counts that have moved to after the new row.
 */
function shiftEvents({ tables }: Context, period: number, late: DatedRow) {
  const last = tables.get('state').recorded + 1;
  const lists = Array.from(
    { length: last + 1 - period },
    (_, t) => tables.find('events', period + t) ?? [],
  );
  const counts = lists[0].flatMap((event) =>
    event.kind === 'count' && isAfter(event.date, late) ? event : [],
  );
  const isRenewal = ({ kind }: Event): boolean => kind === 'renew';
  const shifted: (readonly Event[])[] = [
    lists[0].filter((event) => !counts.some((count) => count === event)),
    counts.map((count) =>
      isAfter(count.ordered?.date, late) ? count : { ...count, ordered: undefined },
    ),
    ...lists.slice(1).map((events) => events.filter((event) => !isRenewal(event))),
  ];
  tables.remove('events', period);
  shifted.forEach((events, t) => {
    const all = [...(t > 0 ? (lists.at(t)?.filter(isRenewal) ?? []) : []), ...events];
    if (all.length > 0) tables.put('events', all, period + t);
  });
  return counts;
}
