import type { PriceRule, Vector } from '@recourse/core-learners';
import type { Airline } from '../instances/airline.js';
import { solveProgram } from '../regret/solve-program.js';

/** The deterministic LP: sell these seats to the requests expected once `elapsed` periods are over. */
export function seatProgram(
  { itineraries, chances }: Airline,
  seats: Vector,
  elapsed: number,
): { revenue: number; prices: Vector } {
  const ahead = chances.slice(elapsed);
  const { objective, duals } = solveProgram({
    cost: itineraries.map(({ fare }) => -fare),
    lower: itineraries.map(() => 0),
    upper: itineraries.map((_, j) => ahead.reduce((sum, chance) => sum + chance[j], 0)),
    rows: seats.map((left, i) => {
      const columns = [...itineraries.keys()].filter((j) => itineraries[j].seats[i] > 0);
      return { columns, values: columns.map(() => 1), lower: -Infinity, upper: left };
    }),
  });
  return { revenue: -objective, prices: duals.map((dual) => Math.max(0, -dual)) };
}

interface State {
  readonly elapsed: number;
  readonly seats: Vector;
  readonly prices: Vector;
}

/** The duals of the deterministic LP as bid prices, solved `solves` times at equal intervals. */
export function bidPrices(airline: Airline, solves: number): PriceRule<State> {
  const { capacities, horizon } = airline;
  const interval = Math.ceil(horizon / solves);
  const start = {
    elapsed: 0,
    seats: capacities,
    prices: seatProgram(airline, capacities, 0).prices,
  };
  return {
    name: 'bid-prices',
    init: () => start,
    anchor: (state) => state,
    prices: ({ prices }) => prices,
    update(state, { excess, size }) {
      const elapsed = state.elapsed + 1;
      const seats = state.seats.map((left, i) => left - Math.round(excess[i] + size[i]));
      const due = elapsed % interval === 0 && elapsed < horizon;
      const { prices } = due ? seatProgram(airline, seats, elapsed) : state;
      return { elapsed, seats, prices };
    },
    renew: () => start,
  };
}
