// Stock as people state it, in a model or in a count.
import type { Vector } from '@recourse/core-learners';
import { sum } from '../../numbers.js';
import { ModelError } from '../errors.js';
import { suggestion } from '../names.js';
import type { SourceSpec } from '../network/spec.js';
import type { SourceStock, Stock, StockCount } from '../problem.js';
import { checkKeys, checkNumber } from '../spec-checks.js';
import { checkCount } from './check.js';
import type { SourceRules, StockRules } from './types.js';

const padded = (units: Vector, length: number): number[] =>
  Array.from({ length: Math.max(length, units.length) }, (_, i) => units[i] ?? 0);

/** Stock as a model or a count states it, with one entry for each period of life and of lead time. */
export function statedStock(
  { shelfLife, leadTime }: SourceRules,
  { onHand = 0, onOrder = [] }: Pick<SourceSpec, 'onHand' | 'onOrder'>,
): SourceStock {
  const byLife = (): Vector => {
    if (shelfLife === Infinity) return [Math.max(0, sum([onHand].flat()))];
    return typeof onHand === 'number'
      ? [...padded([], shelfLife - 1), Math.max(0, onHand)]
      : padded(onHand, shelfLife);
  };
  return { onHand: byLife(), onOrder: padded(onOrder, leadTime) };
}

/** The stock after a count. Whatever the count leaves out stays as it was. */
export function counted({ sources, sinks }: StockRules, stock: Stock, count: StockCount): Stock {
  checkKeys(count, ['sources', 'backlog'], []);
  const shelves = new Map(Object.entries(count.sources ?? {}));
  const queues = new Map(Object.entries(count.backlog ?? {}));
  checkNames(shelves, sources, 'sources', 'source');
  checkNames(
    queues,
    sinks.filter(({ waits }) => waits),
    'backlog',
    'sink that waits, named',
  );
  return {
    ...stock,
    sources: sources.map((source, k) => {
      const [found, path] = [shelves.get(source.name), ['sources', source.name]];
      if (found === undefined) return stock.sources[k];
      checkKeys(found, ['onHand', 'onOrder'], path);
      checkCount(found, source.shelfLife, path);
      const { onHand = stock.sources[k].onHand, onOrder = stock.sources[k].onOrder } = found;
      return statedStock(source, { onHand, onOrder });
    }),
    backlog: sinks.map(({ name }, j) => {
      checkNumber(queues.get(name), ['backlog', name], 0);
      return queues.get(name) ?? stock.backlog[j];
    }),
  };
}

function checkNames(
  given: ReadonlyMap<string, unknown>,
  known: readonly { readonly name: string }[],
  key: string,
  kind: string,
): void {
  const names = known.map(({ name }) => name);
  for (const name of given.keys()) {
    if (names.includes(name)) continue;
    throw new ModelError([key, name], `there is no ${kind} "${name}". ${suggestion(name, names)}`);
  }
}
