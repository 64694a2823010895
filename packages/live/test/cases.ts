// Generated models and tables.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import type { Model } from '@recourse/formats';
import type { Row } from '@recourse/two-stage-model';
import type { Store } from '../src/index.js';

const sinks = { north: { fillRate: 0.95 }, south: { fillRate: 0.9 } };
const network = (spec: object) => ({ version: 1, kind: 'network', sinks, ...spec }) as Model;

export const models = {
  'one source': network({ sources: { bakery: { unitCost: 1, max: 90 } } }),
  'two sources and a budget': network({
    sources: { bakery: { unitCost: 1, budget: 500 }, market: { unitCost: 1.5 } },
  }),
  levels: network({ sources: { bakery: { unitCost: 1, levels: [0, 40, 60, 80, 100] } } }),
  'in-stock rates': network({
    sources: { bakery: { unitCost: 1, max: 120 } },
    sinks: { north: { inStockRate: 0.8 }, south: { fillRate: 0.9, revenue: 0.5, cap: 200 } },
  }),
  integers: {
    version: 1,
    kind: 'linear',
    sense: 'maximize',
    firstStage: { variables: { crates: { objective: -10, max: 9, integer: true } } },
    secondStage: {
      variables: { a: { objective: 1.2, max: 'north' }, b: { objective: 0.8, max: 'south' } },
      constraints: { stock: { terms: { a: 1, b: 1, crates: -10 }, max: 0 } },
    },
    longTerm: { service: { terms: { b: 1 }, min: { column: 'south', times: 0.7 } } },
  },
  'no first stage': {
    version: 1,
    kind: 'linear',
    sense: 'maximize',
    secondStage: { variables: { sold: { objective: 'north', max: 'south' } } },
    longTerm: { stock: { terms: { sold: 1 }, maxTotal: 100 } },
  },
} satisfies Record<string, Model>;

export const dayOf = (day: number) =>
  new Date(Date.UTC(2026, 2, 1 + day)).toISOString().slice(0, 10);

export function rowsOf(count: number, dateOf: (i: number) => string | undefined = dayOf): Row[] {
  let seed = 2026;
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, (_, i) => ({
    values: [(i % 7 === 6 ? 1.5 : 1) * (30 + 20 * next()), 10 + 15 * next()],
    date: dateOf(i),
  }));
}

/** Low for the first half of the horizon, and then high. */
export function predictionsOf(periods: number) {
  const [low, high] = [0.9, 1.2].map((scale) => ({
    columns: ['north', 'south'],
    outcomes: rowsOf(8).map(({ values }) => values.map((value) => scale * value)),
    weights: Array(8).fill(1 / 8),
  }));
  return Array.from({ length: periods }, (_, i) => (i < periods / 2 ? low : high));
}

export const outcomeOf = ({ values: [north, south] }: Row) => ({ north, south });

export function stepThrough(store: Store, rows: readonly Row[]) {
  return rows.map((row) =>
    store.observe(store.commit().period, outcomeOf(row), { date: row.date }),
  );
}

// Each step waits for the disk, and these tests take thousands. The command's tests use a real one.
const MEMORY = '/dev/shm';
const root = mkdtempSync(join(existsSync(MEMORY) ? MEMORY : tmpdir(), 'recourse-live-'));
afterAll(() => rmSync(root, { recursive: true }));

/** A path in an empty folder of its own. */
export const newPath = (name = 'shop.db') => join(mkdtempSync(join(root, 'case-')), name);
