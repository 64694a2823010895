import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { backtest } from '@recourse/backtest';
import { problemOf, readModel, readTable } from '@recourse/formats';

const read = (...path) => readFileSync(join(process.env.RECOURSE_DATA, ...path));
const long = { file: 'icu-long.csv', key: 'bundesland_name', value: 'faelle_covid_aktuell' };

test.each([
  ['restaurant', { ial: 1.2, dal: 1.4 }, {}],
  ['madrid', { ial: 1.05, dal: 1.21 }, {}],
  ['chicago', { ial: 1.05, dal: 1.29 }, {}],
  ['icu', { ial: 1.02, dal: 1.05 }, long],
])(
  '%s meets every fill rate, at no more than %j times the clairvoyant cost',
  async (name, limits, layout) => {
    const problem = problemOf(readModel(read('models', `${name}.yaml`), { file: name }));
    const options = { file: `${name}.csv`, columns: problem.columns, ...layout };
    const { rows } = await readTable(read('demand', options.file), options);
    // With one source at a unit cost of 1, the clairvoyant cost is Σ β · demand.
    const least = rows
      .slice(56)
      .flatMap(({ values }) => values.map((demand, j) => problem.constraints[j].target * demand))
      .reduce((a, b) => a + b);
    for (const [policy, limit] of Object.entries(limits)) {
      const { objective, constraints } = backtest(problem, rows, {
        policy,
        history: 56,
        compare: false,
      });
      expect(objective / least).toBeLessThanOrEqual(limit);
      expect(constraints.filter(({ met }) => !met)).toEqual([]);
    }
  },
);
