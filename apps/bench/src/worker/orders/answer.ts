// The work of the Orders tab: read the table, plan, then backtest.
import { holidaysOf, periodNoun, slipsIn } from '@recourse/backtest';
import { rowsIn } from '@recourse/catalogue/internal';
import { glanceAt, problemOf, starterModel } from '@recourse/formats';
import type { Notify } from '../../messages/index.js';
import type { Flags, OrdersRequest, Reading } from '../../messages/orders.js';
import { faultOf } from '../faults.js';
import { openShop, sheetIn, type Shop } from '../items.js';
import { backtestAll, backtestChosen } from './backtests.js';
import { planOrders } from './plans.js';

/** How many rows of each end of the table the preview shows. */
const PREVIEW_ROWS = 3;

export async function answerOrders(request: OrdersRequest, notify: Notify): Promise<void> {
  if (request.job === 'starter') {
    notify({ type: 'progress', task: 'Working out the table’s layout' });
    const sheet = await sheetIn(request.table, request.settings);
    notify({ type: 'glance', glance: glanceAt(sheet) });
    const notes: string[] = [];
    const onNote = (note: string) => notes.push(note);
    const text = starterModel(sheet, request.settings, { settleGaps: true, onNote });
    return notify({ type: 'starter', text, notes });
  }
  const { job, flags } = request;
  const shop = await openShop(request, notify);
  if (job === 'catalogue') {
    return notify({ type: 'catalogue', html: await backtestAll(shop, request, notify) });
  }
  // The orders and the backtest fail apart: only orders need today's stock, for one thing.
  if (job === 'orders') {
    notify({ type: 'items', names: shop.by.length > 0 ? shop.items.map(({ name }) => name) : [] });
    notify({ type: 'reading', reading: await readingOf(shop, flags) });
    await planOrders(shop, flags, notify).then(
      (orders) => notify({ type: 'orders', orders }),
      (error: unknown) => notify({ type: 'no orders', fault: faultOf(error) }),
    );
  }
  await backtestChosen(shop, flags, notify).then(
    (result) => notify({ type: 'backtest', ...result }),
    (error: unknown) => notify({ type: 'no backtest', fault: faultOf(error) }),
  );
}

async function readingOf({ by, chosen, warnings }: Shop, flags: Flags): Promise<Reading> {
  const { model, columns, future = [], ...table } = chosen.read();
  const [problem, rows] = [problemOf(model), rowsIn(columns)];
  const slips = slipsIn(problem.columns, rows, await holidaysOf(flags.holidays));
  return {
    item: by.length > 0 ? chosen.name : undefined,
    columns: problem.columns,
    count: rows.length,
    first: rows.slice(0, PREVIEW_ROWS),
    last: rows.slice(PREVIEW_ROWS).slice(-PREVIEW_ROWS),
    future,
    soldOut: rows.filter(({ soldOut }) => soldOut?.includes(true)).length,
    period: periodNoun(rows.at(0)?.date, rows.at(-1)?.date, rows.length),
    warnings: [...warnings, ...table.warnings, ...slips],
  };
}
