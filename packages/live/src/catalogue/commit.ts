import { commit } from '../commit.js';
import type { CommitOptions } from '../types.js';
import { dateIfBehind, isBehind, leaveOut } from './behind.js';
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
      leaveOut(roster, id, context);
      return undefined;
    }
    roster.renewIfDue(context);
    const date = options.date ?? (item === undefined ? undefined : dateIfBehind(roster, context));
    return commit(context, { ...options, date });
  });
  return { done, failed, behind, ...(behind.length > 0 && { lastDate: roster.head.front.date }) };
}
