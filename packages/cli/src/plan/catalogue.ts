// `plan --by`: a plan for each item. One that fails does not hold up the others.
import { planCsv } from '@recourse/backtest';
import type { RangeResult } from '@recourse/catalogue';
import { comparePlans, planRange, rangeOf, rangeWarnings } from '@recourse/catalogue/internal';
import type { Item, ItemSpec, RangePlanOptions } from '@recourse/catalogue/internal';
import { loadSpecs } from '../catalogue/items.js';
import type { ItemModels } from '../catalogue/load.js';
import { abridged, byCause, failureOfAll } from '../catalogue/messages.js';
import { errorOf, failureOf } from '../errors.js';
import type { Outcome, PlanJob, PlanResult } from '../workers/job.js';
import { runBatch } from '../workers/batch.js';
import { withProgress } from '../progress.js';
import type { RunFlags } from '../run/spec.js';
import { printCsv, printJson, warn } from '../terminal.js';

export async function planItems(
  model: ItemModels,
  data: string,
  flags: RunFlags,
  options: RangePlanOptions,
): Promise<void> {
  const { by, items, specOf } = await loadSpecs(model, data, flags, 'plan');
  const { outcomes, catalogue } = rangeOf(model.model)
    ? await planTogether(items, specOf, options)
    : await planApart(items, specOf, options, flags);

  const planned = comparePlans(
    outcomes.flatMap((outcome, n) =>
      'result' in outcome ? { ...items[n], ...outcome.result } : [],
    ),
  );
  const failed = outcomes.flatMap((outcome, n) =>
    'error' in outcome ? { name: items[n].name, ...outcome } : [],
  );
  const warned = planned.filter(({ warnings }) => warnings.length > 0);
  const pairs = warned.flatMap(({ name, warnings }) =>
    warnings.map((text) => [name, text] as const),
  );
  warn([...abridged(byCause(pairs)), ...rangeWarnings(catalogue)]);

  if (flags.json) {
    printJson({
      runs: Object.fromEntries(planned.map(({ name, result }) => [name, result])),
      errors: Object.fromEntries(failed.map(({ name, error }) => [name, error])),
      warnings: Object.fromEntries(warned.map(({ name, warnings }) => [name, warnings])),
      catalogue,
    });
  } else if (planned.length > 0) {
    printCsv(
      planCsv(
        by,
        planned.map(({ key, result }) => ({ key, ...result })),
      ),
    );
  }
  if (failed.length > 0) throw errorOf(failureOfAll(failed, items.length));
}

interface Planned {
  /** In the order of the items. */
  readonly outcomes: readonly Outcome<PlanResult>[];
  readonly catalogue?: RangeResult;
}

async function planApart(
  items: readonly Item[],
  specOf: (item: Item) => ItemSpec,
  { periods, horizon }: RangePlanOptions,
  flags: RunFlags,
): Promise<Planned> {
  const outcomes = new Array<Outcome<PlanResult>>(items.length);
  await runBatch<PlanJob>(flags, {
    name: 'Items',
    count: items.length,
    jobAt: (n) => ({ kind: 'plan', spec: specOf(items[n]), lengths: { periods, horizon } }),
    onOutcome: (outcome, n) => (outcomes[n] = outcome),
  });
  return { outcomes };
}

/** The search for a price asks every item many times, so a range is planned in one thread. */
async function planTogether(
  items: readonly Item[],
  specOf: (item: Item) => ItemSpec,
  options: RangePlanOptions,
): Promise<Planned> {
  const { done, failed, catalogue } = await withProgress((progress) =>
    planRange(items, specOf, options, { progress }),
  );
  const byName = new Map<string, Outcome<PlanResult>>();
  for (const { name, result, warnings } of done) byName.set(name, { result: { result, warnings } });
  for (const { name, error } of failed) byName.set(name, failureOf(error));
  return { outcomes: items.flatMap(({ name }) => byName.get(name) ?? []), catalogue };
}
