// From the user's files to a model and rows for each item, read as the command reads them.
import { defaultHistory, holidaysOf, itemSeed, policySettings } from '@recourse/backtest';
import { sharedPast, type PolicySettings } from '@recourse/backtest';
import { FileError, namesIn, openTable, problemOf, readItems, readRows } from '@recourse/formats';
import { glanceAt, readTemplate, splitCatalogue } from '@recourse/formats';
import type { Items, Model, OpenOptions, Sheet, Table, Template } from '@recourse/formats';
import { InputError, type LinearProblem, type Row } from '@recourse/two-stage-model';
import type { Notify } from '../messages/index.js';
import type { Flags, Inputs } from '../messages/orders.js';
import { usualSolver } from './solver.js';

/** One item of a catalogue, or the whole of any other table. */
export interface Item {
  readonly name: string;
  /** Its values in the `by` columns. */
  readonly key: readonly string[];
  readonly group: string;
  /** Throws where the item's model or its rows are faulty. */
  readonly read: () => Table & { readonly model: Model; readonly problem: LinearProblem };
}

export interface Shop {
  /** The columns that name an item. A table that is no catalogue has none. */
  readonly by: readonly string[];
  readonly items: readonly Item[];
  /** The one that the user is looking at. */
  readonly chosen: Item;
  readonly warnings: readonly string[];
}

/** The page has no forecast files. */
export type Settings = Omit<PolicySettings, 'predictions'>;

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
  const whole = await sheetIn(inputs.table, { ...table, columns: expected });
  notify({ type: 'glance', glance: glanceAt(whole) });

  const reader = (model: Model, sheet: Sheet) => () => {
    const problem = problemOf(model);
    const { columns, nonNegative } = problem;
    const rows = readRows(sheet, { ...table, columns, nonNegative, newSinks: true });
    return { ...rows, model, problem };
  };
  if (by === undefined) {
    const only = { name: whole.file, key: [], group: '', read: reader(typical, whole) };
    return { by: [], items: [only], chosen: only, warnings: models.warnings };
  }
  const parts = splitCatalogue(whole, { by, table: { ...table, columns }, items: models });
  const items = parts.map((part): Item => {
    const { name } = part;
    if ('error' in part) return { name, key: [], group: '', read: () => raise(part.error) };
    const { model, sheet, group } = part;
    return { name, key: sheet.item ?? [name], group, read: reader(model, sheet) };
  });
  return {
    by: namesIn(whole, by),
    items,
    chosen: items.find(({ name }) => name === inputs.item) ?? items.find(isReadable) ?? items[0],
    warnings: [...models.warnings, ...whole.warnings],
  };
}

function raise(error: Error): never {
  throw error;
}

const isReadable = (item: Item): boolean => rowsOf(item).length > 0;

/** A faulty item has no rows here. Its own plan meets the same fault, and reports it. */
function rowsOf(item: Item): readonly Row[] {
  try {
    return item.read().rows;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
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

/** Where no item has a valid model, the fault is in the model file or in a whole column. */
function typicalModel(models: Items): Model {
  for (const name of models.names) {
    try {
      return models.modelOf(name);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  }
  return models.modelOf(models.names.at(0) ?? '');
}

/**
 * Each item's policy settings. A pool learns from the rows that a shop would have seen: in a
 * backtest with sales only, that is the history alone.
 */
export async function settingsFor(
  { by, items }: Shop,
  { pool, salesOnly, history, holidays: region }: Flags,
  use: 'plan' | 'backtest',
  notify: Notify,
): Promise<(item: Item, seed?: number) => Settings> {
  const [solver, holidays] = await Promise.all([usualSolver(), holidaysOf(region)]);
  function* seen(group: string): Iterable<readonly Row[]> {
    for (const item of items.filter((each) => each.group === group)) {
      const rows = rowsOf(item);
      const isHidden = salesOnly && use === 'backtest';
      yield isHidden ? rows.slice(0, history ?? defaultHistory(rows.length)) : rows;
    }
  }
  const onPeriod = (done: number, total: number) =>
    notify({ type: 'progress', task: 'Learning what the items share', done: done / total });
  const pools = new Map<string, PolicySettings['shared']>();
  return ({ name, group }, seed = policySettings.seed.default) => {
    const common = { solver, holidays, salesOnly, seed };
    if (by.length === 0) return common;
    if (pool !== undefined && !pools.has(group)) {
      pools.set(group, sharedPast(seen(group), { holidays, onPeriod }));
    }
    return { ...common, seed: itemSeed(seed, name), shared: pools.get(group) };
  };
}
