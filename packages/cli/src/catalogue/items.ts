import { random } from '@recourse/core-learners';
import { splitBy, type Sheet } from '@recourse/formats';
import type { Failure } from '../errors.js';
import { share } from '../pool/parcel.js';
import type { RunSpec } from '../run/spec.js';

export interface Item {
  readonly name: string;
  /** Or why it cannot be run. */
  readonly spec: RunSpec | Failure;
}

const natural = new Intl.Collator('en', { numeric: true });
const loose = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true });

/**
 * A run for each value of a column, sorted by name so that the table's order does not show. A
 * forecast with that column is split too; one without it is every item's.
 */
export function itemsOf(whole: RunSpec, by: string): Item[] {
  const { forecast, settings } = whole;
  const isSplit = forecast?.header.some((name) => loose.compare(name, by) === 0);
  const forecasts = forecast && isSplit ? splitBy(forecast, by) : undefined;
  const specOf = (name: string, sheet: Sheet): Item['spec'] => {
    if (forecasts && !forecasts.has(name)) {
      return { error: `${forecast?.file}: no row is for this item. Add its forecast.`, status: 2 };
    }
    return {
      ...whole,
      title: name,
      sheet,
      forecast: forecasts?.get(name) ?? share(forecast),
      settings: { ...settings, seed: seedOf(name, settings.seed) },
    };
  };
  return [...splitBy(whole.sheet, by)]
    .sort(([a], [b]) => natural.compare(a, b) || (a < b ? -1 : 1))
    .map(([name, sheet]) => ({ name, spec: specOf(name, sheet) }));
}

const seedOf = (name: string, seed: number): number =>
  Math.floor(random(seed, 'item', name).next() * 2 ** 32);
