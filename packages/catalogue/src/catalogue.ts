// The library's way in: a model and rows in memory.
import { policySettings, refuseIdleSettings, settingsIn } from '@recourse/backtest';
import type { Backtest, OrderPlan, PlainSettings } from '@recourse/backtest';
import { namesIn, problemOf, readItems, readTemplate } from '@recourse/formats';
import type { Sheet, TableSettings, Template } from '@recourse/formats';
import { sheetFrom, type Fields } from '@recourse/formats/internal';
import { simplex, solverNamed, type LpSolver } from '@recourse/lp-adapters';
import { InputError } from '@recourse/two-stage-model';
import { warnOfStrays } from '@recourse/two-stage-model/internal';
import { backtestItem, planItem } from './item.js';
import { itemsOf, specsOf, typicalModel, type Progress } from './items.js';
import { checkSpent, planRange, type RangePlanOptions } from './range/plan.js';
import { playRange } from './range/play.js';
import type { RangeResult } from './range/result.js';
import { rangeOf } from './range/terms.js';
import { comparePlans, forEachItem, type Done, type Failed } from './together.js';

/** The policy's settings are the command's flags, such as `holidays: 'GB-ENG'`. */
export interface CatalogueOptions extends Omit<PlainSettings, 'solver'> {
  /** Default `auto`, as in the command, or `simplex` where HiGHS cannot be loaded. */
  readonly solver?: PlainSettings['solver'] | LpSolver;
  /** A row for each item, with the fields that the model names as `{ item: FIELD }`. */
  readonly items?: Iterable<Fields>;
  /** Lets the items learn from each other: all together, or by their value in this field. */
  readonly pool?: boolean | string;
  /** How to read the rows, on top of the model's own `table`. By default, `by` is `item`. */
  readonly table?: TableSettings;
  /** How many of each item's first rows are only learnt from. */
  readonly history?: number;
  readonly onProgress?: Progress;
}

export interface CataloguePlanOptions extends CatalogueOptions, RangePlanOptions {}

export interface CatalogueBacktestOptions extends CatalogueOptions {
  /** Whether to work out each item's bound and baselines. Default true. */
  readonly compare?: boolean;
}

/** All by the item's name. One that failed is in `errors`, and not in `runs`. */
export interface CatalogueResult<Run> {
  readonly runs: Readonly<Record<string, Run>>;
  readonly errors: Readonly<Record<string, string>>;
  readonly warnings: Readonly<Record<string, readonly string[]>>;
  /** What was assumed of the tables as a whole. */
  readonly notes: readonly string[];
  /** Where the model has a `catalogue` key: how the range stands as a whole. */
  readonly catalogue?: RangeResult;
}

/**
 * Says what to order next for each item. `model` is a model file's text, or the same as an object.
 * `rows` are such as `{ date: '2026-03-01', item: 'milk', quantity: 12 }`, in any order.
 */
export async function planCatalogue(
  model: string | object,
  rows: Iterable<Fields>,
  options: CataloguePlanOptions = {},
): Promise<CatalogueResult<OrderPlan>> {
  warnOfStrays('planCatalogue()', options, [...OPTIONS, 'periods', 'horizon', 'spent']);
  const { items, specOf, notes, solver, range } = await open(model, rows, options, 'plan');
  checkSpent(options.spent, range);
  if (range) {
    const planned = await planRange(items, specOf, options, {
      solver,
      progress: options.onProgress,
    });
    return {
      ...resultOf(comparePlans(planned.done), planned.failed, notes),
      catalogue: planned.catalogue,
    };
  }
  const { done, failed } = await forEachItem(items, (item, warn, index) => {
    options.onProgress?.('Items', index, items.length);
    return planItem(specOf(item), options, { warn, solver });
  });
  return resultOf(comparePlans(done), failed, notes);
}

/** Shows what Recourse would have done for each item. It takes what `planCatalogue` takes. */
export async function backtestCatalogue(
  model: string | object,
  rows: Iterable<Fields>,
  options: CatalogueBacktestOptions = {},
): Promise<CatalogueResult<Backtest>> {
  warnOfStrays('backtestCatalogue()', options, [...OPTIONS, 'compare']);
  const { compare = true } = options;
  const { items, notes, solver, range, ...opened } = await open(model, rows, options, 'backtest');
  const played =
    range &&
    (await playRange(items, opened.specOf, compare, { solver, progress: options.onProgress }));
  const { specOf } = played ?? opened;
  const { done, failed } = await forEachItem(items, (item, warn, index) => {
    options.onProgress?.('Items', index, items.length);
    return backtestItem(specOf(item), { compare }, { warn, solver });
  });
  const result = resultOf(done, failed, notes);
  return played ? { ...result, catalogue: played.resultOf(Object.values(result.runs)) } : result;
}

