// A stock count, between two periods.
import type { StockCount } from '@recourse/two-stage-model';
import { outdate } from './commit.js';
import { byVariable } from './commitments.js';
import { checkDate, checkLater, dateFrom } from './dates.js';
import type { Count } from './documents.js';
import type { Context } from './policies.js';
import { Session } from './session.js';
import { namedStock } from './stock.js';
import { isSame } from './tables.js';
import type { CountOptions, Revision } from './types.js';

export function count(context: Context, counted: StockCount, options: CountOptions): Revision {
  const { tables } = context;
  const [state, pending] = [tables.get('state'), tables.find('pending')];
  const period = state.recorded + 1;
  checkDate(options.date);
  checkLater(period, options.date, state.lastDate);
  const date = dateFrom(state, options.date, pending?.told.date);
  return Session.with(context, state, (session) => {
    const { policy } = session;
    const ordered =
      pending && date !== undefined
        ? { date: pending.date, amounts: byVariable(policy.problem, pending.commitment) }
        : undefined;
    const event: Count = { kind: 'count', count: counted, keepsAges: true, date, ordered };
    session.passTo(date, ordered);
    const before = policy.stock;
    session.apply(event);
    const repeated =
      isSame(policy.stock, before) && (session.state.gap?.passed ?? 0) === (state.gap?.passed ?? 0);
    // A count that agrees is kept too, as it must still hold if an earlier row is put right.
    const last = tables.find('events', period)?.at(-1);
    if (!repeated || !isSame(last, event)) {
      session.keep(event);
      session.save();
    }
    if (repeated) return { period, outdated: false, repeated };
    const advice = outdate(tables);
    const stock = namedStock(policy.problem, before);
    tables.log({ kind: 'count', period, replaced: { stock, advice } });
    return { period, outdated: advice !== undefined, repeated };
  });
}
