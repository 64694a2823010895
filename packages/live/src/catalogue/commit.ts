import { commit } from '../commit.js';
import type { CommitOptions } from '../types.js';
import { dateIfBehind, isBehind, leaveOut } from './behind.js';
import type { ItemRegister } from './register.js';
import type { Catalogue, OneItem } from './types.js';

export function commitAll(
  register: ItemRegister,
  { item, ...options }: CommitOptions & OneItem,
): ReturnType<Catalogue['commit']> {
  const behind: string[] = [];
  const { done, failed } = register.each(register.active(item), (context, id) => {
    if (item === undefined && isBehind(register, context)) {
      behind.push(register.member(id).name);
      leaveOut(register, id, context);
      return undefined;
    }
    register.renewIfDue(context);
    const date = options.date ?? (item === undefined ? undefined : dateIfBehind(register, context));
    return commit(context, { ...options, date });
  });
  return { done, failed, behind, ...(behind.length > 0 && { lastDate: register.head.front.date }) };
}
