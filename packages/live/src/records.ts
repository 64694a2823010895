import { decisionsHeader, decisionsLine } from '@recourse/formats';
import type { Row } from '@recourse/two-stage-model';
import type { Database } from './database.js';
import { inFull } from './dates.js';
import type { State, StoredRecord } from './documents.js';
import type { Context } from './policies.js';

const BATCH = 500;

const stateOf = (database: Database): State => database.read(() => database.get('state'));

const between = (database: Database, first: number, last: number): StoredRecord[] =>
  Array.from({ length: last - first + 1 }, (_, i) => database.get('periods', first + i));

/** Records never change, so short transactions agree, and a slow reader holds up no step. */
export function* records(database: Database, { recorded } = stateOf(database)) {
  for (let first = 1; first <= recorded; first += BATCH) {
    yield* database.read(() => between(database, first, Math.min(recorded, first + BATCH - 1)));
  }
}

export function* decisions({ database, problem }: Context): Generator<string, void> {
  const state = stateOf(database);
  yield decisionsHeader(problem, { dated: state.dates !== undefined });
  for (const record of records(database, state)) {
    // A row alone cannot show that its midnight is a time of day, as a whole table does.
    const date = record.date && state.dates === 'times' ? inFull(record.date) : record.date;
    yield decisionsLine({ ...record, date: state.dates && (date ?? '') });
  }
}

export function rowsBefore(database: Database, period: number, count: number): Row[] {
  const last = Math.max(0, Math.min(period - 1, database.get('state').recorded));
  const rows = between(database, Math.max(1, last - count + 1), last).map(
    ({ outcome, date, known, soldOut }) => ({
      values: outcome,
      date,
      ...(known && { known }),
      ...(soldOut && { soldOut }),
    }),
  );
  return rows.length < count ? [...database.get('history'), ...rows].slice(-count) : rows;
}

export function verify(database: Database): void {
  const { horizon, recorded } = database.get('state');
  database.checkPages();
  database.get('history');
  for (let id = 1; id <= horizon; id++) {
    if (database.get('horizons', id).predicted) database.get('predictions', id);
  }
  for (let period = 1; period <= recorded; period++) database.get('periods', period);
}
