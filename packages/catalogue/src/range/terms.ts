// What a range asks of its items together, from the `catalogue` key of each one's model.
import type { Model, RangeSpec } from '@recourse/formats';
import { InputError, isNetwork, type Problem } from '@recourse/two-stage-model';

/** How one item counts in its range. */
export interface Stake {
  /** The place of its group's target. */
  readonly group: number;
  /** What a unit of its demand counts for. */
  readonly weight: number;
  /** Whether its own model gives it a reason to hold stock. */
  readonly hasOwnAim: boolean;
  /** Roughly what a spare unit costs in a period, and what a unit is worth. */
  readonly spareCost: number;
  readonly unitCost: number;
}

export interface Target {
  readonly name: string;
  /** Absent where the range has only limits on money. It then gets the best that they allow. */
  readonly fillRate?: number;
}

export interface Terms extends Pick<RangeSpec, 'stockValue' | 'spend'> {
  readonly targets: readonly Target[];
  stakeOf(model: Model, problem: Problem): Stake;
}

export const rangeOf = (model: Model): RangeSpec | undefined =>
  model.kind === 'network' ? model.catalogue : undefined;

const nameOf = (range?: RangeSpec): string =>
  range?.groupBy === undefined ? 'fillRate' : `fillRate:${range.groupBy}`;

/** Stock that costs nothing to hold is taken to cost this share of its value, as each item does. */
const NOMINAL = 1e-4;

export function termsOf(items: readonly { readonly name: string; readonly model: Model }[]): Terms {
  const firsts = new Map<string, { readonly item: string; readonly fillRate?: number }>();
  for (const { name: item, model } of items) {
    const [name, fillRate] = [nameOf(rangeOf(model)), rangeOf(model)?.fillRate];
    const first = firsts.get(name) ?? { item, fillRate };
    if (first.fillRate !== fillRate) {
      throw new InputError(
        `The items "${first.item}" and "${item}" are in one group, but ask for the fill rates ` +
          `${first.fillRate ?? 'none'} and ${fillRate ?? 'none'}. Give a group one fill rate.`,
      );
    }
    firsts.set(name, first);
  }
  const targets = [...firsts]
    .map(([name, { fillRate }]) => ({ name, fillRate }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const places = new Map(targets.map(({ name }, g) => [name, g]));
  const { stockValue, spend } = rangeOf(items[0].model) ?? {};
  return {
    targets,
    stockValue,
    spend,
    stakeOf(model, problem) {
      const { sources = [], sinks = [] } = (isNetwork(problem) && problem.stock) || {};
      const { unitCost, holdingCost, wasteCost, shelfLife } = sources.reduce((a, b) =>
        b.unitCost < a.unitCost ? b : a,
      );
      const { weight = 'units' } = rangeOf(model) ?? {};
      const spoilt = Math.max(0, unitCost + wasteCost) / shelfLife ** 2;
      return {
        group: places.get(nameOf(rangeOf(model))) ?? 0,
        weight: weight === 'units' ? 1 : weight === 'value' ? unitCost : weight,
        hasOwnAim:
          problem.constraints.some(({ direction }) => direction === 'atLeast') ||
          sinks.some(({ worth, landedCost }) => worth > landedCost),
        spareCost: holdingCost + spoilt || NOMINAL * (unitCost || 1),
        unitCost,
      };
    },
  };
}
