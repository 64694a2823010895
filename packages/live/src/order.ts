// Checks that a step comes in its turn.
import { InputError, OrderError } from '@recourse/two-stage-model';
import type { State } from './documents.js';
import type { Tables } from './tables.js';

export function checkPeriod(period: number): void {
  if (Number.isSafeInteger(period) && period >= 1) return;
  throw new InputError(`The period must be a whole number from 1, not ${period}.`);
}

export function checkHorizon(horizon: number): void {
  if (Number.isSafeInteger(horizon) && horizon >= 1) return;
  throw new InputError(`The horizon must be a whole number from 1, not ${horizon}.`);
}

/** The error for a renewal that comes before the horizon's end. */
export const notAtEnd = (last: number, recorded: number): OrderError =>
  new OrderError(
    `The horizon runs to period ${last}, and period ${recorded + 1} is still to be observed. Renew it at its end.`,
  );

/** Refuses a period, not yet recorded, whose turn has not come. */
export function checkTurn(
  tables: Tables,
  state: Pick<State, 'horizon' | 'recorded'>,
  period: number,
): void {
  const { last } = tables.get('horizons', state.horizon);
  if (state.recorded === last) {
    throw new OrderError(
      `The horizon ended with period ${last}. "recourse live renew" starts another.`,
    );
  }
  if (period > state.recorded + 1) {
    throw new OrderError(
      `Period ${period} is not due: period ${state.recorded + 1} must be observed first.`,
    );
  }
}
