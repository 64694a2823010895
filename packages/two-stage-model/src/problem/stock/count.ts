import { ModelError } from '../errors.js';
import { suggestion } from '../names.js';
import type { Stock, StockCount } from '../problem.js';
import { checkKeys, checkNumber } from '../spec-checks.js';
import { checkCount } from './check.js';
import { statedStock } from './shelf.js';
import type { StockRules } from './types.js';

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
    elapsed: stock.elapsed,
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
