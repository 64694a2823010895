// A period with stock (one source, lead time 3) against one without. A run is timed whole, so the
// first prices and all tuning are counted.
import assert from 'node:assert/strict';
import { random } from '../packages/core-learners/dist/index.js';
import { dal } from '../packages/dal/dist/index.js';
import { seasonalForecast } from '../packages/forecast/dist/index.js';
import { ial } from '../packages/ial/dist/index.js';
import { drawRows, independent, network, play } from '../packages/two-stage-model/dist/index.js';
import { poisson } from '../packages/two-stage-model/dist/index.js';
import { figure, formatRatio, measure, printTable, ratio, spread } from './measure.js';

const [HISTORY, MOST] = [14, 10];
const demand = independent({ shop: poisson(20) });
const rows = [...drawRows(demand, ['shop'], HISTORY + 5000, random(1))];
const stock = { leadTime: 3, shelfLife: 'forever', holdingCost: 0.1, onOrder: [30, 20, 20] };

const forecasting = (problem, horizon) => ial(problem, { horizon, forecaster: seasonalForecast() });
const informed = (problem, horizon) => ial(problem, { horizon, predictions: demand });
const blind = (problem, horizon) => dal(problem, { horizon });
const [target, cost] = [{ fillRate: 0.95 }, { shortageCost: 3 }];
const CASES = [
  ['IAL, forecast, fill rate', forecasting, target, 52],
  ['IAL, forecast, shortage cost', forecasting, cost, 52],
  ['IAL, forecast, fill rate', forecasting, target, 500],
  ['IAL, forecast, shortage cost', forecasting, cost, 500],
  ['IAL, given prediction, fill rate', informed, target, 500],
  ['IAL, given prediction, shortage cost', informed, cost, 5000],
  ['DAL, fill rate', blind, target, 500],
];

const lines = CASES.map(([name, policyOf, shop, horizon]) => {
  const runner = (keys) => {
    const problem = network({ sources: { depot: { unitCost: 1, ...keys } }, sinks: { shop } });
    return () => {
      const policy = policyOf(problem, horizon);
      for (const row of rows.slice(0, HISTORY)) policy.vectors.learn(row);
      let served = 0;
      for (const { response } of play(policy, rows.slice(HISTORY, HISTORY + horizon)))
        served += response[0];
      assert.ok(served > 0.85 * 20 * horizon, `${name} served only ${served}.`);
    };
  };
  const { without, withStock } = measure(
    { without: runner({}), withStock: runner(stock) },
    { rounds: 5 },
  );
  const times = ratio(withStock, without);
  const each = [without, withStock].map((all) => `${figure(spread(all).median / horizon)} µs`);
  const verdict = `at most ${MOST}× ${times.median <= MOST ? 'met' : 'MISSED'}`;
  return [name, figure(horizon), ...each, formatRatio(times), verdict];
});
printTable(['Policy', 'Periods', 'Without stock', 'With stock', 'Ratio', 'Target'], lines);
