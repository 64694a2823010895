import { InputError, OrderError } from '@recourse/two-stage-model';
import type { State } from './documents.js';
import type { Tables } from './tables.js';

export function checkPeriod(period: number): void {
  if (Number.isSafeInteger(period) && period >= 1) return;
  throw new InputError(`The period must be a whole number from 1, not ${period}.`);
}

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
