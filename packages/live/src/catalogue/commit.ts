import { CALENDAR_ROWS, hasMissed } from '../calendar.js';
import { commit } from '../commit.js';
import { gap } from '../dates.js';
import type { Context } from '../policies.js';
import { lastRows } from '../rows.js';
import type { CommitOptions } from '../types.js';
import type { Roster } from './roster.js';
import type { Catalogue, OneItem } from './types.js';

export function commitAll(
  roster: Roster,
  { item, ...options }: CommitOptions & OneItem,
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

/** Whether an item has missed the latest period. Its advice would be for that one, and be ordered twice. */
function isBehind({ head: { front } }: Roster, context: Context): boolean {
  const state = context.tables.get('state');
  if (state.lastDate === undefined || front.date === undefined)
    return state.recorded < front.period;
  return (
    gap(front.date, state.lastDate) > 0 &&
    hasMissed(lastRows(context, state, CALENDAR_ROWS), front.date)
  );
}
