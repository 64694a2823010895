import type { NetworkProblem } from '@recourse/two-stage-model';

export interface Route {
  readonly link: number;
  readonly source: number;
  /** What a unit costs to commit at the source. */
  readonly reserve: number;
  /** What it then costs to ship, less the revenue it earns and the shortage cost it saves. */
  readonly ship: number;
}

/** For each sink, the ways to serve it, cheapest first. */
export function routesOf({ layout, form }: NetworkProblem): Route[][] {
  const cost = (variable: number): number => form.variables[variable].cost.times;
  return layout.sinks.map(({ links }) =>
    links
      .map((link) => {
        const { source } = layout.links[link];
        return { link, source, reserve: cost(source), ship: cost(layout.sources.length + link) };
      })
      .sort((a, b) => a.reserve + a.ship - (b.reserve + b.ship)),
  );
}
