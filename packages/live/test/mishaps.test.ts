import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { dayOf } from './cases.js';
import { Shop, type Rules } from './simulated-shop.js';
import { modelOf, OPENING, rowOn, storeOf } from './stock-cases.js';

const total = (list: readonly number[]) => list.reduce((sum, each) => sum + each, 0);

test.each<[Rules, number]>([
  [{ leadTime: 1, shelfLife: 4, issue: 'oldest' }, 27],
  [{ leadTime: 0, shelfLife: 2, issue: 'oldest' }, 2],
  [{ leadTime: 2, shelfLife: 4, issue: 'freshest' }, 3],
  [{ leadTime: 3, shelfLife: 5, issue: 'oldest' }, 4],
])('stock and waste follow a simulated shop through every mishap: %j', async (rules, seed) => {
  const rng = random(seed, 'mishaps');
  const [chance, upTo] = [(p: number) => rng.next() < p, (n: number) => Math.floor(n * rng.next())];
  const shop = new Shop(rules, OPENING);
  const store = await storeOf({ model: modelOf(rules), horizon: 25 });
  const seen = { closed: 0, late: 0, typo: 0, undo: 0, count: 0, checks: 0 };
  const observe = (row) => {
    if (store.status().next === 'renew') store.renew();
    expect(store.observeRows({ rows: [row] }).records).toHaveLength(1);
  };
  const advice = (): number => {
    if (store.status().next === 'renew') store.renew();
    return store.commit().commitment['commit:depot'];
  };
  let owed: { day: number; mend: () => void }[] = [];
  let order: number | undefined;

  for (let day = 0; day < 70; day++) {
    const isClosed = chance(0.12);
    const fate = isClosed ? 'closed' : (['late', 'typo', 'undo'] as const).at(upTo(9));
    const row = rowOn(day, isClosed ? 0 : upTo(20));
    const wrong = rowOn(day, row.values[0] + 9);
    shop.day(order ?? advice(), row.values[0]);
    // With neither a row nor a count, there is no new advice, and so no order tomorrow.
    order = isClosed || fate === 'late' ? 0 : undefined;
    if (fate) seen[fate]++;
    if (fate === 'late') owed.push({ day: day + 1 + upTo(3), mend: () => observe(row) });
    else if (fate === 'typo') {
      observe(wrong);
      owed.push({ day: day + upTo(3), mend: () => void store.correct({ rows: [row] }) });
    } else if (fate === 'undo') {
      observe(wrong);
      order = advice();
      store.undo();
      observe(row);
      continue;
    } else if (!isClosed) observe(row);

    if (chance(0.3)) {
      seen.count++;
      order = undefined;
      shop.take(upTo(4));
      store.count({ sources: { depot: { onHand: shop.onHand } } }, { date: dayOf(day + 1) });
    }
    const { lastDate, stock } = store.status();
    // While rows are missing, mending one would bring new advice for a day that is past.
    if (lastDate !== row.date) continue;
    const due = owed.filter((each) => each.day <= day).reverse();
    owed = owed.filter((each) => each.day > day);
    for (const { mend } of due) mend();
    if (owed.length > 0) continue;

    seen.checks++;
    const status = store.status();
    const totals = [...status.earlier, status].map((each) => each.totals);
    expect({
      day,
      ...(due.length > 0 ? status.stock : stock)?.sources?.depot,
      wasted: total(totals.map(({ wasted }) => wasted)),
      recorded: total(Array.from(store.records(), (record) => record.stock.wasted[0])),
      ordered: total(totals.map(({ committed }) => committed)),
    }).toEqual({
      day,
      ...shop.stock,
      wasted: shop.wasted,
      recorded: shop.wasted,
      ordered: shop.ordered,
    });
  }
  expect(Math.min(shop.wasted, ...Object.values(seen))).toBeGreaterThan(2);
  store.verify();
});
