// What `recourse plan` does, with the page's words for it.
import { planCsv, refuseUnknownStock } from '@recourse/backtest';
import { comparePlans, forEachItem, planItem, planRange } from '@recourse/catalogue/internal';
import { rangeWarnings, type Hooks, type Item } from '@recourse/catalogue/internal';
import { problemOf, type Model } from '@recourse/formats';
import { ModelError } from '@recourse/two-stage-model';
import type { Notify } from '../../messages/index.js';
import type { Flags, Orders } from '../../messages/orders.js';
import { faultOf, StockUnknown } from '../faults.js';
import { progressOf, specsFor, type Shop } from '../items.js';
import { usualSolver } from '../solver.js';
import { byCause } from './causes.js';

export async function planOrders(shop: Shop, flags: Flags, notify: Notify): Promise<Orders> {
  const { by, items, chosen } = shop;
  const isCatalogue = by.length > 0;
  const [specOf, solver] = await Promise.all([
    specsFor(items, flags, 'plan', notify),
    usualSolver(),
  ]);
  const stocked = (item: Item) => {
    const spec = specOf(item);
    askForStock(spec.model);
    return spec;
  };
  const together = () => planRange(items, stocked, flags, { progress: progressOf(notify), solver });
  const apart = () =>
    forEachItem(items, (item, warnOf, index) => {
      const progress = (_: string, step = 0, steps = 1) =>
        notify({ type: 'progress', task: 'Planning', done: (index + step / steps) / items.length });
      // The warnings of the chosen item's rows stand with what was read.
      const warn: Hooks['warn'] = (texts, about) => {
        if (about !== 'rows' || item !== chosen) warnOf(texts, about);
      };
      progress('');
      return planItem(stocked(item), flags, { warn, progress, solver });
    });
  const { done, failed, catalogue } = shop.isRange
    ? await together()
    : { ...(await apart()), catalogue: undefined };
  if (done.length === 0) throw failed[0].error;
  const compared = comparePlans(done);
  const plans = compared.map(({ name, key, result }) => ({ name, key, ...result }));
  const warnings = compared.flatMap(({ name, warnings }) =>
    warnings.map((text) => ({ item: name, text })),
  );
  return {
    isCatalogue,
    plans,
    failures: byCause(
      failed.map(({ name, error }) => ({ item: name, text: faultOf(error).message })),
    ),
    warnings: isCatalogue
      ? [...rangeWarnings(catalogue), ...byCause(warnings)]
      : warnings.map(({ text }) => text),
    csv: planCsv(by, plans),
  };
}

function askForStock(model: Model): void {
  try {
    refuseUnknownStock(problemOf(model));
  } catch (error) {
    throw error instanceof ModelError ? new StockUnknown(error.path) : error;
  }
}
