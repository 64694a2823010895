// Topaloglu's network revenue management problems. Location 0 is the hub, and a trip between two
// spokes uses two legs. At most one request comes in a period; it is accepted whole or refused.
import { InputError, type Problem, type ScenarioSet } from '@recourse/two-stage-model';
import type { Instance } from './instance.js';

interface Itinerary {
  readonly fare: number;
  /** The seats that it takes on each leg: 0 or 1. */
  readonly seats: readonly number[];
}

export interface Airline extends Instance {
  readonly capacities: readonly number[];
  readonly itineraries: readonly Itinerary[];
  /** For each period, the chance of a request for each itinerary. */
  readonly chances: readonly (readonly number[])[];
}

const NO_REQUEST = -1;

export function readAirline(text: string): Airline {
  const lines = text
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((line) => line.replace(/[[\]]/g, ' ').trim().split(/\s+/).map(Number));
  const take = (count: number, width: number, what: string): number[][] => {
    const taken = lines.splice(0, count);
    const sound = (line: number[]) => line.length === width && line.every((x) => x >= 0);
    if (count > 0 && taken.length === count && taken.every(sound)) return taken;
    throw new InputError(`This is not an airline problem: its ${what} cannot be read.`);
  };
  const counted = (width: number, what: string) => take(take(1, 1, what)[0][0], width, what);

  const [[horizon]] = take(1, 1, 'number of periods');
  const legs = counted(3, 'flights');
  const itineraries = counted(4, 'itineraries').map(([from, to, , fare]) => ({
    fare,
    seats: legs.map(([a, b]) => Number((a === from && b === 0) || (a === 0 && b === to))),
  }));
  // After the period, each itinerary in turn: from, to, class, chance.
  const chances = take(horizon, 1 + 4 * itineraries.length, 'probabilities').map((line) =>
    itineraries.map((_, j) => line[4 * j + 4]),
  );
  const requests = chances.map(requestsOf);
  return {
    problem: airlineProblem(legs, itineraries),
    schedule: (period) => requests[period - 1],
    horizon,
    capacities: legs.map(([, , seats]) => seats),
    itineraries,
    chances,
  };
}

function requestsOf(chances: readonly number[]): ScenarioSet {
  const none = 1 - chances.reduce((sum, chance) => sum + chance, 0);
  const possible = [...chances.entries(), [NO_REQUEST, none]].filter(([, p]) => p > 1e-12);
  return {
    columns: ['itinerary'],
    outcomes: possible.map(([j]) => [j]),
    weights: possible.map(([, chance]) => chance),
  };
}

function airlineProblem(legs: readonly number[][], itineraries: readonly Itinerary[]): Problem {
  const refusal: Itinerary = { fare: 0, seats: legs.map(() => 0) };
  return {
    sense: 'maximize',
    columns: ['itinerary'],
    firstStage: { variables: [] },
    responseVariables: ['accept'],
    constraints: legs.map(([from, to, target]) => ({
      name: `seats:${from}-${to}`,
      direction: 'atMost',
      form: 'total',
      target,
      hard: true,
    })),
    slope: 'exact',
    open({ horizon }) {
      const bound = legs.map(([, , seats]) => seats / horizon);
      return {
        scales([j]) {
          const { fare, seats } = itineraries[j] ?? refusal;
          const flown = seats.filter(Boolean).length;
          return { commitment: [], prices: seats.map((seat) => seat && fare / flown) };
        },
        respond(_, [j], prices, remaining) {
          const request = itineraries[j] ?? refusal;
          const price = request.seats.reduce((sum, seat, i) => sum + seat * prices[i], 0);
          const fits = !remaining || request.seats.every((seat, i) => seat <= remaining[i]);
          // An LP's bid prices often equal a fare, and by custom that fare is accepted.
          const sold = fits && request.fare >= price * (1 - 1e-9) ? request : refusal;
          const response = [Number(sold !== refusal)];
          return { response, cost: -sold.fare, use: sold.seats, bound, subgradient: [] };
        },
      };
    },
  };
}
