// Keys of stock that are allowed, but that will not do what their writer hopes.
import type { StockProblem } from '../stock-problem.js';

export function stockWarnings({ stock }: StockProblem): string[] {
  const waits = stock.sinks.some((sink) => sink.waits);
  return stock.sources.flatMap(
    ({ name, orderCost, holdingCost, shelfLife, largest, shelfSpace, isOverdrawn }) => [
      ...(orderCost > 0 &&
      holdingCost === 0 &&
      Math.min(shelfLife, largest, shelfSpace) === Infinity
        ? [
            `${name} has an orderCost and no holdingCost, so nothing speaks against ordering a year's ` +
              'demand at once. Add holdingCost: what it costs to keep a unit for one period.',
          ]
        : []),
      ...(isOverdrawn
        ? [
            `${name} has less than nothing on hand. That is taken as an empty shelf` +
              `${waits ? ', and as demand that waits' : ''}. Count the stock.`,
          ]
        : []),
    ],
  );
}
