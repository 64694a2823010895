// A period's shipping, written as a network without stock, so that one solver serves both kinds.
// Each source stands in it twice: once for the units that expire tonight, and once for the rest.
import type { Vector } from '@recourse/core-learners';
import { sum } from '../../numbers.js';
import type { Layout } from '../network/compile.js';
import type { NetworkSpec } from '../network/spec.js';
import type { SourceRules, StockRules } from './types.js';
import { worthKept } from './worth.js';

const LOTS = ['expiring', 'lasting'] as const;

export interface Depot {
  /** Its sinks and their constraints are in the model's order. It has no budgets, which come last. */
  readonly spec: NetworkSpec;
  /** What it has to ship, given each source's shelf after the arrival. */
  supply(shelves: readonly Vector[]): Vector;
  /** The flow on each of the model's links, given the flows on its own. */
  flows(response: Vector): Vector;
}

export function depotOf(rules: StockRules, layout: Layout): Depot {
  const kept = worthKept(rules, layout);
  const lots = rules.sources.map(({ shelfLife }) =>
    LOTS.filter((lot) => shelfLife !== (lot === 'expiring' ? Infinity : 1)),
  );
  const links = layout.links.flatMap(({ source, sink, unitCost }, link) =>
    lots[source].map((lot) => ({
      link,
      spec: {
        from: `${lot} ${source}`,
        to: `sink ${sink}`,
        unitCost: unitCost + kept[source][lot],
      },
    })),
  );
  const sinks = layout.sinks.map(({ spec: { fillRate, inStockRate, cap } }, j) => {
    return [`sink ${j}`, { revenue: rules.sinks[j].worth, fillRate, inStockRate, cap }] as const;
  });
  return {
    spec: {
      sources: Object.fromEntries(lots.flatMap((own, k) => own.map((lot) => [`${lot} ${k}`, {}]))),
      sinks: Object.fromEntries(sinks),
      links: links.map(({ spec }) => spec),
    },
    supply(shelves) {
      const supply: number[] = [];
      rules.sources.forEach((source, k) => supply.push(...inLots(source, shelves[k])));
      return supply;
    },
    flows(response) {
      const flows = layout.links.map(() => 0);
      links.forEach(({ link }, l) => (flows[link] += Math.max(0, response[l])));
      return flows;
    },
  };
}

function inLots({ shelfLife, issue }: SourceRules, shelf: Vector): Vector {
  if (shelfLife === 1 || shelfLife === Infinity) return shelf;
  const lasting = sum(shelf.slice(1));
  // Where the freshest leave first, the expiring units cannot be reached without the others.
  return issue === 'freshest' && lasting > 0 ? [0, shelf[0] + lasting] : [shelf[0], lasting];
}
