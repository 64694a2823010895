// A generated shop, as files, and the ways to run it. Shared with benchmarks/crashes.js.
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../bin/recourse.js', import.meta.url));
const HISTORY = 14;

export const POLICIES = {
  'IAL, built-in forecast': ['--seed', '3'],
  'IAL, --forecast': ['--forecast', 'forecast.csv', '--prices', 'hedge'],
  DAL: ['--policy', 'dal', '--prices', 'hedge-sampled', '--seed', '5'],
};

/** Park and Miller's generator of numbers between 0 and 1. */
export const generator = (seed) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** `table.csv` is `history.csv` and then each of `day-1.csv`, `day-2.csv`, … */
export function shopFiles(periods) {
  const next = generator(2026);
  const lines = Array.from({ length: HISTORY + periods }, (_, day) => {
    const date = new Date(Date.UTC(2026, 2, 1 + day)).toISOString().slice(0, 10);
    const lift = day % 7 === 6 ? 1.5 : 1;
    return `${date},${Math.round(lift * (30 + 20 * next()))},${(10 + 15 * next()).toFixed(2)}\n`;
  });
  const table = (rows) => `date,north,south\n${rows.join('')}`;
  return {
    'model.yaml': `version: 1
kind: network
sources:
  bakery: { unitCost: 1, max: 80, budget: ${55 * periods} }
  market: { unitCost: 1.5 }
sinks:
  north: { fillRate: 0.95 }
  south: { fillRate: 0.9 }
`,
    'forecast.csv': 'from,to,north,south\n1,,35,12\n1,,45,24\n1,2,50,18\n3,,62,16\n',
    'table.csv': table(lines),
    'history.csv': table(lines.slice(0, HISTORY)),
    ...Object.fromEntries(lines.slice(HISTORY).map((row, i) => [`day-${i + 1}.csv`, table([row])])),
  };
}

export const initArguments = (periods, flags = []) => [
  ...['live', 'init', 'shop.db', 'model.yaml', '--history', 'history.csv'],
  ...['--horizon', `${periods}`, ...flags],
];

export const observeArguments = (period, file = `day-${period}.csv`) => [
  ...['live', 'observe', 'shop.db', file],
  ...['--period', `${period}`, '--json'],
];

export const runArguments = (flags = []) => [
  ...['run', 'model.yaml', 'table.csv', '--history', `${HISTORY}`],
  ...['--no-compare', '--out', 'run', ...flags],
];
