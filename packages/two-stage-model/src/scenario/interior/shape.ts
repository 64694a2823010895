// A network as flat lists of numbers, for the loops that run over every link of every scenario.
import type { Vector } from '@recourse/core-learners';
import type { NetworkProblem } from '../../problem/network/network.js';

/** A long-term constraint. It counts one sink's units or periods, or one source's commitment. */
interface Target {
  readonly counts: 'units' | 'periods' | 'commitment';
  /** The sink, or the source. */
  readonly of: number;
  /** 1 for a limit, and −1 for a least amount. */
  readonly sign: number;
}

export interface NetworkShape {
  readonly sources: number;
  readonly sinks: number;
  /** The links are in order of sink. Those of sink j run from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  readonly sourceOf: Int32Array;
  readonly linkCosts: Float64Array;
  /** One for each of the problem's constraints. */
  readonly targets: readonly Target[];
}

/** Undefined where a constraint is not one of a network's own. */
export function targetsOf({ layout, constraints }: NetworkProblem): Target[] | undefined {
  const known = new Map<string, Target>();
  layout.sinks.forEach(({ name }, of) => {
    known.set(`fillRate:${name}`, { counts: 'units', of, sign: -1 });
    known.set(`inStockRate:${name}`, { counts: 'periods', of, sign: -1 });
    known.set(`cap:${name}`, { counts: 'units', of, sign: 1 });
  });
  layout.sources.forEach((name, of) =>
    known.set(`budget:${name}`, { counts: 'commitment', of, sign: 1 }),
  );
  const targets = constraints.flatMap(({ name }) => known.get(name) ?? []);
  return targets.length === constraints.length ? targets : undefined;
}

export const linkCost = ({ layout, form }: NetworkProblem, link: number): number =>
  form.variables[layout.sources.length + link].cost.times;

/** The network with only some of its links, which `kept` lists for each sink. */
export function shapeOf(
  problem: NetworkProblem,
  targets: readonly Target[],
  kept: readonly Vector[],
): NetworkShape {
  const { sources, links } = problem.layout;
  const order = kept.flat();
  const starts = new Int32Array(kept.length + 1);
  kept.forEach(({ length }, j) => (starts[j + 1] = starts[j] + length));
  return {
    sources: sources.length,
    sinks: kept.length,
    starts,
    sourceOf: Int32Array.from(order, (l) => links[l].source),
    linkCosts: Float64Array.from(order, (l) => linkCost(problem, l)),
    targets,
  };
}
