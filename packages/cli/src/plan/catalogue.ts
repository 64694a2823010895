// `plan --by`: a plan for each item. One that fails does not hold up the others.
import { planCsv } from '@recourse/backtest';
import { namesIn } from '@recourse/formats';
import { loadRuns } from '../catalogue/items.js';
import type { ByFlags, ItemModels } from '../catalogue/load.js';
import { abridged, byCause, failureOfAll } from '../catalogue/messages.js';
import { errorOf } from '../errors.js';
import type { Outcome, PlanJob, PlanResult } from '../pool/job.js';
import { runBatch } from '../pool/pool.js';
import type { RunFlags } from '../run/spec.js';
import { printCsv, printJson, warn } from '../terminal.js';
import type { PlanLengths } from './execute.js';

export async function planCatalogue(
  model: ItemModels,
  data: string,
  flags: RunFlags & ByFlags,
  lengths: PlanLengths,
): Promise<void> {
  const items = await loadRuns(model, data, flags);
  const runnable = items.flatMap(({ name, spec }) => ('error' in spec ? [] : { name, spec }));
  const outcomes = new Map<string, Outcome<PlanResult>>();
  await runBatch<PlanJob>(flags, {
    name: 'Items',
    count: runnable.length,
    jobAt: (n) => ({ kind: 'plan', spec: runnable[n].spec, lengths }),
    onOutcome: (outcome, n) => outcomes.set(runnable[n].name, outcome),
  });

  const planned = runnable.flatMap(({ name, spec: { sheet } }) => {
    const outcome = outcomes.get(name);
    return outcome && 'result' in outcome ? { name, sheet, ...outcome.result } : [];
  });
  const failed = items.flatMap(({ name, spec }) => {
    const outcome = outcomes.get(name) ?? spec;
    return 'error' in outcome ? { name, ...outcome } : [];
  });
  const late = lateWarning(planned);
  const warnings = planned.map((item) => [item.name, [...item.warnings, ...late(item)]] as const);
  const pairs = warnings.flatMap(([name, texts]) => texts.map((text) => [name, text] as const));
  warn(abridged(byCause(pairs)));

  if (flags.json) {
    printJson({
      runs: Object.fromEntries(planned.map(({ name, orders }) => [name, orders])),
      errors: Object.fromEntries(failed.map(({ name, error }) => [name, error])),
      warnings: Object.fromEntries(warnings.filter(([, texts]) => texts.length > 0)),
    });
  } else if (planned.length > 0) {
    const plans = planned.map(({ name, sheet, orders }) => ({
      key: sheet.item ?? [name],
      ...orders,
    }));
    printCsv(planCsv(namesIn(planned[0].sheet, flags.by), plans));
  }
  if (failed.length > 0) throw errorOf(failureOfAll(failed, items.length));
}

/** An item whose last rows are missing is planned for a period that the others have left behind. */
function lateWarning(results: readonly PlanResult[]): (result: PlanResult) => string[] {
  const startOf = ({ orders }: PlanResult): string => orders.plan[0].date ?? '';
  // The median, as one item with a wrong date must not make all the others late.
  const usual = results.map(startOf).sort()[results.length >> 1];
  return (result) =>
    startOf(result) >= usual
      ? []
      : [
          `its plan begins on ${startOf(result)}, and most begin on ${usual}. If a period with ` +
            'no row had no sales, add --missing zero.',
        ];
}
