// A generated catalogue with the size and the look of the M5 data: a row an item, and a column a day.
import { random } from '../packages/core-learners/dist/index.js';

export const ITEMS = 30_490;
export const DAYS = 1941;
const [STORES, DEPARTMENTS] = [10, 7];
/** From Saturday, on which the table begins. */
const WEEKDAYS = [1.22, 1.2, 0.96, 0.88, 0.87, 0.88, 0.99];
/** Sales are Poisson with a gamma mean of this shape, so their variance is mean + mean² / shape. */
const SHAPE = 2;

export const model = {
  version: 1,
  kind: 'network',
  wholeUnits: true,
  sources: { supplier: { unitCost: 1, leadTime: 3, shelfLife: 'forever', holdingCost: 0.01 } },
  sinks: { store: { fillRate: 0.95 } },
};

const normal = (rng) => Math.sqrt(-2 * Math.log(rng.next())) * Math.cos(2 * Math.PI * rng.next());

function sales(mean, rng) {
  let rate = 0;
  for (let k = 0; k < SHAPE; k++) rate -= (mean / SHAPE) * Math.log(rng.next());
  let count = 0;
  for (let wait = -Math.log(rng.next()); wait < rate; wait -= Math.log(rng.next())) count++;
  return count;
}

/** A weekly pattern, a yearly wave and a rush in December, each as strong as the department's. */
function seasonOf(department) {
  const rng = random(1, 'department', department);
  const [wave, peak, rush] = [0.25 * rng.next(), 365.25 * rng.next(), 0.6 * rng.next()];
  return Array.from({ length: DAYS }, (_, t) => {
    const day = (t + 28) % 365.25;
    const yearly = wave * Math.cos((2 * Math.PI * (day - peak)) / 365.25);
    return WEEKDAYS[t % 7] * Math.exp(yearly + rush * Math.exp(-(((day - 352) / 9) ** 2)));
  });
}

/** Most items sell less than one a day. Their levels wander, and half are launched late. */
export function* table(items) {
  const seasons = Array.from({ length: DEPARTMENTS }, (_, department) => seasonOf(department));
  const dateOf = (t) => new Date(Date.UTC(2011, 0, 29 + t)).toISOString().slice(0, 10);
  yield ['product', 'shop', ...Array.from({ length: DAYS }, (_, t) => dateOf(t))];
  for (let item = 0; item < items; item++) {
    const rng = random(1, 'item', item);
    const usual = Math.exp(-0.6 + 1.2 * normal(rng));
    const launch = rng.next() < 0.5 ? 0 : 0.8 * DAYS * rng.next();
    let drift = 0;
    const days = seasons[departmentOf(item)].map((season, t) => {
      drift = 0.995 * drift + 0.03 * normal(rng);
      return t < launch ? 0 : sales(usual * season * Math.exp(drift), rng);
    });
    yield [...keyOf(item), ...days];
  }
}

/** For `--items`: each item's department, by which they are pooled. */
export function* departments(items) {
  yield ['product', 'shop', 'department'];
  for (let item = 0; item < items; item++) yield [...keyOf(item), `D${departmentOf(item)}`];
}

const keyOf = (item) => [`P${Math.floor(item / STORES)}`, `S${item % STORES}`];
const departmentOf = (item) => Math.floor(item / STORES) % DEPARTMENTS;
