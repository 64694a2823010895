// What `recourse plan` does, with the same functions in the same order.
import { checkModel, planAhead, planCsv, refuseUnknownStock, slipsIn } from '@recourse/backtest';
import type { OrderPlan } from '@recourse/backtest';
import { ModelError, type Problem } from '@recourse/two-stage-model';
import type { Notify } from '../../messages/index.js';
import type { Flags, Orders } from '../../messages/orders.js';
import { faultOf, StockUnknown } from '../faults.js';
import { settingsFor, type Item, type Settings, type Shop } from '../items.js';
import { byCause, type Message } from './causes.js';

type Planned = Pick<Item, 'name' | 'key'> & OrderPlan;

export async function planOrders(shop: Shop, flags: Flags, notify: Notify): Promise<Orders> {
  const { by, items, chosen } = shop;
  const isCatalogue = by.length > 0;
  const settingsOf = await settingsFor(shop, flags, 'plan', notify);
  const warnings: Message[] = [];
  const failures: Message[] = [];
  const plans: Planned[] = [];
  let firstError: unknown;
  items.forEach((item, index) => {
    const { name, key } = item;
    const warn = (text: string) => warnings.push({ item: name, text });
    const tell = (done: number) =>
      notify({ type: 'progress', task: 'Planning', done: (index + done) / items.length });
    try {
      const settings = settingsOf(item);
      tell(0);
      // The warnings of the chosen item's rows stand with what was read.
      const plan = planItem(item, flags, settings, { warn, tell, checksRows: item !== chosen });
      plans.push({ name, key, ...plan });
    } catch (error) {
      firstError ??= error;
      failures.push({ item: name, text: faultOf(error).message });
    }
  });
  if (plans.length === 0) throw firstError;
  const csv = planCsv(by, plans);
  return {
    isCatalogue,
    plans,
    failures: byCause(failures),
    warnings: isCatalogue ? byCause(warnings) : warnings.map(({ text }) => text),
    csv,
  };
}

interface Hooks {
  readonly warn: (text: string) => void;
  readonly tell: (done: number) => void;
  readonly checksRows: boolean;
}

function planItem(item: Item, flags: Flags, settings: Settings, hooks: Hooks): OrderPlan {
  const { warn, tell, checksRows } = hooks;
  const { periods, horizon, history } = flags;
  const { problem, rows, future, warnings } = item.read();
  if (checksRows) [...warnings, ...slipsIn(problem.columns, rows, settings.holidays)].forEach(warn);
  checkModel(problem, { solver: settings.solver }).warnings.forEach(warn);
  askForStock(problem);
  return planAhead(problem, rows, {
    ...settings,
    periods,
    horizon,
    history,
    future,
    onWarning: warn,
    onReplay: (done, total) => tell(done / total),
  });
}

function askForStock(problem: Problem): void {
  try {
    refuseUnknownStock(problem);
  } catch (error) {
    throw error instanceof ModelError ? new StockUnknown(error.path) : error;
  }
}
