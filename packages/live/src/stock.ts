// What a store does differently for a model with stock.
import { InputError, isNetwork, readDate } from '@recourse/two-stage-model';
import type {
  PeriodRecord,
  Problem,
  Row,
  Stock,
  StockCount,
  Vector,
} from '@recourse/two-stage-model';
import { variableNames } from './commitments.js';
import { hasTime } from './dates.js';

const ROUNDING = 1e-9;
const DAY = 86_400_000;

/** How many past rows show on which weekdays the shop is open: four weeks of days. */
export const CALENDAR = 28;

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

/** With `orderOn`, the date of a period that was given none: the next day like those that came before. */
export function nextOpenDay(problem: Problem, before: () => readonly Row[]): string | undefined {
  const source = sourcesOf(problem).find(({ orderOn }) => orderOn);
  if (!source) return undefined;
  const dates = before().flatMap(({ date }) => date ?? []);
  if (dates.length === 0 || dates.some(hasTime)) {
    throw new InputError(
      `"${source.name}" has orderOn, so this period needs a date. Give one with --date.`,
    );
  }
  const days = dates.map((date) => new Date(readDate(date).wall));
  const last = days[days.length - 1].getTime();
  // Less than two weeks cannot show that a weekday is closed.
  const isShort = last - days[0].getTime() < 13 * DAY;
  const open = new Set(days.map((day) => day.getUTCDay()));
  let next = new Date(last + DAY);
  while (!isShort && !open.has(next.getUTCDay())) next = new Date(next.getTime() + DAY);
  return next.toISOString().slice(0, 10);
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
      ? `"${column}" sold ${given[i]}, but the store knows of only ${sales.values[i]} in stock. It is taken as sold out.`
      : [],
  );
}

/** A stock as an amended model can hold it: without what has gone, and within each new shelf life. */
export function refitted(problem: Problem, old: Problem, stock: StockCount): StockCount {
  const lifeIn = (model: Problem, name: string) =>
    sourcesOf(model).find((source) => source.name === name)?.shelfLife;
  const sum = (units: Vector): number => units.reduce((total, each) => total + each, 0);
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
