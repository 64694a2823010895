// Changes to a catalogue between two nights: its models, its list of items and its horizon.
import type { Model } from '@recourse/formats';
import { amend, storable } from '../amend.js';
import { count } from '../count.js';
import { checkHorizon, notAtEnd } from '../order.js';
import { isSame } from '../tables.js';
import type { CountOptions, Revision } from '../types.js';
import { currentOf } from '../view.js';
import { dateIfBehind } from './behind.js';
import { Tally, type Roster } from './roster.js';
import type { Catalogue, Listings } from './types.js';

export function amendAll(roster: Roster, listings: Listings): ReturnType<Catalogue['amend']> {
  const { names, listingOf, template } = listings;
  const listed = new Set(names);
  const period = roster.head.front.period + 1;
  const tally = roster.each(roster.ids, (context, id): Revision & { left?: boolean } => {
    const { name, started, left = false } = roster.member(id);
    if (listed.size > 0 && !listed.has(name)) {
      if (!left) roster.update(id, { left: true });
      return { period, outdated: false, repeated: left, left: true };
    }
    if (left && listed.size === 0) return { period, outdated: false, repeated: true, left };
    const { model } = listingOf(name);
    const revision = started ? amend(context, model) : relist(id, storable(model));
    if (left) roster.update(id, { left: undefined });
    return { ...revision, repeated: revision.repeated && !left };
  });
  function relist(id: number, model: Model): Revision {
    const settings = roster.tables(id).get('settings');
    const repeated = isSame(model, settings.model);
    if (!repeated) roster.tables(id).put('settings', { ...settings, model });
    return { period, outdated: false, repeated };
  }
  for (const name of names.filter((each) => roster.find(each) === undefined)) {
    roster.noting(tally, name, () => {
      roster.list(name, listingOf(name));
      tally.done.set(name, { period, outdated: false, repeated: false });
    });
  }
  if (template) roster.updateHead({ template });
  return tally;
}

export function countAll(
  roster: Roster,
  counts: Parameters<Catalogue['count']>[0],
  options: CountOptions,
): Tally<Revision> {
  const tally = new Tally<Revision>();
  for (const [name, stockOf] of counts) {
    roster.attempt(tally, name, () => {
      const context = roster.context(roster.started(name));
      const date = options.date ?? dateIfBehind(roster, context);
      tally.done.set(name, count(context, stockOf(currentOf(context).problem), { date }));
    });
  }
  return tally;
}

export function renewAll(roster: Roster, length?: number): ReturnType<Catalogue['renew']> {
  const { front, horizon: usual } = roster.head;
  const horizon = length ?? usual;
  checkHorizon(horizon);
  const { period, last } = front;
  if (period < last) {
    const isRetry = period > 0 && period + horizon === last;
    if (isRetry) return { first: period + 1, last, repeated: true };
    throw notAtEnd(last, period);
  }
  roster.updateHead({ horizon, front: { ...front, last: period + horizon } });
  for (const id of roster.active()) roster.renewIfDue(roster.context(id));
  return { first: period + 1, last: period + horizon, repeated: false };
}
