// The textbook's view of a network: each source has one stream of demand, that of the sinks that it
// is the cheapest for.
import type { Vector } from '@recourse/core-learners';
import type { SinkRules, SinkSpec, SourceRules, Stock } from '@recourse/two-stage-model';
import { ROUNDING, sum } from '@recourse/two-stage-model/internal';
import { routesOf } from '../../routes.js';
import type { StockProblem } from '../../stock-problem.js';

interface Client extends SinkRules {
  /** Its place among the sinks. */
  readonly sink: number;
  readonly column: number;
  readonly spec: SinkSpec;
}

export interface Depot {
  readonly source: number;
  readonly rules: SourceRules;
  readonly clients: readonly Client[];
}

export function depotsOf(problem: StockProblem): Depot[] {
  const { layout, stock } = problem;
  const inUse = ({ source }: { source: number }): boolean => stock.sources[source].largest > 0;
  const cheapest = routesOf(problem).map((ways) => ways.find(inUse)?.source);
  // A sink that is worth less than it costs to serve is left out.
  const clients = layout.sinks
    .map(({ column, spec }, sink) => ({ ...stock.sinks[sink], sink, column, spec }))
    .filter(({ worth, landedCost }) => worth >= landedCost);
  return stock.sources.map((rules, source) => ({
    source,
    rules,
    clients: clients.filter(({ sink }) => cheapest[sink] === source),
  }));
}

export const demandOn = ({ clients }: Depot, values: Vector): number =>
  clients.reduce((total, { column }) => total + values[column], 0);

export const backlogOn = ({ clients }: Depot, { backlog }: Stock): number =>
  sum(clients.map(({ sink }) => backlog[sink]));

/** The mean of a setting over the clients that have it, weighted by `demands`, which is by column. */
export function meanOver(
  { clients }: Depot,
  demands: Vector,
  setting: (client: Client) => number | undefined,
): number {
  let [total, weight] = [0, 0];
  for (const client of clients) {
    const value = setting(client);
    if (value === undefined) continue;
    total += demands[client.column] * value;
    weight += demands[client.column];
  }
  return weight > 0 ? total / weight : 0;
}

/** The least order that covers a need, or the largest there is. */
export function orderFor(
  need: number,
  { packSize, smallest, largest, levels, mustOrder }: SourceRules,
): number {
  if (need <= ROUNDING * smallest) return mustOrder ? smallest : 0;
  if (levels) return levels.find((level) => level >= need) ?? largest;
  const packs = packSize > 0 ? Math.ceil(need / packSize - ROUNDING) * packSize : need;
  return Math.min(largest, Math.max(smallest, packs));
}
