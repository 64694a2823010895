import { planCsv } from '@recourse/backtest';
import { checkSpent, planItem, rangeOf, type RangePlanOptions } from '@recourse/catalogue/internal';
import { loadSpecs } from '../catalogue/items.js';
import { loadModels } from '../catalogue/load.js';
import { inModel } from '../files.js';
import { withProgress } from '../progress.js';
import type { RunFlags } from '../run/spec.js';
import { printCsv, printJson, warn } from '../terminal.js';

export type PlanFlags = Omit<RunFlags, 'compare' | 'out' | 'report'> & RangePlanOptions;

export async function plan(path: string, data: string, given: PlanFlags): Promise<void> {
  const lengths = { periods: given.periods, horizon: given.horizon, spent: given.spent };
  const { model, flags } = await loadModels(path, { ...given, compare: false, report: false });
  checkSpent(given.spent, rangeOf(model.model));
  if (flags.by !== undefined)
    return (await import('./catalogue.js')).planItems(model, data, flags, lengths);
  const { items, specOf } = await loadSpecs(model, data, flags, 'plan');
  try {
    const spec = specOf(items[0]);
    const result = await withProgress((progress) => planItem(spec, lengths, { warn, progress }));
    if (flags.json) printJson(result);
    else printCsv(planCsv([], [{ key: [], ...result }]));
  } catch (error) {
    throw inModel(path, error);
  }
}
