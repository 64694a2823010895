// From the user's files to a catalogue's items, read as the command reads them.
import { settingsIn } from '@recourse/backtest';
import {
  itemsOf,
  playRange,
  rangeOf,
  soundData,
  specsOf,
  typicalModel,
} from '@recourse/catalogue/internal';
import type { Item, ItemSpec } from '@recourse/catalogue/internal';
import {
  glanceAt,
  namesIn,
  openTable,
  problemOf,
  readItems,
  readTemplate,
} from '@recourse/formats';
import type { OpenOptions, Sheet, Template } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import type { Notify } from '../messages/index.js';
import type { Flags, Inputs } from '../messages/orders.js';
import { usualSolver } from './solver.js';

export interface Shop {
  /** The columns that name an item. A table that is no catalogue has none. */
  readonly by: readonly string[];
  readonly items: readonly Item[];
  /** The one that the user is looking at. */
  readonly chosen: Item;
  /** Whether the items share their targets, and so are ordered together. */
  readonly isRange: boolean;
  readonly warnings: readonly string[];
}

export const sheetIn = async (file: File, options: Omit<OpenOptions, 'file'>): Promise<Sheet> =>
  openTable(new Uint8Array(await file.arrayBuffer()), { ...options, file: file.name });

export async function openShop(inputs: Inputs, notify: Notify): Promise<Shop> {
  notify({ type: 'progress', task: 'Reading the table' });
  const template = readTemplate(inputs.model.text, { file: inputs.model.name });
  const { table = {} } = template;
  const { by, key, value } = table;
  const { models, typical } = await modelsOf(template, inputs, notify).catch(
    async (error: unknown) => {
      // The mend may be to name the items' columns, so those are shown first.
      notify({ type: 'glance', glance: glanceAt(await sheetIn(inputs.table, table)) });
      throw error;
    },
  );
  const { columns } = problemOf(typical);
  const expected = key !== undefined && value !== undefined ? [key, value] : columns;
  const sheet = await sheetIn(inputs.table, { ...table, columns: expected });
  notify({ type: 'glance', glance: glanceAt(sheet) });
  const items = itemsOf({ sheet, models, table });
  if (by === undefined)
    return { by: [], items, chosen: items[0], isRange: false, warnings: models.warnings };
  return {
    by: namesIn(sheet, by),
    items,
    chosen: items.find(({ name }) => name === inputs.item) ?? items.find(soundData) ?? items[0],
    isRange: rangeOf(typical) !== undefined,
    warnings: [...models.warnings, ...sheet.warnings],
  };
}

async function modelsOf(template: Template, { items, flags }: Inputs, notify: Notify) {
  const { by, decimal, encoding } = template.table ?? {};
  const settings = template.references.map(({ column }) => column);
  if (by !== undefined && !items && settings.length > 0) {
    throw new InputError(
      `The model reads "${settings[0]}" from a table of items, with a row for each. Add that table.`,
    );
  }
  const columns = [...[by ?? []].flat().flatMap((text) => text.split(',')), ...settings];
  const sheet = by !== undefined && items ? await sheetIn(items, { encoding, columns }) : undefined;
  notify({ type: 'item columns', columns: sheet?.header ?? [] });
  const group = by === undefined || flags.pool === true ? undefined : flags.pool;
  const models = readItems(template, sheet, { by: by ?? [], decimal, group });
  return { models, typical: typicalModel(models) };
}

/** The specs of some items, which must be whole pools, under the page's flags. */
export function specsFor(
  items: readonly Item[],
  { pool, salesOnly, history, holidays, seed }: Flags & { readonly seed?: number },
  use: 'plan' | 'backtest',
  notify: Notify,
): Promise<(item: Item) => ItemSpec> {
  return specsOf(items, {
    settings: { ...settingsIn({ salesOnly, holidays, seed }), history },
    use,
    isPooled: pool !== undefined,
    progress: progressOf(notify),
  });
}

/** The specs of some items' backtests. Those of a range, which must be whole, come with their decisions. */
export async function backtestSpecs(
  { items, isRange }: Pick<Shop, 'items' | 'isRange'>,
  flags: Flags & { readonly seed?: number },
  notify: Notify,
): Promise<(item: Item) => ItemSpec> {
  const specOf = await specsFor(items, flags, 'backtest', notify);
  if (!isRange) return specOf;
  const hooks = { progress: progressOf(notify), solver: await usualSolver() };
  return (await playRange(items, specOf, false, hooks)).specOf;
}

export const progressOf =
  (notify: Notify) =>
  (task: string, done = 0, total = 1): void =>
    notify({ type: 'progress', task, done: done / total });

/** The spec of the chosen item's backtest. Outside a range, only its own pool is learnt. */
export async function chosenSpec(
  { items, chosen, isRange }: Shop,
  flags: Flags & { readonly seed?: number },
  notify: Notify,
): Promise<ItemSpec> {
  const peers = items.filter(({ group }) => isRange || group === chosen.group);
  return (await backtestSpecs({ items: peers, isRange }, flags, notify))(chosen);
}
