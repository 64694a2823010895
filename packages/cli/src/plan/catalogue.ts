// `plan --by`: a plan for each item. One that fails does not hold up the others.
import { planCsv } from '@recourse/backtest';
import { comparePlans, type PlanLengths } from '@recourse/catalogue/internal';
import { loadSpecs } from '../catalogue/items.js';
import type { ItemModels } from '../catalogue/load.js';
import { abridged, byCause, failureOfAll } from '../catalogue/messages.js';
import { errorOf } from '../errors.js';
import type { Outcome, PlanJob, PlanResult } from '../pool/job.js';
import { runBatch } from '../pool/pool.js';
import type { RunFlags } from '../run/spec.js';
import { printCsv, printJson, warn } from '../terminal.js';

export async function planItems(
  model: ItemModels,
  data: string,
  flags: RunFlags,
  lengths: PlanLengths,
): Promise<void> {
  const { by, items, specOf } = await loadSpecs(model, data, flags, 'plan');
  const outcomes = new Array<Outcome<PlanResult>>(items.length);
  await runBatch<PlanJob>(flags, {
    name: 'Items',
    count: items.length,
    jobAt: (n) => ({ kind: 'plan', spec: specOf(items[n]), lengths }),
    onOutcome: (outcome, n) => (outcomes[n] = outcome),
  });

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
  warn(abridged(byCause(pairs)));

  if (flags.json) {
    printJson({
      runs: Object.fromEntries(planned.map(({ name, result }) => [name, result])),
      errors: Object.fromEntries(failed.map(({ name, error }) => [name, error])),
      warnings: Object.fromEntries(warned.map(({ name, warnings }) => [name, warnings])),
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
