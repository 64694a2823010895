import type { StoredRecord } from './documents.js';
import type { Context } from './policies.js';
import { rowOf } from './rows.js';
import { Session, type Facts } from './session.js';
import { isSame } from './tables.js';

interface Span {
  /** The first period that must be played again. One of the history means all of them. */
  readonly from: number;
  readonly to: number;
  /** The periods whose warnings no longer hold. */
  readonly edited?: ReadonlySet<number>;
  /** By period: what to play in place of the record that is there. */
  readonly facts?: ReadonlyMap<number, Facts>;
}

export const factsOf = (old: StoredRecord): Facts => ({
  row: rowOf(old),
  told: old.told ?? { date: old.date },
  advised: old.advised,
  committed: () => old.commitment,
  warnings: () => old.warnings,
});

/**
 * Rebuilds the state after period `to`, from the last checkpoint that is early enough or else from
 * the history. Each period has the commitment that was really made, and keeps the advice that was
 * given then. Gives the records that came out differently, as they were.
 */
export function replay(context: Context, { from, to, edited, facts }: Span): StoredRecord[] {
  const { tables } = context;
  const start = tables.ids('checkpoints').findLast((period) => period <= from);
  const checkpoint = start === undefined ? undefined : tables.get('checkpoints', start);
  tables.remove('checkpoints', start);
  return Session.with(context, checkpoint, (session) => {
    const catchUp = (): void => {
      for (const event of tables.find('events', session.period) ?? []) session.apply(event);
    };
    if (!checkpoint) catchUp();
    const replaced: StoredRecord[] = [];
    while (session.period <= to) {
      const given = facts?.get(session.period);
      if (given) session.record(given);
      else {
        const old = tables.get('periods', session.period);
        const record = session.record({
          ...factsOf(old),
          ...(edited?.has(old.period) && { warnings: (own) => own }),
          // Earlier releases did not age the stock, and only a change may rewrite their records.
          isSettled: old.period < from && old.skipped === undefined,
        });
        if (!isSame({ ...record, told: old.told }, old)) replaced.push(old);
      }
      catchUp();
    }
    session.save();
    return replaced;
  });
}
