// Writes the examples' tables. Nothing in them is real. After a build: node examples/generate.js
import { writeFileSync } from 'node:fs';
import { random } from '../packages/core-learners/dist/index.js';

const DAY = 86_400_000;

/** A standard normal draw (Box and Muller). */
const normal = (rng) => Math.sqrt(-2 * Math.log(rng.next())) * Math.cos(2 * Math.PI * rng.next());

function write(file, header, rows) {
  const lines = [header, ...rows].map((row) => `${row.join(',')}\n`);
  writeFileSync(new URL(file, import.meta.url), lines.join(''));
}

/** Loaves a day: a mean, a week from Sunday, a summer swing, growth a year, and noise. */
const shops = {
  market: {
    mean: 160,
    week: [0.7, 0.8, 0.85, 0.9, 1, 1.2, 1.55],
    summer: -0.05,
    growth: 0.03,
    noise: 0.13,
  },
  station: {
    mean: 120,
    week: [0.5, 1.2, 1.2, 1.15, 1.2, 1.15, 0.6],
    summer: -0.1,
    growth: 0.06,
    noise: 0.16,
  },
  harbour: {
    mean: 70,
    week: [1.5, 0.7, 0.7, 0.8, 0.8, 1, 1.5],
    summer: 0.3,
    growth: 0,
    noise: 0.25,
  },
  campus: {
    mean: 45,
    week: [0.4, 1.2, 1.3, 1.3, 1.3, 1, 0.5],
    summer: -0.35,
    growth: 0.02,
    noise: 0.28,
  },
};

function bakery() {
  const rng = random(1, 'bakery');
  let weather = 0;
  return Array.from({ length: 730 }, (_, day) => {
    const date = new Date(Date.UTC(2024, 0, 1) + day * DAY);
    const season = Math.cos((2 * Math.PI * (day - 200)) / 365.25);
    // Spells of good and bad weather reach every shop.
    weather = 0.6 * weather + 0.04 * normal(rng);
    const demands = Object.values(shops).map(({ mean, week, summer, growth, noise }) => {
      const level = mean * week[date.getUTCDay()] * (1 + summer * season + (growth * day) / 365);
      return Math.round(level * Math.exp(weather + noise * normal(rng)));
    });
    return [date.toISOString().slice(0, 10), ...demands];
  });
}

/** Each day, for each channel: the clicks on offer, the price of one, and what one earns. */
function auctions() {
  const rng = random(1, 'auctions');
  const around = (mean, noise) => mean * Math.exp(noise * normal(rng));
  return Array.from({ length: 365 }, (_, day) => [
    new Date(Date.UTC(2025, 0, 1) + day * DAY).toISOString().slice(0, 10),
    ...[Math.round(around(300, 0.2)), around(1.2, 0.2).toFixed(2), around(2.4, 0.3).toFixed(2)],
    ...[Math.round(around(700, 0.3)), around(0.5, 0.3).toFixed(2), around(0.8, 0.4).toFixed(2)],
  ]);
}

/** Each item's row of items.csv, then its mean demand a day and the lift of a promotion. */
const goods = [
  [['bread', 1.1, 0, 0, 2, 1, 0.95, 0], 34, 1.3],
  [['milk', 0.6, 0.002, 1, 7, 6, 0.98, 120], 48, 1.2],
  [['strawberries', 1.8, 0.01, 1, 3, 4, 0.9, 20], 14, 2.2],
  [['pasta', 0.7, 0.002, 3, 'forever', 12, 0.98, 70], 11, 2.5],
  [['coffee', 4.2, 0.01, 5, 'forever', 6, 0.97, 36], 4, 3],
  [['light bulbs', 1.5, 0.004, 7, 'forever', 10, 0.95, 10], 0.5, 1],
];

/** A Poisson draw, by counting the exponential gaps that fit in the mean. */
function poisson(rng, mean) {
  let count = 0;
  for (let sum = -Math.log(rng.next()); sum < mean; sum -= Math.log(rng.next())) count++;
  return count;
}

function shop() {
  const rng = random(1, 'shop');
  const week = [0.8, 0.85, 0.85, 0.9, 1, 1.2, 1.4];
  let promoted = [];
  return Array.from({ length: 364 }, (_, day) => {
    const date = new Date(Date.UTC(2025, 0, 6) + day * DAY);
    // A promotion runs from Monday to Sunday, in about one week of eight.
    if (day % 7 === 0) promoted = goods.map(([, , lift]) => lift > 1 && rng.next() < 1 / 8);
    return goods.map(([[item], mean, lift], i) => {
      const level = mean * week[date.getUTCDay()] * (promoted[i] ? lift : 1);
      const units = poisson(rng, level * Math.exp(0.15 * normal(rng)));
      return [date.toISOString().slice(0, 10), item, Number(promoted[i]), units];
    });
  }).flat();
}

/** Each product's row of items.csv, then its mean demand a day and the lift of a promotion. */
const groceries = [
  [['Milk', 0.6, 1.1, 1, 6, 6, '98%', 66, 0], 48, 1.4],
  [['Salad', 0.9, 1.8, 1, 3, 4, '95%', 44, 0], 22, 2],
  [['Strawberries', 1.8, 3.2, 1, 3, 4, '90%', 18, 0], 14, 2.4],
  [['Yoghurt', 0.4, 0.8, 2, 8, 12, '97%', 40, 36], 30, 2.2],
];

