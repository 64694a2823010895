// Which of a table's rows the store has already, by date or by number.
import { InputError, OrderError, type Preview, type Problem } from '@recourse/two-stage-model';
import { overridden, overridesOf, variableNames } from './commitments.js';
import { checkDate, contradicts, gap } from './dates.js';
import type { State, StoredRecord } from './documents.js';
import { wasSkipped, type DatedRow } from './late.js';
import { checkPeriod, checkTurn } from './order.js';
import type { Context } from './policies.js';
import { difference, firstPeriod, inPlaceOf, rowOf, since, type Past } from './rows.js';
import type { Batch, Difference, Observation, Rows } from './types.js';

export interface Sorted extends Pick<Batch, 'skipped' | 'changed'> {
  readonly fresh: readonly Observation[];
  /** The rows of periods that the store has skipped. */
  readonly late?: readonly DatedRow[];
  /** The dates for which advice was asked, and none could be given. */
  readonly unadvised?: ReadonlySet<string>;
  readonly future?: readonly Preview[];
}

/** A row that is not new, and the one that the store has in its place, if it has one. */
interface Match {
  readonly row: Observation;
  readonly past?: Past;
}

/** Parts a table into its new rows and the rest. */
export function matchRows(
  context: Context,
  state: State,
  { rows, period }: Rows,
): { old: Match[]; fresh: Observation[] } {
  for (const { date } of rows) checkDate(date);
  if (period !== undefined) return byNumber(context, state, rows, period);
  const dates = rows.flatMap(({ date }) => date ?? []);
  if (dates.length < rows.length) {
    throw new InputError(
      `The rows have no dates, so say which period the first is for: the next is --period ${state.recorded + 1}.`,
    );
  }
  const { lastDate } = state;
  const count = dates.findLastIndex((date) => lastDate && gap(date, lastDate) <= 0) + 1;
  const pasts = count > 0 ? since(context, state, dates[0]) : [];
  let next = 0;
  const old = rows.slice(0, count).map((row, t) => {
    while (next < pasts.length && gap(pasts[next].date, dates[t]) < 0) next++;
    const isThere = next < pasts.length && gap(pasts[next].date, dates[t]) === 0;
    return { row, past: isThere ? pasts[next] : undefined };
  });
  return { old, fresh: rows.slice(count) };
}

function byNumber(context: Context, state: State, rows: readonly Observation[], period: number) {
  const { tables, problemAt } = context;
  checkPeriod(period);
  if (period > state.recorded) checkTurn(tables, state, period);
  const [first, count] = [firstPeriod(context), Math.max(0, state.recorded + 1 - period)];
  const old = rows.slice(0, count).map((row, t): Match => {
    if (period + t < first) return { row };
    const record = tables.get('periods', period + t);
    const { columns } = problemAt(record);
    return { row, past: { period: record.period, columns, row: rowOf(record), record } };
  });
  return { old, fresh: rows.slice(count) };
}

/** The new rows of a table, and how the others differ from what is recorded. */
export function sortRows(context: Context, table: Rows): Sorted {
  const state = context.tables.get('state');
  const { columns } = context.problemAt(state);
  const { old, fresh } = matchRows(context, state, table);
  // Rows from before all that the store has are no news, but one in a gap was left out.
  const start = old.findIndex(({ past }) => past);
  const late: DatedRow[] = [];
  const begun = old.every(({ past }) => past) ? undefined : startOf(context, state);
  const changed = old.flatMap(({ row, past }, t): Difference | [] => {
    const { date } = row;
    if (!past) {
      if (table.period !== undefined || date === undefined) return [];
      if (
        begun !== undefined &&
        gap(date, begun) > 0 &&
        wasSkipped(context, state, { ...row, date })
      ) {
        late.push({ ...row, date });
        return [];
      }
      const isInGap = start < 0 ? t === old.length - 1 : t > start;
      return isInGap
        ? { date, difference: 'later periods are recorded, but not this one', isMissing: true }
        : [];
    }
    const found = contradicts(date, past.row.date)
      ? `the date is ${date}, not ${past.row.date}`
      : (difference(past, inPlaceOf(past, columns, row)) ?? recommitted(context, past, row));
    return found ? { period: past.record?.period, date: past.row.date, difference: found } : [];
  });
  // An old file, given again, must not bring back its old view of the future.
  const isCurrent =
    fresh.length > 0 || old.length === 0 || old.at(-1)?.past?.period === state.recorded;
  const future = isCurrent ? table.future : undefined;
  return { fresh, late, future, skipped: old.length - late.length - changed.length, changed };
}

/** The date after which a row is a period: the history's last, or with none, the first period's. */
function startOf(context: Context, { recorded }: State): string | undefined {
  const [{ tables }, first] = [context, firstPeriod(context)];
  const last = tables.get('history').at(-1)?.date;
  return last ?? (recorded < first ? undefined : tables.get('periods', first).date);
}

/** How what a row says was committed differs from the record. */
export function recommitted({ problemAt }: Context, { record }: Past, { committed }: Observation) {
  if (!record || !committed) return undefined;
  const problem = problemAt(record);
  const [k, value] =
    [...overridesOf(problem, committed)].find(([i, x]) => x !== record.commitment[i]) ?? [];
  if (k === undefined) return undefined;
  return `${JSON.stringify(variableNames(problem)[k])} is ${value}, not ${record.commitment[k]}`;
}

/** A retry must say what the first attempt said. */
export function checkSame(problem: Problem, record: StoredRecord, row: Observation): void {
  const refusal = (name: string, recorded: unknown, given: unknown) =>
    new OrderError(
      `Period ${record.period} is already recorded with ${name} ${String(recorded)}, not ` +
        `${String(given)}. Check the period's number. "recourse live correct" replaces a record.`,
    );
  if (row.date !== undefined && (!record.date || contradicts(row.date, record.date))) {
    throw refusal('the date', record.date ?? 'left out', row.date);
  }
  const names = [...problem.columns, ...variableNames(problem)];
  const recorded = [...record.outcome, ...record.commitment];
  const overrides = overridesOf(problem, row.committed ?? {});
  const given = [...row.values, ...overridden(record.advised, overrides)];
  const i = given.findIndex((value, k) => value !== recorded[k]);
  if (i >= 0) throw refusal(`${JSON.stringify(names[i])} =`, recorded[i], given[i]);
}
