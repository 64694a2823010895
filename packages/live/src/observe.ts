import { OrderError, OutcomeError } from '@recourse/two-stage-model';
import type { Named, Policy, Preview, Problem, Row, Vector } from '@recourse/two-stage-model';
import { decide } from './commit.js';
import { breaches, overridden, overridesOf, variableNames } from './commitments.js';
import { checkDate, checkLater, contradicts, hasTime } from './dates.js';
import type { State, StoredRecord } from './documents.js';
import { ahead } from './future.js';
import { checkPeriod, checkTurn } from './order.js';
import { withPolicy, type Context } from './policies.js';
import { forbiddenOrders, oversold } from './stock.js';
import type { ObserveOptions, Step } from './types.js';

interface Observation {
  readonly period: number;
  readonly row: Row;
  readonly future?: readonly Preview[];
  readonly overrides: ReadonlyMap<number, number>;
}

export function observe(
  context: Context,
  period: number,
  outcome: Named,
  { date, known, soldOut, future, committed = {} }: ObserveOptions,
): Step<StoredRecord> {
  const { database, problem } = context;
  checkPeriod(period);
  checkDate(date);
  const row = { values: valuesOf(problem, outcome), date, known, soldOut };
  const observation = { period, row, future, overrides: overridesOf(problem, committed) };
  const state = database.get('state');
  const repeated = period <= state.recorded;
  if (repeated) checkSame(problem, database.get('periods', period), observation);
  else advance(context, state, observation);
  return { ...database.get('periods', period), repeated };
}

function valuesOf({ columns }: Problem, outcome: Named): Vector {
  return columns.map((column) => {
    if (Object.hasOwn(outcome, column)) return outcome[column];
    throw new OutcomeError(column, `The outcome has no value for "${column}".`);
  });
}

function advance(context: Context, state: State, observation: Observation): void {
  const { database, problem } = context;
  const { period, row, overrides } = observation;
  checkTurn(database, state, period);
  // Advice that nobody saw was not followed, so only the operator knows what was committed.
  if (!state.pending && overrides.size < problem.firstStage.variables.length) {
    throw new OrderError(
      `Period ${period} has no commitment. Commit it first, or give all that was committed ` +
        `(--committed NAME=VALUE): ${variableNames(problem).join(', ')}.`,
    );
  }
  checkLater(period, row.date, state.lastDate);
  withPolicy(context, state, (policy) => {
    const record = respond(context, policy, state, observation);
    const { date } = record;
    const future = observation.future ?? (state.future && ahead(state.future, date).later);
    database.put('periods', record, period);
    database.put('state', {
      horizon: state.horizon,
      recorded: period,
      lastDate: date ?? state.lastDate,
      dates: date && state.dates !== 'times' ? (hasTime(date) ? 'times' : 'days') : state.dates,
      future,
      snapshot: policy.snapshot(),
    });
  });
}

function respond(
  context: Context,
  policy: Policy,
  state: State,
  observation: Observation,
): StoredRecord {
  const { period, row, overrides } = observation;
  const advised = policy.pending ?? decide(context, state, policy, row).commitment;
  const { problem, stock } = policy;
  const actual = overrides.size > 0 ? overridden(advised, overrides) : undefined;
  const record = policy.vectors.respond(row, actual);
  const forbidden = actual && stock && forbiddenOrders(problem, stock, record);
  const warnings = [
    ...(actual ? breaches(policy, actual, forbidden) : []),
    ...oversold(problem, row.values, record),
  ];
  const planned = state.pending?.date;
  if (contradicts(row.date, planned)) {
    warnings.push(`period ${period} was planned for ${planned}, and is recorded as ${row.date}.`);
  }
  const { values: outcome, known, soldOut } = row;
  return { ...record, period, outcome, known, soldOut, advised, warnings };
}

/** A retry must say what the first attempt said. */
function checkSame(problem: Problem, record: StoredRecord, { row, overrides }: Observation): void {
  const refusal = (name: string, recorded: unknown, given: unknown) =>
    new OrderError(
      `Period ${record.period} is already recorded with ${name} ${String(recorded)}, not ` +
        `${String(given)}. A record is never changed: check the period's number.`,
    );
  if (row.date !== undefined && (!record.date || contradicts(row.date, record.date))) {
    throw refusal('the date', record.date ?? 'left out', row.date);
  }
  const names = [...problem.columns, ...variableNames(problem)];
  const recorded = [...record.outcome, ...record.commitment];
  const given = [...row.values, ...overridden(record.advised, overrides)];
  const i = given.findIndex((value, k) => value !== recorded[k]);
  if (i >= 0) throw refusal(`${JSON.stringify(names[i])} =`, recorded[i], given[i]);
}
