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

/** Where each sink's and each source's constraints are in the problem's list; −1 where it has none. */
export function placesOf({
  layout,
  constraints,
}: NetworkProblem): Record<'fillRate' | 'inStockRate' | 'cap' | 'budget', number[]> {
  const places = new Map(constraints.map(({ name }, i) => [name, i]));
  const ofSinks = (kind: string): number[] =>
    layout.sinks.map(({ name }) => places.get(`${kind}:${name}`) ?? -1);
  return {
    fillRate: ofSinks('fillRate'),
    inStockRate: ofSinks('inStockRate'),
    cap: ofSinks('cap'),
    budget: layout.sources.map((name) => places.get(`budget:${name}`) ?? -1),
  };
}

export const sum = (values: readonly number[]): number => values.reduce((total, x) => total + x, 0);
