import { random } from '@recourse/core-learners';
import { network } from '@recourse/two-stage-model';

/** Generated daily demand: a weekly pattern, a shared shock, and a level that follows `trend`. */
export function table(days, sizes, trend = () => 1) {
  const draws = random(11, 'table');
  const noise = () => 0.6 * (draws.next() + draws.next() - 1);
  return Array.from({ length: days }, (_, t) => {
    const shared =
      trend(t / days) * (1 + 0.2 * Math.sin((2 * Math.PI * t) / 7)) * Math.exp(noise() / 2);
    const date = new Date(Date.UTC(2024, 0, 1 + t)).toISOString().slice(0, 10);
    return { date, values: sizes.map((size) => size * shared * Math.exp(noise())) };
  });
}

const sinks = { a: { fillRate: 0.98 }, b: { fillRate: 0.95 }, c: { fillRate: 0.9 } };

export const pooled = (source = {}) =>
  network({ sources: { pool: { unitCost: 1, ...source } }, sinks });

/** Two sources with link costs and limits of every kind, in the given units of money and quantity. */
export const linked = (money = 1, unit = 1, days = 100) =>
  network({
    sources: {
      near: { unitCost: money / unit, max: 45 * unit, budget: 35 * days * unit },
      far: { unitCost: (1.3 * money) / unit },
    },
    sinks: { ...sinks, c: { revenue: (3 * money) / unit, cap: 20 * days * unit } },
    links: [
      ['near', 'a', 0.1],
      ['near', 'b', 0.25],
      ['near', 'c', 0.32],
      ['far', 'b', 0.13],
      ['far', 'c', 0.07],
    ].map(([from, to, cost]) => ({ from, to, unitCost: (cost * money) / unit })),
  });

export const worstShortfall = ({ constraints }) =>
  Math.max(...constraints.map(({ target, achieved }) => target - achieved));
