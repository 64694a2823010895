// From the items' records of a period to the range's sums.
import { isNetwork, type PeriodRecord, type Problem } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import type { RangeOutcome } from './account.js';
import type { Stake, Terms } from './terms.js';

export const noOutcome = ({ targets }: Terms, date?: string): RangeOutcome => ({
  ...{ date, demand: targets.map(() => 0), served: targets.map(() => 0) },
  ...{ stockValue: 0, spent: 0 },
});

/**
 * Adds one item’s period. Where demand waits, the newest is served last, so what is still owed is its own.
 */
export function addRecord(
  sums: RangeOutcome,
  problem: Problem,
  { group, weight }: Stake,
  {
    outcome,
    response,
    commitment,
    stock,
  }: Pick<PeriodRecord, 'outcome' | 'response' | 'commitment' | 'stock'>,
): void {
  if (!isNetwork(problem) || !problem.stock) return;
  let waiting = 0;
  for (const { column, links, spec } of problem.layout.sinks) {
    const [demand, shipped] = [outcome[column], sum(links.map((l) => response[l]))];
    const owed = spec.backorderCost === undefined ? undefined : (stock?.backlog[waiting++] ?? 0);
    sums.demand[group] += weight * demand;
    sums.served[group] += weight * (owed === undefined ? shipped : Math.max(0, demand - owed));
  }
  problem.stock.sources.forEach(({ unitCost, orderCost }, k) => {
    sums.stockValue += unitCost * (stock?.carried[k] ?? 0);
    sums.spent += commitment[k] > 0 ? unitCost * commitment[k] + orderCost : 0;
  });
}

/** The mean days from one of the latest rows to the next, which is more than one where weekends are left out. */
export function daysBetween(dates: readonly string[] = []): number {
  const recent = dates.slice(-RECENT);
  const days = (Date.parse(recent[recent.length - 1]) - Date.parse(recent[0])) / 86_400_000;
  return days / (recent.length - 1) || 1;
}

/** Eight whole weeks of days, and the day that ends them. */
const RECENT = 57;
