// Recording outcomes: one period, or the new rows of a table.
import { FAR_VALUE_ROWS, farValues } from '@recourse/backtest';
import { OutcomeError } from '@recourse/two-stage-model';
import type { Named, Preview, Problem, Vector } from '@recourse/two-stage-model';
import { dateWarnings } from './calendar.js';
import { nextAdvice, outdate } from './commit.js';
import { overridden, overridesOf, UNADVISED, UNASKED } from './commitments.js';
import { checkDate, checkLater, contradicts, gap } from './dates.js';
import type { StoredRecord, Told } from './documents.js';
import { ahead, newsOf } from './future.js';
import { placeLate, type DatedRow } from './late.js';
import { checkSame, type Sorted } from './match.js';
import { checkPeriod, checkTurn } from './order.js';
import type { Context } from './policies.js';
import { lastRows } from './rows.js';
import { Session } from './session.js';
import type { Batch, Observation, ObserveOptions, Step } from './types.js';

export function observe(
  context: Context,
  period: number,
  outcome: Named,
  { future, ...circumstances }: ObserveOptions,
): Step<StoredRecord> {
  const { tables, problemAt } = context;
  checkPeriod(period);
  checkDate(circumstances.date);
  const state = tables.get('state');
  const record = period <= state.recorded ? tables.get('periods', period) : undefined;
  const problem = problemAt(record ?? state);
  const row = { ...circumstances, values: valuesOf(problem, outcome) };
  if (record) checkSame(problem, record, row);
  else {
    checkTurn(tables, state, period);
    recordRows(context, { fresh: [row], future, skipped: 0, changed: [] });
  }
  return { ...tables.get('periods', period), repeated: record !== undefined };
}

function valuesOf({ columns }: Problem, outcome: Named): Vector {
  return columns.map((column) => {
    if (Object.hasOwn(outcome, column)) return outcome[column];
    throw new OutcomeError(column, `The outcome has no value for "${column}".`);
  });
}

/** Records the late rows and then the new ones, as far as the horizon goes. */
export function recordRows(context: Context, sorted: Sorted): Batch {
  const { tables } = context;
  const state = tables.get('state');
  const counted = state.gap?.date;
  const isBeforeCount = (row: Observation): row is DatedRow =>
    row.date !== undefined && counted !== undefined && gap(row.date, counted) < 0;
  const late = [...(sorted.late ?? []), ...sorted.fresh.filter(isBeforeCount)];
  if (late.length === 0) return append(context, sorted);

  checkTurn(tables, state, state.recorded + 1);
  const first = sorted.fresh.find(isBeforeCount);
  checkLater(state.recorded + 1, first?.date, state.lastDate);
  const room = tables.get('horizons', state.horizon).last - state.recorded;
  const periods = late
    .slice(0, room)
    .map((row) => placeLate(context, row, sorted.unadvised?.has(row.date)));
  const records = periods.map((period) => tables.get('periods', period));
  const fresh = sorted.fresh.filter((row) => !isBeforeCount(row));
  const beyond = late.length + fresh.length - room;
  if (late.length >= room && beyond > 0) {
    return { skipped: sorted.skipped, changed: sorted.changed, beyond, records };
  }
  const batch = append(context, { ...sorted, fresh });
  return { ...batch, records: [...records, ...batch.records] };
}

/** Records rows after the last, and then what is known of later periods. */
function append(context: Context, { fresh, future, skipped, changed, unadvised }: Sorted): Batch {
  const { tables } = context;
  const state = tables.get('state');
  if (fresh.length > 0) checkTurn(tables, state, state.recorded + 1);
  const count = Math.min(fresh.length, tables.get('horizons', state.horizon).last - state.recorded);
  const result = { skipped, changed, beyond: fresh.length - count };
  if (count === 0 && !newsOf(state.future, future)) return { ...result, records: [] };

  const rows = [...lastRows(context, state, FAR_VALUE_ROWS), ...fresh];
  const offset = rows.length - fresh.length;
  return Session.with(context, state, (session) => {
    const { problem } = session.policy;
    let pending = tables.find('pending');
    const records = fresh.slice(0, count).map(({ committed = {}, ...row }, t) => {
      const { period } = session;
      checkLater(period, row.date, session.state.lastDate);
      const overrides = overridesOf(problem, committed);
      const { variables } = problem.firstStage;
      const isLeftOut = !pending && row.date !== undefined && unadvised?.has(row.date);
      const assumed =
        pending || overrides.size >= variables.length ? [] : [isLeftOut ? UNADVISED : UNASKED];
      if (isLeftOut) pending = { commitment: variables.map(() => 0), told: { date: row.date } };
      const planned = pending?.date;
      const before = rows.slice(Math.max(0, offset + t - FAR_VALUE_ROWS), offset + t);
      const record = session.record({
        row,
        told: pending?.told ?? toldOf(session, fresh, t, future),
        advised: pending?.commitment,
        committed: (advised) => overridden(advised, overrides),
        warnings: (own) => [
          ...own,
          ...assumed,
          ...(contradicts(row.date, planned)
            ? [`period ${period} was planned for ${planned}, and is recorded as ${row.date}.`]
            : []),
          ...dateWarnings(before, row.date),
          ...farValues(problem.columns, [...before, row], before.length),
        ],
      });
      pending = nextAdvice(context, session.state);
      return record;
    });
    const news = result.beyond === 0 ? newsOf(session.state.future, future) : undefined;
    if (news) {
      session.add(news);
      outdate(tables);
    }
    session.save();
    return { ...result, records };
  });
}

/** A row with no commitment is decided as a backtest would: knowing the dates and known values ahead. */
function toldOf(
  { policy, state }: Session,
  rows: readonly Observation[],
  t: number,
  future?: readonly Preview[],
): Told {
  const { date, known } = rows[t];
  const covered = (policy.problem.dynamics?.reach ?? 1) - 1;
  const next = rows.slice(t + 1, t + 1 + covered);
  if (covered === 0 || (next.length === 0 && !future)) return { date, known, unasked: true };
  const later = [...next, ...(future ?? ahead(state.future, next.at(-1)?.date).later)]
    .slice(0, covered)
    .map(({ date, known }) => ({ date, known }));
  return { date, known, later, unasked: true };
}
