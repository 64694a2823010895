// From the command's files and flags to the items of `plan`, `run` and `check`.
import { basename } from 'node:path';
import { settingsIn } from '@recourse/backtest';
import { itemsOf, specsOf, type Item, type ItemSpec } from '@recourse/catalogue/internal';
import { namesIn, problemOf } from '@recourse/formats';
import { loadSheet } from '../files.js';
import { tableFlagsOf, type CatalogueFlags, type TableFlags } from '../flags.js';
import { share } from '../workers/parcel.js';
import { during, withProgress } from '../progress.js';
import { refuseIdleFlags, type RunFlags } from '../run/spec.js';
import { warn } from '../terminal.js';
import type { ItemModels } from './load.js';

interface Loaded {
  /** The columns that name an item. */
  readonly by: readonly string[];
  readonly items: readonly Item[];
}

/** The whole table does not outlive this call, so its memory is freed. */
export async function loadTable(
  { model, items: models }: ItemModels,
  data: string,
  flags: TableFlags & CatalogueFlags & { readonly forecast?: string },
): Promise<Loaded> {
  const { columns } = problemOf(model);
  const { by, encoding } = flags;
  const sheet = await loadSheet(data, flags, columns);
  const forecast =
    flags.forecast === undefined
      ? undefined
      : await loadSheet(flags.forecast, { encoding }, columns);
  // A plain table's warnings come with its rows.
  if (by !== undefined) warn(sheet.warnings);
  const source = {
    sheet,
    models,
    table: { ...tableFlagsOf(flags), by },
    forecast: share(forecast),
  };
  const items = await during('Finding the items', () => itemsOf(source));
  return { by: namesIn(sheet, by), items };
}

/** `specOf` throws where an item is faulty. */
export async function loadSpecs(
  models: ItemModels,
  data: string,
  flags: RunFlags,
  use: 'plan' | 'backtest',
): Promise<Loaded & { readonly specOf: (item: Item) => ItemSpec }> {
  refuseIdleFlags(flags);
  const { by, items } = await loadTable(models, data, flags);
  const settings = { ...settingsIn(flags), history: flags.history };
  const specs = await withProgress((progress) =>
    specsOf(items, { settings, use, isPooled: flags.pool !== undefined, progress }),
  );
  const specOf = (item: Item): ItemSpec => {
    const spec = specs(item);
    if (by.length === 0) return { ...spec, title: basename(spec.title) };
    // What many jobs have in common reaches each worker once.
    [spec.shared, spec.columns.dates].forEach(share);
    return spec;
  };
  return { by, items, specOf };
}
