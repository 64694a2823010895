import type { Model } from '@recourse/formats';
import type { Problem } from '@recourse/two-stage-model';
import { decisions } from './decisions.js';
import type { Context } from './policies.js';
import { recordIn, records, type Read } from './records.js';
import { lastRows } from './rows.js';
import { status } from './status.js';
import type { View } from './types.js';

/** An item's model as it is now. */
export function currentOf({ tables, problemAt }: Context): { model: Model; problem: Problem } {
  const settings = tables.ids('settings').at(-1);
  return { model: tables.get('settings', settings).model, problem: problemAt({ settings }) };
}

export function viewOf(read: Read): Omit<View, 'model' | 'problem'> {
  // Settings are only ever added to, so a problem once read stays right.
  const problems: Problem[] = [];
  return {
    status: () => read(status),
    records: () => records(read),
    problemOf: (record) =>
      (problems[record.settings ?? 1] ??= read(({ problemAt }) => problemAt(record))),
    currentRecords: () =>
      read((context) => {
        const state = context.tables.get('state');
        const { first } = context.tables.get('horizons', state.horizon);
        return context.tables.between('periods', first, state.recorded).map((record, t) => ({
          ...recordIn(context.problemAt(state), context, record),
          period: t + 1,
        }));
      }),
    decisions: () => decisions([], [{ read, key: [] }]),
    rowsBefore: (period, count) =>
      read((context) => {
        const { settings, recorded } = context.tables.get('state');
        return lastRows(context, { settings, recorded: Math.min(period - 1, recorded) }, count);
      }),
    changes: () => read(({ tables }) => tables.all('changes')),
  };
}
