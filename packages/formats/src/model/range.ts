// The `catalogue` key: targets and limits for all items together.
import { ModelError } from '@recourse/two-stage-model';
import type { Reference } from './references.js';
import { isMapping } from './shape.js';

export interface RangeSpec {
  /** The share of all items' demand to serve, or with `groupBy`, of each group's. */
  readonly fillRate?: number;
  /** What a unit of demand counts for. Default `units`. */
  readonly weight?: 'units' | 'value' | number;
  /** In a model file, a column of the items. In one item's model, that item's value in the column. */
  readonly groupBy?: string;
  /** The most money in stock, on average. */
  readonly stockValue?: number;
  /** The most that orders may cost in each calendar week, month or year, or in the horizon. */
  readonly spend?: { readonly max: number; readonly per?: 'week' | 'month' | 'year' | 'horizon' };
}

export function checkRange({ fillRate, weight, stockValue, spend }: RangeSpec): void {
  if (fillRate !== undefined && !(fillRate > 0 && fillRate <= 1)) {
    const hint =
      fillRate > 1 && fillRate <= 100 ? ` For ${fillRate}%, write ${fillRate / 100}.` : '';
    throw new ModelError(
      ['catalogue', 'fillRate'],
      `a fill rate is above 0, and at most 1.${hint}`,
    );
  }
  const amounts = [
    [['weight'], typeof weight === 'number' ? weight : 0],
    [['stockValue'], stockValue ?? 0],
    [['spend', 'max'], spend?.max ?? 0],
  ] as const;
  for (const [path, amount] of amounts) {
    if (!(amount >= 0 && amount < Infinity))
      throw new ModelError(['catalogue', ...path], 'write a number from 0.');
  }
}

/** Checks which of the key's settings are read for each item, and adds `groupBy` to them. */
export function withGroup(
  data: Readonly<Record<string, unknown>>,
  references: readonly Reference[],
): readonly Reference[] {
  const { catalogue } = data;
  if (!isMapping(catalogue)) return references;
  const { fillRate, groupBy, stockValue, spend } = catalogue;
  if ((fillRate ?? stockValue ?? spend) === undefined) {
    throw new ModelError(
      ['catalogue'],
      'give the range a fillRate, a stockValue or a spend, or leave this key out.',
    );
  }
  if (groupBy !== undefined && fillRate === undefined) {
    throw new ModelError(
      ['catalogue', 'groupBy'],
      'groups share a fill rate. Add fillRate, or leave this key out.',
    );
  }
  for (const { path } of references.filter(({ path }) => path[0] === 'catalogue')) {
    if (path[1] === 'weight' || (path[1] === 'fillRate' && groupBy !== undefined)) continue;
    const mend =
      path[1] === 'fillRate' ? ' For a target for each group of items, add groupBy.' : '';
    throw new ModelError(
      path,
      `this holds for all items together, so no item can have its own.${mend}`,
    );
  }
  return typeof groupBy === 'string'
    ? [...references, { path: ['catalogue', 'groupBy'], column: groupBy }]
    : references;
}
