import { InputError } from '@recourse/two-stage-model';
import { notAtEnd } from './order.js';
import { lengthOf, packed, type Context } from './policies.js';
import { Session } from './session.js';
import { isSame } from './tables.js';
import type { RenewOptions } from './types.js';

/** Starts the next horizon, unless that has just been done. */
export function renew(context: Context, options: RenewOptions): { repeated: boolean } {
  const { tables } = context;
  const state = tables.get('state');
  const current = tables.get('horizons', state.horizon);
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
      (!predicted || isSame(predictions, tables.get('predictions', state.horizon)));
    if (isRetry) return { repeated: true };
    throw notAtEnd(last, state.recorded);
  }

  const horizon = state.horizon + 1;
  tables.put('horizons', { first: last + 1, last: last + length, predicted }, horizon);
  if (predictions) tables.put('predictions', predictions, horizon);
  Session.with(context, state, (session) => {
    session.add({ kind: 'renew' });
    session.save();
  });
  return { repeated: false };
}
