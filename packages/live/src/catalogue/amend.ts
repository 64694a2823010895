// Changes to a catalogue between two nights: its models, its list of items and its horizon.
import type { Model } from '@recourse/formats';
import { amend, storable } from '../amend.js';
import { count } from '../count.js';
import { checkHorizon, notAtEnd } from '../order.js';
import { isSame } from '../tables.js';
import type { CountOptions, Revision } from '../types.js';
import { currentOf } from '../view.js';
import { dateIfBehind } from './behind.js';
import { Tally, type ItemRegister } from './register.js';
import type { Catalogue, Listings } from './types.js';

export function amendAll(
  register: ItemRegister,
  listings: Listings,
): ReturnType<Catalogue['amend']> {
  const { names, listingOf, template } = listings;
  const listed = new Set(names);
  const period = register.head.front.period + 1;
  const tally = register.each(register.ids, (context, id): Revision & { left?: boolean } => {
    const { name, started, left = false } = register.member(id);
    if (listed.size > 0 && !listed.has(name)) {
      if (!left) register.update(id, { left: true });
      return { period, outdated: false, repeated: left, left: true };
    }
    if (left && listed.size === 0) return { period, outdated: false, repeated: true, left };
    const { model } = listingOf(name);
    const revision = started ? amend(context, model) : relist(id, storable(model));
    if (left) register.update(id, { left: undefined });
    return { ...revision, repeated: revision.repeated && !left };
  });
  function relist(id: number, model: Model): Revision {
    const settings = register.tables(id).get('settings');
    const repeated = isSame(model, settings.model);
    if (!repeated) register.tables(id).put('settings', { ...settings, model });
    return { period, outdated: false, repeated };
  }
  for (const name of names.filter((each) => register.find(each) === undefined)) {
    register.noting(tally, name, () => {
      register.list(name, listingOf(name));
      tally.done.set(name, { period, outdated: false, repeated: false });
    });
  }
  if (template) register.updateHead({ template });
  return tally;
}

export function countAll(
  register: ItemRegister,
  counts: Parameters<Catalogue['count']>[0],
  options: CountOptions,
): Tally<Revision> {
  const tally = new Tally<Revision>();
  for (const [name, stockOf] of counts) {
    register.attempt(tally, name, () => {
      const context = register.context(register.started(name));
      const date = options.date ?? dateIfBehind(register, context);
      tally.done.set(name, count(context, stockOf(currentOf(context).problem), { date }));
    });
  }
  return tally;
}

export function renewAll(register: ItemRegister, length?: number): ReturnType<Catalogue['renew']> {
  const { front, horizon: usual } = register.head;
  const horizon = length ?? usual;
  checkHorizon(horizon);
  const { period, last } = front;
  if (period < last) {
    const isRetry = period > 0 && period + horizon === last;
    if (isRetry) return { first: period + 1, last, repeated: true };
    throw notAtEnd(last, period);
  }
  register.updateHead({ horizon, front: { ...front, last: period + horizon } });
  for (const id of register.active()) register.renewIfDue(register.context(id));
  return { first: period + 1, last: period + horizon, repeated: false };
}