/** A till's export for 22 weeks. After the first `daysSold`, it has only the promotions. */
function grocer(daysSold) {
  const rng = random(1, 'grocer');
  const week = [0.8, 0.85, 0.85, 0.9, 1, 1.2, 1.4];
  return Array.from({ length: 154 }, (_, day) => {
    const date = new Date(Date.UTC(2025, 9, 13) + day * DAY);
    const written = date.toISOString().slice(0, 10).split('-').reverse().join('/');
    return groceries.map(([[product, , price], mean, lift], i) => {
      // The products take turns, with a week without promotions after each round.
      const isPromoted = Math.floor(day / 7 + 1) % 5 === i;
      const start = [written, product, isPromoted ? 'yes' : 'no'];
      if (day >= daysSold) return [...start, '', '', ''];
      const level = mean * week[date.getUTCDay()] * (isPromoted ? lift : 1);
      const demand = poisson(rng, level * Math.exp(0.1 * normal(rng)));
      const sold = Math.min(demand, Math.round(1.5 * level));
      const revenue = sold * price * (isPromoted ? 0.75 : 1);
      return [...start, sold, revenue.toFixed(2), sold < demand ? 'no' : 'yes'];
    });
  }).flat();
}

/** Bottles a day in each store: a mean, and a week from Sunday. */
const stores = {
  'High Street': [62, [0.7, 0.9, 0.9, 0.95, 1, 1.2, 1.35]],
  Riverside: [38, [1.25, 0.85, 0.8, 0.85, 0.9, 1.05, 1.3]],
  'Station Road': [27, [0.55, 1.2, 1.15, 1.15, 1.15, 1.15, 0.65]],
};

/** Half a year of sales, and then two weeks of which only the promotions are known. */
function milk() {
  const rng = random(1, 'milk');
  const [past, future] = [182, 14];
  return Array.from({ length: past + future }, (_, day) => {
    const date = new Date(Date.UTC(2025, 8, 1) + day * DAY);
    // A promotion runs from Thursday to Sunday, in every fifth week.
    const promoted = Math.floor(day / 7) % 5 === 1 && day % 7 >= 3;
    return Object.entries(stores).map(([store, [mean, week]]) => {
      const level = mean * week[date.getUTCDay()] * (promoted ? 1.7 : 1);
      const units = poisson(rng, level * Math.exp(0.1 * normal(rng)));
      return [date.toISOString().slice(0, 10), store, Number(promoted), day < past ? units : ''];
    });
  }).flat();
}

/** Sixty lines over two years of weeks. A few sell much, most sell little, and cheap ones come in packs. */
function wholesaler() {
  const rng = random(1, 'wholesaler');
  const lines = Array.from({ length: 60 }, (_, i) => {
    const cost = Number(Math.exp(2 + normal(rng)).toFixed(2));
    const mean = Math.exp(2.2 + 1.2 * normal(rng));
    const [lead, noise] = [1 + (i % 3), 0.15 + 0.6 * rng.next()];
    const pack = cost < 5 && mean > 10 ? 12 : 1;
    // A quarter of the value a year.
    const holding = ((0.25 * cost) / 52).toFixed(4);
    const row = [`W${101 + i}`, cost, holding, lead, pack, Math.ceil(mean * (lead + 2))];
    return { row, mean, noise };
  });
  const sales = Array.from({ length: 104 }, (_, week) => {
    const date = new Date(Date.UTC(2024, 0, 1) + 7 * week * DAY).toISOString().slice(0, 10);
    return lines.map(({ row: [item], mean, noise }) => {
      const level = mean * Math.exp(noise * normal(rng) - noise ** 2 / 2);
      return [date, item, poisson(rng, level)];
    });
  });
  return { items: lines.map(({ row }) => row), sales: sales.flat() };
}

const channel = (name) => ['clicks', 'price', 'value'].map((column) => `${name}_${column}`);

write('bakery/demand.csv', ['date', ...Object.keys(shops)], bakery());
write('ad-budget/auctions.csv', ['date', ...channel('search'), ...channel('social')], auctions());
write('milk/milk-sales.csv', ['date', 'store', 'promotion', 'units'], milk());
write('shop/sales.csv', ['date', 'item', 'promotion', 'units'], shop());
write(
  'shop/items.csv',
  ['item', 'cost', 'holding', 'lead_time', 'shelf_life', 'pack', 'fill_rate', 'on_hand'],
  goods.map(([row]) => row),
);
const till = ['Date', 'Product', 'Promotion', 'Units sold', 'Revenue', 'In stock'];
write('grocer/sales.csv', till, grocer(140));
write('grocer/monday.csv', till, grocer(141).slice(140 * groceries.length));
write(
  'grocer/items.csv',
  ['Product', 'Cost', 'Price', 'Lead time', 'Shelf life', 'Pack', 'Fill rate', 'On hand', 'Due'],
  groceries.map(([row]) => row),
);
const range = wholesaler();
write('wholesaler/sales.csv', ['date', 'item', 'units'], range.sales);
write(
  'wholesaler/items.csv',
  ['item', 'cost', 'holding', 'lead_time', 'pack', 'on_hand'],
  range.items,
);
