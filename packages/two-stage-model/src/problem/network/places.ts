import type { Vector } from '@recourse/core-learners';
import type { Problem } from '../problem.js';
import type { Layout } from './compile.js';

/** Where each sink's or source's constraint of each kind is among the problem's, or −1. */
export type Places = Readonly<Record<'fillRate' | 'inStockRate' | 'cap' | 'budget', Vector>>;

export function constraintPlaces({
  constraints,
  layout,
}: Problem & { readonly layout: Layout }): Places {
  const places = new Map(constraints.map(({ name }, i) => [name, i]));
  const ofSinks = (kind: string): Vector =>
    layout.sinks.map(({ name }) => places.get(`${kind}:${name}`) ?? -1);
  return {
    fillRate: ofSinks('fillRate'),
    inStockRate: ofSinks('inStockRate'),
    cap: ofSinks('cap'),
    budget: layout.sources.map((name) => places.get(`budget:${name}`) ?? -1),
  };
}

/** The price at a place. A list is very slow to read at −1. */
export const priceAt = (prices: Vector, place: number): number => (place < 0 ? 0 : prices[place]);
