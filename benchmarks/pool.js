// Learning what a catalogue shares must grow in step with its items, in little memory.
import assert from 'node:assert/strict';
import { sharedPast } from '../packages/backtest/dist/index.js';
import { random } from '../packages/core-learners/dist/index.js';
import { figure, printTable } from './measure.js';
import { scaled } from './workloads.js';

const DAYS = 1941;
const WEEK = [0.9, 0.85, 0.8, 0.85, 1, 1.3, 1.3];
const dates = Array.from({ length: DAYS }, (_, t) =>
  new Date(Date.UTC(2020, 0, 6 + t)).toISOString().slice(0, 10),
);

/** Geometric counts, mostly small, with a weekly pattern. */
function* catalogue(count) {
  for (let item = 0; item < count; item++) {
    const rng = random(1, 'item', item);
    const size = 0.5 * 20 ** rng.next();
    yield dates.map((date, t) => ({
      date,
      values: [Math.floor(-size * WEEK[t % 7] * Math.log(1 - rng.next()))],
    }));
  }
}

const lines = [scaled(3049), scaled(30_490)].map((count) => {
  const before = process.cpuUsage();
  const shared = sharedPast(catalogue(count));
  const { user, system } = process.cpuUsage(before);
  assert.equal(shared.lessons.length, DAYS);
  const perValue = (1000 * (user + system)) / (count * DAYS);
  const megabytes = [process.resourceUsage().maxRSS / 1e3, JSON.stringify(shared).length / 1e6];
  return [
    count.toLocaleString('en'),
    ...[(user + system) / 1e6, perValue, ...megabytes].map(figure),
  ];
});
printTable([`Items of ${DAYS} days`, 'CPU seconds', 'ns a value', 'Peak MB', 'MB shared'], lines);
