import { itemSeed } from '@recourse/backtest';
import { problemOf, splitCatalogue } from '@recourse/formats';
import { failureOf, type Failure } from '../errors.js';
import { share } from '../pool/parcel.js';
import { during } from '../progress.js';
import { loadSpec, type RunFlags, type RunSpec } from '../run/spec.js';
import { warn } from '../terminal.js';
import type { ByFlags, ItemModels } from './load.js';
import { learnPools } from './pools.js';

export interface Item {
  readonly name: string;
  /** Or why it cannot be run. */
  readonly spec: RunSpec | Failure;
  readonly group?: string;
}

/** A run for each item, with what it shares with the others. */
export async function loadRuns(
  models: ItemModels,
  data: string,
  flags: RunFlags & ByFlags,
): Promise<Item[]> {
  const items = await splitRuns(models, data, flags);
  if (flags.pool === undefined) return items;
  const pools = await learnPools(
    items.flatMap(({ spec, group = '' }) => ('error' in spec ? [] : { spec, group })),
  );
  return items.map(({ name, spec, group = '' }) => ({
    name,
    spec: 'error' in spec ? spec : { ...spec, shared: pools.get(group) },
  }));
}

/** The whole table does not outlive this call, so its memory is freed. */
async function splitRuns(
  models: ItemModels,
  data: string,
  flags: RunFlags & ByFlags,
): Promise<Item[]> {
  const { items } = models;
  const whole = await loadSpec(models, data, flags);
  warn(whole.sheet.warnings);
  // One header for all jobs, so that each worker reads it once.
  share(whole.sheet.header);
  const common = whole.forecast && share(whole.forecast);
  const table = { ...whole.table, columns: problemOf(whole.model).columns };
  const parts = await during('Finding the items', () =>
    splitCatalogue(whole.sheet, { by: flags.by, table, items, forecast: common }),
  );
  return parts.map((part) => {
    const { name } = part;
    if ('error' in part) return { name, spec: failureOf(part.error) };
    const { model, group, sheet, forecast } = part;
    const settings = { ...whole.settings, seed: itemSeed(whole.settings.seed, name) };
    return { name, group, spec: { ...whole, title: name, model, sheet, forecast, settings } };
  });
}
