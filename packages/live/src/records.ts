// The records, for reading. An amendment may have changed the names that their lists stand for.
import type { Problem, Vector } from '@recourse/two-stage-model';
import { variableNames } from './commitments.js';
import { TABLES, type StoredRecord, type Table } from './documents.js';
import type { Context } from './policies.js';
import { firstPeriod } from './rows.js';

/** How many records are held in memory at once. */
const BATCH = 500;

/** Runs some work in a transaction that only reads. */
export type Read = <T>(work: (context: Context) => T) => T;

/** Each batch has a transaction of its own, so a slow reader holds up no step. */
export function* records(read: Read): Generator<StoredRecord, void> {
  for (let first = read(firstPeriod); ; first += BATCH) {
    const batch = read(({ tables }) =>
      tables.between('periods', first, Math.min(tables.get('state').recorded, first + BATCH - 1)),
    );
    yield* batch;
    if (batch.length < BATCH) return;
  }
}

/** Values by the names in `from`, put in the order of `to`. A name that is new has zero. */
export const renamed = (values: Vector, from: readonly string[], to: readonly string[]): Vector =>
  to.map((name) => values[from.indexOf(name)] ?? 0);

/** A record with its decisions, outcome and accounts in the order of another problem. */
export function recordIn(problem: Problem, context: Context, record: StoredRecord): StoredRecord {
  const own = context.problemAt(record);
  if (own === problem) return record;
  const moved = (values: Vector, namesIn: (each: Problem) => readonly string[]): Vector =>
    renamed(values, namesIn(own), namesIn(problem));
  const constraintNames = ({ constraints }: Problem) => constraints.map(({ name }) => name);
  return {
    ...record,
    commitment: moved(record.commitment, variableNames),
    advised: moved(record.advised, variableNames),
    response: moved(record.response, (each) => each.responseVariables),
    outcome: moved(record.outcome, (each) => each.columns),
    prices: moved(record.prices, constraintNames),
    use: moved(record.use, constraintNames),
    bound: moved(record.bound, constraintNames),
  };
}

/** Reads each of an item's documents, which checks it, and misses none that must be there. */
export function verify(context: Context): void {
  const { tables } = context;
  const { horizon, recorded, settings } = tables.get('state');
  tables.get('history');
  tables.get('settings', settings);
  tables.between('horizons', 1, horizon).forEach(({ predicted }, i) => {
    if (predicted) tables.get('predictions', i + 1);
  });
  for (let first = firstPeriod(context); first <= recorded; first += BATCH) {
    tables.between('periods', first, Math.min(recorded, first + BATCH - 1));
  }
  for (const [table, since] of Object.entries(TABLES)) if (since > 1) tables.all(table as Table);
}
