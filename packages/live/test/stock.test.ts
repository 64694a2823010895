import { backtest } from '@recourse/backtest';
import { decisionsHeader, decisionsLine, problemOf, type Model } from '@recourse/formats';
import { auto } from '@recourse/lp-adapters';
import type { SourceSpec } from '@recourse/two-stage-model';
import { createStore } from '../src/index.js';
import { newPath } from './cases.js';

const dairy: SourceSpec = {
  unitCost: 1,
  leadTime: 1,
  shelfLife: 4,
  packSize: 6,
  orderOn: ['Mon', 'Wed', 'Fri'],
};
const modelOf = (source: SourceSpec): Model => ({
  version: 1,
  kind: 'network',
  sources: { dairy: source },
  sinks: { milk: { fillRate: 0.9 } },
});
const model = modelOf({ ...dairy, onHand: 30, onOrder: [12] });

const rows = Array.from({ length: 40 }, (_, t) => ({
  date: new Date(Date.UTC(2026, 0, 5 + t)).toISOString().slice(0, 10),
  known: { deal: Number(t % 5 === 0) },
  values: [15 + ((t * 7) % 11) + (t % 5 === 0 ? 20 : 0)],
}));
const [history, days] = [rows.slice(0, 28), rows.slice(28)];
const future = days.map(({ date, known }) => ({ date, known }));

test.each([{}, { policy: 'dal' }, { salesOnly: true }] as const)(
  'a store with stock decides as a backtest does: %j',
  async (settings) => {
    const problem = problemOf(model);
    const lines = [decisionsHeader(problem, { dated: true })];
    backtest(problem, rows, {
      ...{ ...settings, history: history.length, solver: await auto(), compare: false },
      onPeriod: (record) => void lines.push(decisionsLine(record)),
    });
    const store = await createStore(newPath(), {
      ...settings,
      model,
      horizon: days.length,
      history,
      future,
    });
    days.forEach(({ values: [milk] }, t) => {
      store.commit();
      store.observe(t + 1, { milk });
    });
    expect([...store.decisions()]).toEqual(lines);
    expect(lines[0]).toContain('ship:dairy:milk,stock:dairy,waste:dairy,price:');

    const { stock, estimated } = store.status();
    expect(estimated).toBe('salesOnly' in settings ? true : undefined);
    expect(store.renew().stock).toEqual(stock);
    store.close();
  },
);

test('a store asks for the opening stock', async () => {
  await expect(createStore(newPath(), { model: modelOf(dairy), horizon: 5 })).rejects.toThrow(
    /Add onHand/,
  );
});

test('an order against the rules and sales above the stock are recorded, with warnings', async () => {
  const store = await createStore(newPath(), { model, horizon: 5, history, salesOnly: true });
  expect(store.commit().date).toBe(days[0].date);
  const observe = () => store.observe(1, { milk: 50 }, { committed: { dairy: 7 } });
  expect(observe().warnings).toEqual([
    expect.stringMatching(/7 is not an order.*nearest is 6/),
    expect.stringMatching(/sold 50.*only 42/),
  ]);
  expect(observe().repeated).toBe(true);
  expect(store.status().stock?.sources).toEqual({ dairy: { onHand: [0, 0, 0, 0], onOrder: [7] } });
  store.close();
});
