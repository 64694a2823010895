// Does one job for each item, and then what shows only when the items stand side by side.
import type { OrderPlan } from '@recourse/backtest';
import { LpError } from '@recourse/lp-adapters';
import { RecourseError } from '@recourse/two-stage-model';
import type { Hooks } from './item.js';
import type { Item } from './items.js';

export interface Done<Result> extends Pick<Item, 'name' | 'key'> {
  readonly result: Result;
  readonly warnings: readonly string[];
}

export interface Failed extends Pick<Item, 'name'> {
  readonly error: Error;
}

/** One after another, in this thread. An item that fails is named, and the others go on. */
export async function forEachItem<Result>(
  items: readonly Item[],
  work: (item: Item, warn: Hooks['warn'], index: number) => Promise<Result>,
): Promise<{ done: Done<Result>[]; failed: Failed[] }> {
  const done: Done<Result>[] = [];
  const failed: Failed[] = [];
  for (const [index, item] of items.entries()) {
    const { name, key } = item;
    const warnings: string[] = [];
    try {
      const result = await work(item, (more) => warnings.push(...more), index);
      done.push({ name, key, result, warnings });
    } catch (error) {
      if (!(error instanceof RecourseError || error instanceof LpError)) throw error;
      failed.push({ name, error });
    }
  }
  return { done, failed };
}

/** An item whose last rows are missing is planned for a period that the others have left behind. */
export function comparePlans(plans: readonly Done<OrderPlan>[]): Done<OrderPlan>[] {
  const startOf = ({ result }: Done<OrderPlan>): string => result.plan[0].date ?? '';
  // The median, as one item with a wrong date must not make all the others late.
  const usual = plans.map(startOf).sort()[plans.length >> 1];
  return plans.map((item) => {
    if (startOf(item) >= usual) return item;
    const late =
      `its plan begins on ${startOf(item)}, and most begin on ${usual}. If a period with ` +
      'no row had no sales, add --missing zero.';
    const [first, ...later] = item.result.plan;
    const marked =
      first.review === undefined ? first : { ...first, review: `${first.review} stale`.trim() };
    return {
      ...item,
      result: { ...item.result, plan: [marked, ...later] },
      warnings: [...item.warnings, late],
    };
  });
}
