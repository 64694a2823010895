// The next orders of a range: every item forecasts, the range finds its prices, and every item orders.
import type { OrderPlan, PlannedPeriod } from '@recourse/backtest';
import { openPlan, type OpenPlan } from '@recourse/backtest/internal';
import type { RangeSpec } from '@recourse/formats';
import { InputError, type Quote } from '@recourse/two-stage-model';
import { stepsOf, sum } from '@recourse/two-stage-model/internal';
import { planningOf, type Hooks, type PlanLengths } from '../item.js';
import type { Item, ItemSpec } from '../items.js';
import { forEachItem, type Done, type Failed } from '../together.js';
import { RangeAccount, standingsOf } from './account.js';
import { daysBetween } from './outcome.js';
import { lostIn, settle, totalOf, type Bids, type Settled } from './prices.js';
import type { CurvePoint, RangeResult } from './result.js';
import { termsOf } from './terms.js';

/** The targets that a buyer is most often asked about. */
const CURVE = [0.8, 0.85, 0.9, 0.92, 0.95, 0.96, 0.97, 0.98, 0.99];
/** A range's horizon is a year unless it is given, so that its margin does not depend on the table's length. */
const YEAR = 365;
const FEWEST_PERIODS = 12;

export interface RangePlanOptions extends PlanLengths {
  /** What has been spent already in the present week, month or year. */
  readonly spent?: number;
}

export function checkSpent(spent: number | undefined, range?: RangeSpec): void {
  if (spent === undefined) return;
  if (!range?.spend)
    throw new InputError(
      '--spent counts towards catalogue.spend, and the model has none. Leave it out.',
    );
  if (!(spent >= 0 && spent < Infinity))
    throw new InputError(`--spent must be an amount from 0, not ${spent}.`);
}

export async function planRange(
  items: readonly Item[],
  specOf: (item: Item) => ItemSpec,
  options: RangePlanOptions,
  hooks: Omit<Hooks, 'warn'>,
): Promise<{ done: Done<OrderPlan>[]; failed: Failed[]; catalogue?: RangeResult }> {
  const { done, failed } = await forEachItem(items, async (item, warn, index) => {
    hooks.progress?.('Items', index, items.length);
    const spec = specOf(item);
    const {
      problem,
      rows,
      options: own,
    } = await planningOf(
      spec,
      { ...options, horizon: horizonOf(spec, options) },
      { ...hooks, warn },
    );
    const opened = openPlan(problem, rows, own);
    stepsOf(opened.policy).forecast(opened.ahead);
    return { spec, opened };
  });
  if (done.length === 0) return { done: [], failed };
  try {
    const terms = termsOf(done.map(({ name, result }) => ({ name, model: result.spec.model })));
    // An item whose rows end early is still ordered for, but the date is that of the others.
    const [{ spec, opened }] = done
      .map(({ result }) => result)
      .sort(byDate)
      .slice(done.length >> 1);
    const [{ date }, days] = [opened.ahead[0], daysBetween(spec.columns.dates)];
    const account = new RangeAccount(terms, horizonOf(spec, options), spec.settings.prices);
    account.spend(options.spent ?? 0, date);
    const members = done.map(
      ({
        result: {
          spec: own,
          opened: { policy },
        },
      }) => ({
        ...terms.stakeOf(own.model, policy.problem),
        steps: stepsOf(policy),
      }),
    );
    const settled = settle(account, members, { date, days });
    const catalogue = {
      ...expectedOf(settled, options.spent),
      curve: curveOf(settled.bids, settled.plan.shortage),
    };
    const plans = done.map((item, i) => {
      const {
        plan: [first, ...later],
        ...rest
      } = item.result.opened.finish();
      return {
        ...item,
        result: { plan: [withCut(first, settled.uncut[i], settled.quotes[i]), ...later], ...rest },
      };
    });
    return { done: plans, failed, catalogue };
  } finally {
    for (const { result } of done) result.opened.policy.dispose();
  }
}

const horizonOf = ({ columns }: ItemSpec, { periods = 1, horizon }: PlanLengths): number =>
  horizon ?? Math.max(FEWEST_PERIODS, periods, Math.round(YEAR / daysBetween(columns.dates)));

const byDate = (a: { opened: OpenPlan }, b: { opened: OpenPlan }): number =>
  (a.opened.ahead[0].date ?? '').localeCompare(b.opened.ahead[0].date ?? '');

/** Says on a line that the spend has cut it. */
function withCut(line: PlannedPeriod, uncut: Quote, quote: Quote): PlannedPeriod {
  if (quote.cost >= uncut.cost) return line;
  const cut = `Cut from ${Number(sum(uncut.orders).toPrecision(6))} to fit the spend.`;
  return { ...line, note: quote.cost > 0 ? `${cut} ${line.note}`.trim() : cut };
}

function expectedOf({ plan, quotes, bids }: Settled & { bids: Bids }, spent = 0): RangeResult {
  const [demand, served, stockValue, cost] = (
    ['demand', 'served', 'stockValue', 'cost'] as const
  ).map((key) => totalOf(quotes, key));
  const lost = bids.byGroup(quotes, lostIn);
  const fills = bids
    .byGroup(quotes, (quote, { weight }) => weight * quote.demand)
    .map((all, g) => (all > 0 ? 1 - lost[g] / all : 1));
  const committed = sum(quotes.map(({ orders }) => sum(orders)));
  return {
    objective: cost,
    totals: {
      demand,
      served,
      unmet: Math.max(0, demand - served),
      committed,
      wasted: 0,
      stockValue,
    },
    constraints: standingsOf(bids.terms, [plan], { fills, stockValue, spent: spent + cost }),
  };
}

/** Every group is given the same target, and no limit on money holds it back. */
function curveOf(bids: Bids, from: readonly number[]): CurvePoint[] {
  const own = bids.terms.targets.flatMap(({ fillRate }) =>
    fillRate !== undefined && fillRate < 1 ? fillRate : [],
  );
  let shortage = from;
  return [...new Set([...CURVE, ...own])].sort().map((fillRate) => {
    const found = bids.losing(
      from.map(() => 1 - fillRate),
      shortage,
    );
    ({ shortage } = found);
    return {
      fillRate,
      stockValue: totalOf(found.quotes, 'stockValue'),
      orderValue: totalOf(found.quotes, 'cost'),
    };
  });
}
