// What an item tells its range: its orders at some shared prices, and what it then expects.
import type { Vector } from '@recourse/core-learners';
import type { Quote, SourceRules } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { excessAbove, lawOf } from './level.js';
import type { Placed } from './planner.js';
import { lawUntil, lumpAt } from './target-prices.js';

type Expected = Omit<Quote, 'orders' | 'cost' | 'demand'>;

/** Stock beyond its level for more than this many periods of demand is taken to stay, as slow stock does. */
const SLOW_PERIODS = 8;

const NOTHING: Expected = {
  served: 0,
  servedInAll: 0,
  lumps: 0,
  stockValue: 0,
  stockInAll: 0,
  flow: 0,
  spare: 0,
  leadTime: 0,
  lostBefore: 0,
};

/** What a group of sources expects of the periods that its order of last resort serves. */
export function expectedOf(
  { supplier: { rules }, basis, decision, demand }: Placed,
  horizon: number,
): Expected {
  const { cover, safety, leadTime } = basis;
  const { mean, lost } = decision.projected;
  const periods = cover.last + 1 - cover.arrival;
  const rate = cover.demand.mean / (cover.last + 1 - cover.from);
  const idle = rules.unitCost * Math.max(0, mean);
  if (rate === 0) return { ...NOTHING, leadTime, stockValue: idle, stockInAll: idle };
  // The stock is at the level that the prices call for, unless there is more already.
  const wanted = Math.min(
    cover.kept * safety,
    mean + Math.min(rules.largest, decision.room) + lost,
  );
  const isIdle = mean + lost >= wanted + cover.lot / 2 || safety === -Infinity;
  const [level, lot] = [
    cover.demand.mean + (isIdle ? mean + lost : wanted),
    isIdle ? 0 : cover.lot,
  ];
  const [before, all] = [lawUntil(cover, cover.arrival), lawOf(cover.demand, cover)];
  const servedAt = (stock: number, width: number): number => {
    const loss = (excessAbove(all, stock, width) - excessAbove(before, stock, width)) / periods;
    return demand.mean * Math.min(1, Math.max(0, 1 - loss / rate));
  };
  // What is left at the end of the cover is S − C + (C − S)⁺, and there is more before the end.
  const leftAt = (stock: number, width: number): number =>
    Math.max(0, stock - all.mean + excessAbove(all, stock, width));
  const cycle = ((periods - 1) * rate) / 2;
  // A level that is just below the stock does not make any of that go away.
  const held = Math.max(leftAt(level, lot), leftAt(cover.demand.mean + mean + lost, 0)) + cycle;
  const served = servedAt(level, lot);
  const bought =
    safety === -Infinity ? 0 : isIdle ? servedAt(cover.demand.mean + wanted, cover.lot) : served;
  const flow =
    bought > 0
      ? rules.unitCost * bought + rules.orderCost / Math.max(periods, cover.lot / bought)
      : 0;
  const ahead = bought > 0 ? Math.max(0, mean + lost + decision.units - wanted) : 0;
  // Stock beyond the level gives its better service only for as long as it lasts.
  const beyond = mean + lost - Math.max(wanted, -cover.demand.mean);
  const lasts = isIdle ? Math.min(1, Math.max(0, beyond) / (2 * rate * horizon)) : 0;
  const needed = safety === -Infinity ? 0 : leftAt(cover.demand.mean + wanted, cover.lot) + cycle;
  const spare = rules.unitCost * ahead + flow * (periods - 1);
  const stays = spare > SLOW_PERIODS * flow ? 1 : lasts;
  return {
    served,
    servedInAll: bought + lasts * (served - bought),
    lumps: (demand.mean - served) * lumpAt(all, level - lot / 2),
    stockValue: rules.unitCost * held,
    stockInAll: rules.unitCost * (needed + stays * (held - needed)),
    flow,
    spare,
    leadTime,
    lostBefore: lost,
  };
}

/** `demand` is the whole item's mean in a period. What no group expects to serve is lost. */
export function quoteOf(
  sources: readonly SourceRules[],
  orders: Vector,
  demand: number,
  groups: readonly Expected[],
): Quote {
  const total = (key: keyof Expected): number => sum(groups.map((group) => group[key]));
  return {
    orders,
    cost: sum(
      sources.map(({ unitCost, orderCost }, k) =>
        orders[k] > 0 ? unitCost * orders[k] + orderCost : 0,
      ),
    ),
    demand,
    served: total('served'),
    servedInAll: total('servedInAll'),
    lumps: total('lumps'),
    stockValue: total('stockValue'),
    stockInAll: total('stockInAll'),
    flow: total('flow'),
    spare: total('spare'),
    leadTime: Math.max(0, ...groups.map(({ leadTime }) => leadTime)),
    lostBefore: total('lostBefore'),
  };
}
