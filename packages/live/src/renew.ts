import { InputError, OrderError } from '@recourse/two-stage-model';
import { lengthOf, packed, withNewPolicy, withPolicy, type Context } from './policies.js';
import { status } from './status.js';
import type { RenewOptions, Status, Step } from './types.js';

export function renew(context: Context, options: RenewOptions): Step<Status> {
  const { database } = context;
  const state = database.get('state');
  const current = database.get('horizons', state.horizon);
  const { predicted, last } = current;
  if (predicted !== (options.predictions !== undefined)) {
    throw new InputError(
      predicted
        ? 'This store decides from a given forecast. Give one for the new horizon (--forecast FILE).'
        : 'This store began without a given forecast, and cannot take one. Start another store.',
    );
  }
  const length = options.horizon ?? lengthOf(current);
  const predictions = options.predictions && packed(options.predictions, length);

  if (state.recorded < last) {
    const isRetry =
      state.horizon > 1 &&
      state.recorded < current.first &&
      length === lengthOf(current) &&
      (!predicted || isSame(predictions, database.get('predictions', state.horizon)));
    if (isRetry) return { ...status(context), repeated: true };
    throw new OrderError(
      `The horizon runs to period ${last}, and period ${state.recorded + 1} is still to be ` +
        'observed. Renew it at its end.',
    );
  }

  const summary = withPolicy(context, state, (policy) => policy.summary());
  const snapshot = withNewPolicy(context, { length, predictions }, (policy) => {
    policy.carryOver(state.snapshot);
    return policy.snapshot();
  });
  const horizon = state.horizon + 1;
  database.put('horizons', { ...current, summary }, state.horizon);
  database.put('horizons', { first: last + 1, last: last + length, predicted }, horizon);
  if (predictions) database.put('predictions', predictions, horizon);
  database.put('state', { ...state, horizon, snapshot });
  return { ...status(context), repeated: false };
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
