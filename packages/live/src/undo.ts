import { OrderError } from '@recourse/two-stage-model';
import { amendTo } from './amend.js';
import { advise, holdAdvice, outdate } from './commit.js';
import { checkDate, contradicts } from './dates.js';
import type { Event, StoredRecord } from './documents.js';
import { checkPeriod } from './order.js';
import type { Context } from './policies.js';
import { replay } from './replay.js';
import { firstPeriod } from './rows.js';
import { isSame } from './tables.js';
import type { Undone, UndoOptions } from './types.js';

/** Takes back the last period, with the counts, the known values and any renewal that followed it. */
export function undo(context: Context, options: UndoOptions): Undone {
  const { tables } = context;
  const state = tables.get('state');
  const period = state.recorded;
  const record = period < firstPeriod(context) ? undefined : tables.get('periods', period);
  if (!record || !isMeant(record, options)) return repeatOf(context, options, record);

  const events = tables.find('events', period + 1) ?? [];
  const isRenewed = events.some(({ kind }) => kind === 'renew');
  const predictions = isRenewed ? tables.find('predictions', state.horizon) : undefined;
  const advice = tables.find('pending');
  tables.log({
    kind: 'undo',
    period,
    replaced: { records: [record], events, advice, predictions },
  });
  tables.remove('periods', period);
  tables.remove('events', period + 1);
  holdAdvice(tables, state);
  if (isRenewed) {
    for (const table of ['horizons', 'predictions'] as const) tables.remove(table, state.horizon);
    const { first, last, predicted } = tables.get('horizons', state.horizon - 1);
    tables.put('horizons', { first, last, predicted }, state.horizon - 1);
  }
  replay(context, { from: period, to: period - 1 });

  const { told = { date: record.date }, advised } = record;
  if (!told.unasked) {
    const now = advise(context, tables.get('state'), told);
    const stands = isSame(now.commitment, advised);
    tables.put('pending', stands ? now : { commitment: advised, date: now.date, told });
    if (!stands) outdate(tables);
  }
  // An amendment says how things are now, so it stays when the row before it is taken back.
  if (events.some(({ kind }) => kind === 'amend')) amendTo(context, state.settings ?? 1);
  return { period, date: record.date, dropped: droppedIn(events), repeated: false };
}

const droppedIn = (events: readonly Event[]): Undone['dropped'] =>
  (['count', 'renew'] as const).filter((name) => events.some(({ kind }) => kind === name));

function isMeant(record: StoredRecord, { period, date }: UndoOptions): boolean {
  if (period !== undefined) checkPeriod(period);
  checkDate(date);
  const hasDate = date === undefined || (record.date && !contradicts(date, record.date));
  return (period ?? record.period) === record.period && Boolean(hasDate);
}

/** A period that is named, and that has been taken back already, is not an error. */
function repeatOf({ tables }: Context, options: UndoOptions, last?: StoredRecord): Undone {
  const { replaced } = tables.all('changes').findLast(({ kind }) => kind === 'undo') ?? {};
  const undone = replaced?.records?.[0];
  const isNamed = options.period !== undefined || options.date !== undefined;
  if (isNamed && undone && undone.period > (last?.period ?? 0) && isMeant(undone, options)) {
    const dropped = droppedIn(replaced.events ?? []);
    return { period: undone.period, date: undone.date, dropped, repeated: true };
  }
  if (!last) throw new OrderError('No period is recorded, so there is nothing to take back.');
  throw new OrderError(
    `Only the last period can be taken back, which is ${last.period}${last.date ? ` (${last.date})` : ''}. ` +
      '"recourse live correct" replaces an earlier one.',
  );
}
