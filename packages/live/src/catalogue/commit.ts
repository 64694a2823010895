import { hasMissed } from '../calendar.js';
import { commit } from '../commit.js';
import { gap } from '../dates.js';
import type { Context } from '../policies.js';
import { lastRows } from '../rows.js';
import { CALENDAR } from '../stock.js';
import type { CommitOptions } from '../types.js';
import type { Roster } from './roster.js';
import type { Catalogue, Only } from './types.js';

export function commitAll(
  roster: Roster,
  { item, ...options }: CommitOptions & Only,
): ReturnType<Catalogue['commit']> {
  const behind: string[] = [];
  const { done, failed } = roster.each(roster.active(item), (context, id) => {
    if (item === undefined && isBehind(roster, context)) {
      behind.push(roster.member(id).name);
      return undefined;
    }
    roster.renewIfDue(context);
    return commit(context, options);
  });
  return { done, failed, behind };
}

/** Advice for a period that is over would be ordered a second time. */
function isBehind({ head: { front } }: Roster, context: Context): boolean {
  const state = context.tables.get('state');
  if (state.lastDate === undefined || front.date === undefined)
    return state.recorded < front.period;
  return (
    gap(front.date, state.lastDate) > 0 && hasMissed(lastRows(context, state, CALENDAR), front.date)
  );
}
