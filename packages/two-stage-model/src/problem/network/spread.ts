// A linear program puts a whole shortage on the sink whose price is lowest, however slightly. Where
// the model's own costs are the same either way, people expect every sink to bear some of it.
import type { LinearProblem } from '../linear/form.js';
import type { Stages } from '../problem.js';
import type { Layout } from './compile.js';
import { constraintPlaces, priceAt } from './places.js';
import { shareOut, type Claim } from './share-out.js';

/**
 * A sink that is worth 19% more than another bears half the shortage that it otherwise would. From 4
 * to 16 the costs on the public tables are the same, and 4 leaves a sink nearly empty least often.
 */
const TILT = 4;
/** A target of 100% allows no shortfall, but must still take its turn when nothing else is left. */
const LEAST_ALLOWANCE = 1e-6;
/** Each pass evens out one source at a time, so several sources need a few to agree. */
const PASSES = 3;

/**
 * Shares out again what each source ships to sinks that cost the same to serve, so that
 *
 *     short / served = θ · (1 − fill rate) / worth^TILT
 *
 * for each, where `worth` is what a unit earns there at the current prices, and θ is set by the
 * units that there are. At equal prices, each sink thus goes short as its own target allows.
 */
export function shortageSpreader(
  problem: LinearProblem & { readonly layout: Layout },
  wholeUnits: boolean,
): Stages['spread'] {
  const { layout, form } = problem;
  const { sources, sinks, links } = layout;
  const costOf = (link: number): number => form.variables[sources.length + link].cost.times;
  const groups = tiedLinks(layout, costOf);
  if (groups.length === 0) return undefined;
  const { fillRate: fill, cap } = constraintPlaces(problem);

  return (evaluation, outcome, prices, remaining) => {
    const flows = [...evaluation.response];
    const before = sinks.map((sink) => sink.links.reduce((sum, l) => sum + flows[l], 0));
    if (sinks.every(({ column }, j) => before[j] >= outcome[column])) return evaluation;
    const received = [...before];
    const claimOf = (link: number): Claim | undefined => {
      const j = links[link].sink;
      const { column, spec } = sinks[j];
      const worth = priceAt(prices, fill[j]) - priceAt(prices, cap[j]) - costOf(link);
      const served = received[j] - flows[link];
      const room = Math.min(outcome[column], cap[j] < 0 ? Infinity : remaining[cap[j]]) - served;
      const allowance = Math.max(LEAST_ALLOWANCE, 1 - (spec.fillRate ?? 0));
      if (worth <= 0 || room <= 0) return undefined;
      const logOdds = Math.log(allowance) - TILT * Math.log(worth);
      return { link, demand: outcome[column], served, room, logOdds };
    };
    for (let pass = sources.length > 1 ? PASSES : 1; pass > 0; pass--) {
      for (const group of groups) {
        const claims = group.map(claimOf).filter((claim) => claim !== undefined);
        const units = claims.reduce((sum, { link }) => sum + flows[link], 0);
        const shares = shareOut(units, claims, wholeUnits);
        shares?.forEach((share, n) => {
          const { link, served } = claims[n];
          received[links[link].sink] = served + (flows[link] = share);
        });
      }
    }
    const use = [...evaluation.use];
    sinks.forEach((_, j) => {
      for (const i of [fill[j], cap[j]]) if (i >= 0) use[i] += received[j] - before[j];
    });
    return { ...evaluation, response: flows, use };
  };
}

/**
 * The groups of links that leave one source at one cost. A sink with an in-stock rate is left out,
 * as a part of its demand does it no good, and so is one whose unmet demand waits.
 */
function tiedLinks({ links, sinks }: Layout, costOf: (link: number) => number): number[][] {
  const groups = new Map<string, number[]>();
  links.forEach(({ source, sink }, link) => {
    const { inStockRate, backorderCost } = sinks[sink].spec;
    if (inStockRate !== undefined || backorderCost !== undefined) return;
    const key = `${source} ${costOf(link).toPrecision(12)}`;
    groups.set(key, [...(groups.get(key) ?? []), link]);
  });
  return [...groups.values()].filter((group) => group.length > 1);
}
