// What a lead time means for the first periods, which only the opening stock can serve.
import type { Row } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { routesOf } from '../routes.js';
import { openingBatches, orderDays, type StockProblem } from '../stock-problem.js';

/** How many periods pass before each source's first order can arrive; all of them, if none does. */
const waitsOf = (problem: StockProblem, rows: readonly Row[]): number[] =>
  problem.stock.sources.map(({ leadTime }, k) => {
    const first = orderDays(problem, k, rows).indexOf(true);
    return first < 0 ? rows.length : Math.min(rows.length, first + leadTime);
  });

/** A warning for each source that can deliver nothing, and each fill rate that is lost before it can. */
export function leadTimeWarnings(problem: StockProblem, rows: readonly Row[]): string[] {
  const { layout, stock } = problem;
  const waits = waitsOf(problem, rows);
  const idle = stock.sources
    .filter((_, k) => waits[k] === rows.length)
    .map(
      ({ name }) =>
        `No order from ${name} can arrive within the ${rows.length} periods. Check its leadTime, ` +
        'which counts rows of the table, and its order days.',
    );
  const lost = layout.sinks.flatMap(({ name, column, links, spec: { fillRate } }) => {
    const sources = links.map((l) => layout.links[l].source);
    if (!fillRate || sources.some((k) => stock.sources[k].openingUnknown)) return [];
    const wait = Math.min(...sources.map((k) => waits[k]));
    const demands = rows.map(({ values }) => values[column]);
    const early = sum(demands.slice(0, wait));
    const batches = sources.flatMap((k) => openingBatches(problem, k));
    const opening = sum(batches.map(({ units, arrives }) => (arrives < wait ? units : 0)));
    if (early - opening <= (1 - fillRate + 1e-9) * sum(demands)) return [];
    return (
      `fill rate at ${name} cannot be reached: no order can arrive before period ${wait + 1}, and until ` +
      `then its demand is ${show(early)} and the opening stock is ${show(opening)}. ` +
      'Check onHand and onOrder, or lower the target.'
    );
  });
  return [...idle, ...lost];
}

const show = (value: number): string => String(Number(value.toPrecision(6)));

/**
 * Where a model states no opening stock, a run starts from what its policy would have had. A check has
 * no policy, so it assumes the best: just what the sinks need until the first order arrives.
 */
export function withBestOpening(problem: StockProblem, rows: readonly Row[]): StockProblem {
  const { layout, stock, dynamics } = problem;
  const waits = waitsOf(problem, rows);
  const isUnknown = (k: number): boolean =>
    stock.sources[k].openingUnknown && openingBatches(problem, k).length === 0;
  const suppliers = routesOf(problem).map(
    (ways) => ways.find(({ source }) => isUnknown(source))?.source,
  );
  const sources = dynamics.opening.sources.map((stated, k) => {
    if (!isUnknown(k)) return stated;
    const sinks = layout.sinks.filter((_, j) => suppliers[j] === k);
    const needs = rows
      .slice(0, waits[k])
      .map(({ values }) => sum(sinks.map(({ column }) => values[column])));
    return { ...stated, onOrder: needs };
  });
  return { ...problem, dynamics: { ...dynamics, opening: { ...dynamics.opening, sources } } };
}
