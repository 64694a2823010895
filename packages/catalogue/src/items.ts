// The one place where a catalogue is put together: each item's model, rows, settings and pool.
import {
  defaultHistory,
  holidaysOf,
  itemSeed,
  type Decisions,
  type FullSettings,
} from '@recourse/backtest';
import { columnPacker, poolColumns, type Columns } from '@recourse/backtest/internal';
import type { SharedPast } from '@recourse/forecast';
import { FileError, problemOf, readRows, splitCatalogue } from '@recourse/formats';
import type { Items, Model, Sheet, Table, TableOptions, TableSettings } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';

/** Is told what is being done, and how much of it where that is known. */
export type Progress = (task: string, done?: number, total?: number) => void;

interface CatalogueSource {
  readonly sheet: Sheet;
  readonly models: Items;
  /** With no `by`, the whole table is one item. */
  readonly table: TableSettings;
  readonly forecast?: Sheet;
}

export interface Settings extends FullSettings {
  /** How many of the first rows are only learnt from. */
  readonly history?: number;
}

/** An item's own model and table, as plain JSON. */
export interface ItemData extends Omit<Table, 'rows'> {
  readonly model: Model;
  readonly columns: Columns;
  readonly forecast?: Sheet;
  /** How the forecast file spells dates and numbers. */
  readonly spelling: Pick<TableOptions, 'dateOrder' | 'decimal'>;
}

/** All that one item's plan or backtest needs, as plain JSON, so that any worker can do it. */
export interface ItemSpec extends ItemData {
  readonly title: string;
  readonly settings: Settings;
  /** In a pool: what the item shares with the others. */
  readonly shared?: SharedPast;
  /** In a range's backtest: what the range decided for it. */
  readonly decisions?: Decisions;
}

export interface Item {
  readonly name: string;
  /** Its values in the `by` columns. The one item of a plain table has none. */
  readonly key: readonly string[];
  readonly group: string;
  /** Reads its rows the first time. Throws where they or its model are faulty. */
  readonly read: () => ItemData;
}

/** The model that says how to open the table. Where no item has a valid one, the fault is in the file. */
export function typicalModel(models: Items): Model {
  for (const name of models.names) {
    try {
      return models.modelOf(name);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  }
  return models.modelOf(models.names.at(0) ?? '');
}

/** The items in the order of their names, so that the order of the table's rows does not show. */
export function itemsOf({ sheet, models, table, forecast }: CatalogueSource): Item[] {
  const { by, ...options } = table;
  const typical = typicalModel(models);
  const pack = columnPacker();
  const dataOf = (part: Pick<ItemData, 'model' | 'forecast'> & { sheet: Sheet }): ItemData => {
    const { model } = part;
    const { columns, nonNegative } = problemOf(model);
    const { rows, ...rest } = readRows(part.sheet, {
      ...options,
      columns,
      nonNegative,
      newSinks: true,
    });
    const spelling = { dateOrder: options.dateOrder, decimal: options.decimal };
    return { ...rest, model, columns: pack(rows), forecast: part.forecast, spelling };
  };
  if (by === undefined) {
    const read = once({ model: typical, sheet, forecast }, dataOf);
    return [{ name: sheet.file, key: [], group: '', read }];
  }
  const reading = { ...options, columns: problemOf(typical).columns };
  return splitCatalogue(sheet, { by, table: reading, items: models, forecast }).map((part) => {
    const { name } = part;
    if ('error' in part) return { name, key: [name], group: '', read: once(part.error, raise) };
    return { name, key: part.sheet.item ?? [name], group: part.group, read: once(part, dataOf) };
  });
}

/** Lets go of the input once it is read, so that an item's text does not outlive its columns. */
function once<Input>(input: Input, read: (input: Input) => ItemData): () => ItemData {
  let state: { input: Input } | { data: ItemData } = { input };
  return () => ('data' in state ? state : (state = { data: read(state.input) })).data;
}

function raise(error: Error): never {
  throw error;
}

/** The item's data, or nothing if it is faulty. Its own plan meets the same fault, and reports it. */
export function soundData(item: Item): ItemData | undefined {
  try {
    return item.read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** An item of a catalogue draws from a seed of its own, so that the items' luck does not add up. */
export const ownSettings = <Given extends FullSettings>(settings: Given, name: string): Given => ({
  ...settings,
  seed: itemSeed(settings.seed, name),
});

interface Terms {
  readonly settings: Settings;
  readonly use: 'plan' | 'backtest';
  readonly isPooled: boolean;
  readonly progress?: Progress;
}

/** Learns the pools, and gives a function from an item to its spec, which throws for a faulty one. */
export async function specsOf(
  items: readonly Item[],
  { settings, use, isPooled, progress }: Terms,
): Promise<(item: Item) => ItemSpec> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    if (isPooled && item.key.length > 0 && !groups.get(item.group)?.push(item))
      groups.set(item.group, [item]);
  }
  const holidays = isPooled ? await holidaysOf(settings.holidays) : undefined;
  let read = 0;
  const learn = (members: readonly Item[]): SharedPast => {
    const tables = members.map((item) => {
      progress?.('Reading items for the pool', ++read, items.length);
      const columns = soundData(item)?.columns;
      if (!columns || !settings.salesOnly || use === 'plan') return columns;
      // With sales only, a backtest's later rows hold demand that the shop would never have seen.
      const length = Math.min(columns.length, settings.history ?? defaultHistory(columns.length));
      return { ...columns, length, dates: columns.dates?.slice(0, length) };
    });
    const onPeriod = (done: number, total: number) =>
      progress?.('Learning what the items share', done, total);
    return poolColumns(tables, { holidays, onPeriod }).shared;
  };
  const pools = new Map([...groups].map(([group, members]) => [group, learn(members)]));
  return ({ name, key, group, read }) => ({
    ...read(),
    title: name,
    settings: key.length > 0 ? ownSettings(settings, name) : settings,
    shared: pools.get(group),
  });
}
