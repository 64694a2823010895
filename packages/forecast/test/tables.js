// Generated tables, each with one difficulty.
import { random } from '@recourse/core-learners';
import { lognormal, normal, poisson } from '@recourse/two-stage-model';

const WEEKDAYS = [1, 1.05, 1.1, 1.1, 1.3, 0.6, 0.35];
const MONTHS = [0.7, 0.7, 0.9, 1, 1.1, 1.2, 1.2, 1, 0.9, 0.9, 1.1, 1.9];

/** Day 0 is a Monday. */
export const day = (t) => new Date(Date.UTC(2024, 0, 1 + t)).toISOString().slice(0, 10);
export const hour = (t) => new Date(Date.UTC(2024, 0, 1, t)).toISOString().slice(0, 19);
export const monthEnd = (t) => new Date(Date.UTC(2010, t + 1, 0)).toISOString().slice(0, 10);
export const weekly = (t) => 100 * WEEKDAYS[t % 7];
export const monthly = (t) => 100 * MONTHS[t % 12];
export const hourly = (t) => weekly(Math.floor(t / 24)) * (1.05 - Math.cos((t * Math.PI) / 12));

/** Four columns around `mean(t, column)`, with lognormal noise that is partly shared. */
export function table(length, mean, date = day, noise = 0.08) {
  const stream = random(1, 'table', length);
  const shock = () => lognormal(0, noise)(stream.next());
  return Array.from({ length }, (_, t) => {
    const shared = shock();
    return { date: date(t), values: [0, 1, 2, 3].map((j) => mean(t, j) * shared * shock()) };
  });
}

export const undated = (rows) => rows.map(({ values }) => ({ values }));

export function generatedTables() {
  const stream = random(2);
  const drawn = (marginal) => table(700, (t) => marginal(t)(stream.next()), day, 0);
  return {
    independent: drawn(() => (p) => Math.max(0, normal(10, 10 / 3)(p))),
    intermittent: drawn(() => (p) => (p < 0.85 ? 0 : 1 + poisson(4)(stream.next()))),
    'small counts': drawn((t) => poisson(weekly(t) / 50)),
    'heavy tail': drawn(() => lognormal(0, 1)),
    trending: table(400, (t) => weekly(t) * 1.01 ** t),
    collapse: table(400, (t) => weekly(t) * (t < 200 ? 1000 : 1)),
    surge: table(400, (t) => weekly(t) * (t < 200 ? 1 : 1000)),
    doubling: table(400, (t) => weekly(t) * (t % 200 < 100 ? 1 : 2)),
    'late start': table(400, (t, j) => (t < 60 * j ? 0 : weekly(t))),
    'closed on Sundays': table(400, (t) => (t % 7 === 6 ? 0 : weekly(t))),
    'far apart': table(400, (t, j) => weekly(t + j) * 10 ** j),
    hourly: table(1200, hourly, hour),
    monthly: table(120, (t) => monthly(t) * (1 + t / 100), monthEnd),
  };
}
