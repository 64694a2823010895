// What a backtest with stock, or with sales only, must say of itself.
import type { Backtest } from '@recourse/backtest';
import { figure } from '../layout.js';

const sum = (units: number | readonly number[] = 0): string =>
  figure(
    [units].flat().reduce((a, b) => a + b, 0),
    4,
  );

export function stockNotes({ openingStock, salesOnly }: Backtest): string[] {
  const openings = Object.entries(openingStock?.sources ?? {}).map(
    ([name, { onHand, onOrder }]) =>
      `${name} starts with ${sum(onHand)} on hand and ${sum(onOrder)} on order.`,
  );
  const sales = 'Recourse saw only what it sold. The figures below are for the whole demand.';
  return salesOnly ? [...openings, sales] : openings;
}
