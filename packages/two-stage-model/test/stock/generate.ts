import { random } from '@recourse/core-learners';
import { createPolicy, network } from '@recourse/two-stage-model';
import type {
  NetworkSpec,
  PolicyOptions,
  Row,
  SinkSpec,
  SourceSpec,
} from '@recourse/two-stage-model';

export const dayOf = (t: number): string =>
  new Date(Date.UTC(2026, 0, 5 + t)).toISOString().slice(0, 10);

/** A network in which each stock key is set or not at random, and rows for it. */
export function generated(seed: number, periods: number): { spec: NetworkSpec; rows: Row[] } {
  const draws = random(seed, 'stock');
  const pick = <T>(...choices: T[]): T => choices[Math.floor(draws.next() * choices.length)];
  const maybe = <T>(...choices: T[]): T | undefined =>
    draws.next() < 0.4 ? pick(...choices) : undefined;
  const source = (): SourceSpec => {
    const shelfLife = pick<SourceSpec['shelfLife']>(1, 2, 3, 5, 'forever');
    return {
      ...{
        unitCost: maybe(1, 4),
        leadTime: maybe(1, 2, 5),
        shelfLife,
        issue: maybe('freshest' as const),
      },
      ...{ holdingCost: maybe(0.1, 1), wasteCost: pick(0.5, 2), orderCost: maybe(20) },
      ...pick<SourceSpec>({}, {}, { orderEvery: 3 }, { orderOn: ['Mon', 'Thu'] }),
      ...pick<SourceSpec>({}, { min: 5 }, { max: 31.5 }, { levels: [0, 12, 24, 30] }),
      ...{
        packSize: maybe(4, 6),
        minOrder: maybe(10),
        storage: maybe(30, 55.5),
        budget: maybe(200.5),
      },
      onHand: maybe<SourceSpec['onHand']>(20, 7.5, shelfLife === 1 ? [9] : [3, 9]),
      onOrder: maybe([4], [6, 0, 8, 5]),
    };
  };
  const sink = (): SinkSpec => ({
    ...{
      fillRate: maybe(0.8, 0.95),
      inStockRate: maybe(undefined, 0.9),
      cap: maybe(undefined, 120.5),
    },
    ...{ revenue: maybe(2, 9), shortageCost: maybe(3), backorderCost: maybe(0, 2) },
  });
  const sources = Object.fromEntries(
    ['a', 'b', 'c'].slice(pick(0, 1, 2)).map((name) => [name, source()]),
  );
  const sinks = Object.fromEntries(
    ['x', 'y', 'z'].slice(pick(0, 1, 2)).map((name) => [name, sink()]),
  );
  const links = Object.keys(sources).flatMap((from) =>
    Object.keys(sinks).flatMap((to) =>
      from === 'c' || pick(true, false) ? { from, to, unitCost: maybe(0.5) } : [],
    ),
  );
  const grains = Object.keys(sinks).map(() => pick(1, 1, 0.25));
  const rows = Array.from({ length: periods }, (_, t) => ({
    date: dayOf(t),
    values: grains.map((grain) => grain * Math.floor((15 * draws.next()) / grain)),
  }));
  return { spec: { sources, sinks, links: maybe(links), wholeUnits: maybe(true) }, rows };
}

/** A policy whose wishes respect no rule. */
export const reckless = (spec: NetworkSpec, options: PolicyOptions) =>
  createPolicy(network(spec), options, ({ problem, random }) => ({
    name: 'reckless',
    commit({ period }) {
      const draws = random('wish', period);
      return problem.firstStage.variables.map(() => 60 * draws.next() ** 2 - 5);
    },
  }));
