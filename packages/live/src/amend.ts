// A change of the model, between two periods.
import { refuseUnknownStock } from '@recourse/backtest';
import { problemOf, readModel, writeModel, type Model } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import { variableNames } from './commitments.js';
import type { Context } from './policies.js';
import { renamed } from './records.js';
import { Session } from './session.js';
import { namedStock } from './stock.js';
import { isSame } from './tables.js';
import type { Revision } from './types.js';

/** Read as a file would be, a model is checked and loses the infinities that JSON cannot hold. */
export const storable = (model: Model): Model =>
  readModel(writeModel(model), { file: 'the model' });

export function amend(context: Context, given: Model): Revision {
  const { tables, problemAt } = context;
  const state = tables.get('state');
  const period = state.recorded + 1;
  const [model, settings] = [storable(given), tables.get('settings', state.settings)];
  if (isSame(withoutOpening(model), withoutOpening(settings.model))) {
    return { period, outdated: false, repeated: true };
  }
  const [problem, old] = [problemOf(model), problemAt(state)];
  if (problem.sense !== old.sense) {
    throw new InputError(`The store's model is to ${old.sense}, and so must the amended one be.`);
  }
  const stocked = namedStock(old, old.dynamics?.opening)?.sources ?? {};
  refuseUnknownStock(problem, Object.keys(stocked));
  const advice = tables.find('pending');
  tables.log({ kind: 'amend', period, replaced: { model: settings.model, advice } });
  amendTo(context, tables.add('settings', { ...settings, model }));
  return { period, outdated: advice !== undefined, repeated: false };
}

/** Goes on under the model of some stored settings. */
export function amendTo(context: Context, settings: number): void {
  const { tables, problemAt } = context;
  const state = tables.get('state');
  Session.with(context, state, (session) => {
    session.add({ kind: 'amend', settings });
    session.save();
  });
  const pending = tables.find('pending');
  if (!pending) return;
  const [from, to] = [state, { settings }].map((each) => variableNames(problemAt(each)));
  const commitment = renamed(pending.commitment, from, to);
  tables.put('pending', { ...pending, commitment, outdated: true });
}

/** The opening stock is long past, so a model that differs in that alone is the same. */
function withoutOpening(model: Model): unknown {
  if (model.kind !== 'network') return model;
  const sources = Object.entries(model.sources).map(([name, source]) => [
    name,
    { ...source, onHand: undefined, onOrder: undefined },
  ]);
  return { ...model, sources };
}
