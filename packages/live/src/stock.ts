// What a store does differently for a model with stock.
import { InputError, isNetwork } from '@recourse/two-stage-model';
import type {
  PeriodRecord,
  Problem,
  Row,
  Stock,
  StockCount,
  Vector,
} from '@recourse/two-stage-model';
import { Inventory, ROUNDING, sum } from '@recourse/two-stage-model/internal';
import { nextOpenDay } from './calendar.js';
import { variableNames } from './commitments.js';
import { hasTime } from './dates.js';

const sourcesOf = (problem: Problem) => (isNetwork(problem) && problem.stock?.sources) || [];

/** The stock by name, in the form that a model or a count has. */
export function namedStock(problem: Problem, stock: Stock | undefined): StockCount | undefined {
  if (!stock || !isNetwork(problem)) return undefined;
  const waiting = problem.layout.sinks.flatMap(({ name, spec }, j) =>
    spec.backorderCost === undefined ? [] : [[name, stock.backlog[j]] as const],
  );
  return {
    sources: Object.fromEntries(problem.layout.sources.map((name, k) => [name, stock.sources[k]])),
    backlog: Object.fromEntries(waiting),
  };
}

/**
 * A count that has been checked, with each total spread over the ages on record. Units that are
 * missing left in the order of issue, as sales that nobody recorded would. Those found are fresh.
 */
export function withAges(problem: Problem, stock: Stock, count: StockCount): StockCount {
  const rules = sourcesOf(problem);
  const inventory = new Inventory(rules, stock.sources);
  const sources = Object.entries(count.sources ?? {}).map(([name, found]) => {
    const k = rules.findIndex((source) => source.name === name);
    const { onHand } = found;
    if (typeof onHand !== 'number' || rules[k].shelfLife === Infinity)
      return [name, found] as const;
    const shelf = inventory.shelves[k];
    const surplus = onHand - shelf.onHand;
    if (surplus > ROUNDING * onHand) shelf.put(surplus, shelf.life - 1);
    else if (-surplus > ROUNDING * onHand) inventory.ship(k, -surplus);
    return [name, { ...found, onHand: inventory.lotsAt(k) }] as const;
  });
  return { ...count, sources: Object.fromEntries(sources) };
}

/** `orderOn` needs a date. For a period that was given none, it is worked out from the rows before. */
export function assumedDate(problem: Problem, before: () => readonly Row[]): string | undefined {
  const source = sourcesOf(problem).find(({ orderOn }) => orderOn);
  if (!source) return undefined;
  const dates = before().flatMap(({ date }) => date ?? []);
  if (dates.length === 0 || dates.some(hasTime)) {
    throw new InputError(
      `"${source.name}" has orderOn, so this period needs a date. Give one with --date.`,
    );
  }
  return nextOpenDay(dates);
}

/** The orders, placed against this stock, that break a rule of their source. */
export function forbiddenOrders(
  problem: Problem,
  stock: Stock,
  { commitment, date }: PeriodRecord,
): string[] {
  const allowed = problem.dynamics?.allowed(stock, commitment, date) ?? commitment;
  return variableNames(problem).flatMap((name, k) => {
    if (Math.abs(allowed[k] - commitment[k]) <= ROUNDING * commitment[k]) return [];
    return `${name} = ${commitment[k]} is not an order that the model allows (the nearest is ${allowed[k]})`;
  });
}

/** With sales only, more cannot be sold than was there. */
export function oversold({ columns }: Problem, given: Vector, { sales }: PeriodRecord): string[] {
  return columns.flatMap((column, i) =>
    sales && given[i] > sales.values[i] * (1 + ROUNDING)
      ? `"${column}" sold ${given[i]}, but only ${sales.values[i]} were known to be in stock. It is taken as sold out.`
      : [],
  );
}

/** A stock as an amended model can hold it: without what has gone, and within each new shelf life. */
export function refitted(problem: Problem, old: Problem, stock: StockCount): StockCount {
  const lifeIn = (model: Problem, name: string) =>
    sourcesOf(model).find((source) => source.name === name)?.shelfLife;
  const sources = Object.entries(stock.sources ?? {}).flatMap(
    ([name, { onHand: given = 0, onOrder }]) => {
      const onHand = [given].flat();
      const life = lifeIn(problem, name);
      if (life === undefined) return [];
      // Stock that kept forever has no age, and so counts as fresh.
      const isAgeless = life === Infinity || lifeIn(old, name) === Infinity;
      const units = isAgeless
        ? sum(onHand)
        : [...onHand.slice(0, life - 1), sum(onHand.slice(life - 1))];
      return [[name, { onHand: units, onOrder }] as const];
    },
  );
  const waiting = namedStock(problem, problem.dynamics?.opening)?.backlog ?? {};
  const backlog = Object.entries(stock.backlog ?? {}).filter(([name]) =>
    Object.hasOwn(waiting, name),
  );
  return { sources: Object.fromEntries(sources), backlog: Object.fromEntries(backlog) };
}
