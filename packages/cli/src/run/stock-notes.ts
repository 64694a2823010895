// What a backtest with stock, or with sales only, must say of itself.
import type { Backtest } from '@recourse/backtest';
import { figure } from '../layout.js';

const sum = (units: number | readonly number[] = 0): number => [units].flat().reduce((a, b) => a + b, 0);

/** Says where the opening stock came from, if the model did not give it. */
export function openingNotes({ openingStock }: Backtest): string[] {
  if (!openingStock) return [];
  const sources = Object.entries(openingStock.sources);
  if (openingStock.from === 'nothing') {
    const names = sources.map(([name]) => name).join(', ');
    return [`With no onHand, onOrder or --history, the run starts with no stock at ${names}.`];
  }
  const stocks = sources.map(
    ([name, { onHand, onOrder }]) => `${name} has ${figure(sum(onHand), 4)} on hand and ${figure(sum(onOrder), 4)} on order`,
  );
  return [
    'With no onHand or onOrder, the run starts from the stock that the policy would have reached by ' +
      `the end of the history: ${stocks.join('; ')}.`,
  ];
}

export const salesNotes = ({ salesOnly }: Backtest): string[] =>
  salesOnly ? ['The policy saw only what it sold. It is scored on the whole demand.'] : [];
