// A correction has two halves, as a pool must learn from the first before the second can run.
import { InputError, OrderError, type Row } from '@recourse/two-stage-model';
import { outdate } from './commit.js';
import { overridden, overridesOf } from './commitments.js';
import { contradicts, gap } from './dates.js';
import type { State, StoredRecord } from './documents.js';
import { matchRows, recommitted } from './match.js';
import type { Context } from './policies.js';
import { replay } from './replay.js';
import { backFrom, difference, firstPeriod, inPlaceOf, type Past } from './rows.js';
import type { Correction, Difference, Rows } from './types.js';

/** The rows that a correction has overwritten, oldest first, and how each has changed. */
export type Edits = readonly (Past & { readonly change: Difference })[];

/** Writes the right rows over the recorded ones. The store is not whole until they are replayed. */
export function editRows(context: Context, table: Rows): Edits {
  const { tables, problemAt } = context;
  const state = tables.get('state');
  const { old, fresh } = matchRows(context, state, table);
  if (!old.some(({ past }) => past)) {
    const which =
      table.period === undefined ? (old[0]?.row ?? fresh[0])?.date : `period ${table.period}`;
    throw new OrderError(
      `There is no record of ${which} to correct. "recourse live observe" makes one.`,
    );
  }
  let history: Row[] | undefined;
  const edits = old.flatMap(({ row: { committed = {}, ...given }, past }) => {
    if (!past) return [];
    const { period, record } = past;
    const row = inPlaceOf(past, problemAt(state).columns, given);
    const commitment =
      record && overridden(record.commitment, overridesOf(problemAt(record), committed));
    const isRedated =
      row.date !== undefined && (!past.row.date || contradicts(row.date, past.row.date));
    const found =
      difference(past, row) ??
      (isRedated ? `the date is ${row.date}, not ${past.row.date ?? 'left out'}` : undefined) ??
      recommitted(context, past, { ...given, committed });
    if (found === undefined) return [];
    if (isRedated) checkBetween(context, state, period, row.date);
    const date = isRedated ? row.date : past.row.date;
    if (record && commitment) {
      const { values: outcome, known, soldOut } = row;
      const told = record.told?.unasked ? { ...record.told, date, known } : record.told;
      tables.put('periods', { ...record, date, outcome, known, soldOut, commitment, told }, period);
    } else {
      history ??= [...tables.get('history')];
      history[period - firstPeriod(context) + history.length] = { ...row, date };
    }
    return { ...past, change: { period: record?.period, date, difference: found } };
  });
  if (history) tables.put('history', history);
  return edits;
}

function checkBetween(context: Context, { recorded }: State, period: number, date: string): void {
  const [before] = backFrom(context, period - 1, 1);
  const after = period < recorded ? context.tables.get('periods', period + 1).date : undefined;
  const clash = [before?.row.date, after].find(
    (other, isLater) => other !== undefined && gap(date, other) * (isLater ? -1 : 1) <= 0,
  );
  if (clash === undefined) return;
  throw new InputError(
    `Period ${period} cannot be dated ${date}, as the period next to it is ${clash}. Check the period's number.`,
  );
}

/** Plays again all from period `from`, and keeps what that and the edits have replaced. */
export function replayEdits(context: Context, edits: Edits, from: number): Correction {
  const { tables } = context;
  const { recorded } = tables.get('state');
  const edited = new Set(edits.map(({ period }) => period));
  const followers = replay(context, { from, to: recorded, edited });
  const records: StoredRecord[] = [
    ...edits.flatMap(({ record }) => record ?? []),
    ...followers.filter(({ period }) => !edited.has(period)),
  ].sort((a, b) => a.period - b.period);
  const history = edits.flatMap(({ record, row }) => (record ? [] : row));
  const advice = outdate(tables);
  const period = Math.max(from, firstPeriod(context));
  if (records.length + history.length > 0) {
    const replaced = { records, ...(history.length > 0 && { history }), advice };
    tables.log({ kind: 'correct', period, replaced });
  }
  const corrected = edits.map(({ change }) => change);
  const replayed = recorded + 1 - period;
  return { corrected, replayed, outdated: advice !== undefined, repeated: false };
}

export const NO_CORRECTION: Correction = {
  corrected: [],
  replayed: 0,
  outdated: false,
  repeated: true,
};

export function correct(context: Context, table: Rows): Correction {
  const edits = editRows(context, table);
  return edits.length > 0 ? replayEdits(context, edits, edits[0].period) : NO_CORRECTION;
}
