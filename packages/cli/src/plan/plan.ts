import { planCsv } from '@recourse/backtest';
import { loadModels } from '../catalogue/load.js';
import { inModel } from '../files.js';
import { withProgress } from '../progress.js';
import { loadSpec, type RunFlags } from '../run/spec.js';
import { printCsv, printJson, warn } from '../terminal.js';
import { executePlan, type PlanLengths } from './execute.js';

export type PlanFlags = Omit<RunFlags, 'compare' | 'out' | 'report'> & PlanLengths;

export async function plan(path: string, data: string, given: PlanFlags): Promise<void> {
  const { periods, horizon, history } = given;
  const lengths = { periods, horizon, history };
  // The table is read as for a run whose history is all of it, so a pool may learn from every row.
  const asRun = { ...given, history: Number.MAX_SAFE_INTEGER, compare: false, report: false };
  const { model, flags } = await loadModels(path, asRun);
  const { by } = flags;
  if (by !== undefined) {
    return (await import('./catalogue.js')).planCatalogue(model, data, { ...flags, by }, lengths);
  }
  const spec = await loadSpec(model, data, flags);
  try {
    const result = await withProgress((progress) => executePlan(spec, lengths, warn, progress));
    if (flags.json) printJson(result);
    else printCsv(planCsv([], [{ key: [], ...result }]));
  } catch (error) {
    throw inModel(path, error);
  }
}
