// What a unit is worth if it is not shipped. A sink gets the unit only where it is worth more there,
// and of two sources, the one whose units are worth less ships first.
import type { Layout } from '../network/compile.js';
import type { StockRules } from './types.js';

/** The worth of a source's unit that is left on the shelf at the end of a period. */
interface WorthKept {
  /** Of one that expires tonight. */
  readonly expiring: number;
  /** Of one that is carried into the next period. */
  readonly lasting: number;
}

/** A tie between shipping and keeping goes to the customer, by this share of the largest cost. */
const NUDGE = 1e-5;

export function worthKept({ sources, sinks }: StockRules, { links }: Layout): WorthKept[] {
  const amounts = [
    ...sources.flatMap(({ unitCost, holdingCost, wasteCost }) => [
      unitCost,
      holdingCost,
      wasteCost,
    ]),
    ...sinks.map(({ worth }) => worth),
  ];
  const nudge = NUDGE * (amounts.reduce((most, x) => Math.max(most, Math.abs(x)), 0) || 1);
  const longestLife = sinks.map(() => 0);
  for (const { source, sink } of links) {
    longestLife[sink] = Math.max(longestLife[sink], sources[source].shelfLife);
  }

  return sources.map(({ unitCost, holdingCost, wasteCost, shelfLife }, k) => {
    const own = links.filter(({ source }) => source === k);
    // A unit that is kept saves buying one later, from the cheapest source that could stand in for it.
    const saved = own.map(({ sink, unitCost: freight }) => {
      const { worth, landedCost } = sinks[sink];
      return Math.min(worth, landedCost) - freight;
    });
    const replacement = Math.min(unitCost, Math.max(0, ...saved));
    // Beside a source that keeps longer, one unit in each shelf life is taken to spoil. That sends
    // perishable units out first.
    const risk = own.some(({ sink }) => longestLife[sink] > shelfLife) ? 1 / shelfLife : 0;
    const salvage = Math.min(-wasteCost, replacement);
    const lasting = (1 - risk) * replacement + risk * salvage - holdingCost - nudge * (1 + risk);
    return { lasting, expiring: Math.min(salvage, lasting) - nudge };
  });
}
