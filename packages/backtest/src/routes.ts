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

/** How many of so many periods must be served in full. The share may carry rounding. */
export const fullPeriods = (share: number, periods: number): number =>
  Math.max(0, Math.ceil(share * periods - 1e-9));

export const sum = (values: readonly number[]): number => values.reduce((total, x) => total + x, 0);
