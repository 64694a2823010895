import type { Database } from './database.js';
import { VERSION } from './documents.js';
import { Tables } from './tables.js';

/** Runs a step. An older store is brought up to date in the same transaction, or not at all. */
export function step<T>(database: Database, work: () => T): T {
  return database.write(() => {
    if (database.version < VERSION) fromVersion1(database);
    return work();
  });
}

/** The snapshot and the records stay as they are, so the policy keeps all that it had learnt. */
function fromVersion1(database: Database): void {
  database.layOut(1);
  const tables = new Tables(database);
  const { pending, ...state } = tables.get('state');
  if (pending) tables.put('pending', { ...pending, told: { date: pending.date } });
  tables.put('state', state);
  for (const { first } of tables.between('horizons', 2, state.horizon)) {
    tables.put('events', [{ kind: 'renew' }], first);
  }
}