const OPTIONS = [...Object.keys(policySettings), 'items', 'pool', 'table', 'history', 'onProgress'];

async function open(
  model: string | object,
  rows: Iterable<Fields>,
  options: CatalogueOptions,
  use: 'plan' | 'backtest',
) {
  const { pool = false, history, onProgress: progress } = options;
  const settings = { ...settingsIn({ ...options, solver: undefined }), history };
  refuseIdleSettings(settings, false);
  if (pool !== false && settings.policy === 'dal') {
    throw new InputError(
      'A pool is for the built-in forecast, which DAL does not use. Leave it out.',
    );
  }
  const template = templateOf(model);
  const table = { by: 'item', ...template.table, decimal: 'point' as const, ...options.table };
  const column = template.references.at(0)?.column;
  if (column !== undefined && !options.items) {
    throw new InputError(
      `The model reads "${column}" for each item. Give items, with a row for each.`,
    );
  }
  const listed = options.items && sheetFrom(options.items, 'items');
  const group = typeof pool === 'string' ? pool : undefined;
  const models = readItems(template, listed, { by: table.by, decimal: table.decimal, group });
  const sheet = withDemand(sheetFrom(rows, 'rows'), problemOf(typicalModel(models)).columns, table);
  const items = itemsOf({ sheet, models, table });
  const specOf = await specsOf(items, { settings, use, isPooled: pool !== false, progress });
  return {
    items,
    specOf,
    notes: models.warnings,
    range: rangeOf(typicalModel(models)),
    solver: await solverOf(options),
  };
}

/** A browser finds HiGHS only where its bundler was told to copy it. */
function solverOf({ solver }: CatalogueOptions): LpSolver | Promise<LpSolver> {
  if (solver === undefined) return solverNamed('auto').catch(() => simplex());
  return typeof solver === 'string' ? solverNamed(solver) : solver;
}

function templateOf(model: string | object): Template {
  if (typeof model === 'string') return readTemplate(model, { file: 'model' });
  if (typeof model !== 'object' || model === null || Array.isArray(model) || 'layout' in model) {
    throw new InputError(
      'Give the model first: the text of a model file, or an object with its sources and sinks.',
    );
  }
  return readTemplate(JSON.stringify({ version: 1, kind: 'network', ...model }), { file: 'model' });
}

/** A model's one sink reads `quantity`, unless the rows have a field of the sink's own name. */
function withDemand(sheet: Sheet, columns: readonly string[], table: TableSettings): Sheet {
  const { header } = sheet;
  const has = (name: string): boolean =>
    header.some((own) => own.toLowerCase() === name.toLowerCase());
  if (columns.length !== 1 || table.value !== undefined || table.count || has(columns[0]))
    return sheet;
  if (header.includes('quantity'))
    return { ...sheet, header: header.map((name) => (name === 'quantity' ? columns[0] : name)) };
  const wanted = ['date', ...namesIn(sheet, table.by), 'quantity'].join(', ');
  throw new InputError(
    `The rows have no field "quantity" or "${columns[0]}", only ${header.join(', ')}. Write each as ` +
      `{ ${wanted} }, or name the field in the sink's column.`,
  );
}

/** Where every item fails, the fault is in the call, and the first item's error names it. */
function resultOf<Run>(
  done: readonly Done<Run>[],
  failed: readonly Failed[],
  notes: readonly string[],
): CatalogueResult<Run> {
  if (done.length === 0) throw failed[0].error;
  const warned = done.filter(({ warnings }) => warnings.length > 0);
  return {
    runs: Object.fromEntries(done.map(({ name, result }) => [name, result])),
    errors: Object.fromEntries(failed.map(({ name, error }) => [name, error.message])),
    warnings: Object.fromEntries(warned.map(({ name, warnings }) => [name, warnings])),
    notes,
  };
}
