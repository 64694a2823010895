import type { Forecaster, Vector } from '@recourse/two-stage-model';
import { checkCount, checkedValues } from './checks.js';

interface State {
  readonly columns: readonly string[];
  readonly rows: readonly Vector[];
}

/**
 * The last `count` rows as they are, equally likely. Right for independent draws from one
 * distribution, and for columns whose values must stay whole, such as 0 or 1.
 */
export function recentRows(count: number): Forecaster {
  checkCount('The number of recent rows', count, 100_000);
  const forecaster: Forecaster<State> = {
    name: `recent-rows(${count})`,
    init: (columns) => ({ columns, rows: [] }),
    predict: ({ columns, rows }) =>
      rows.length > 0
        ? { columns, outcomes: rows, weights: rows.map(() => 1 / rows.length) }
        : undefined,
    update: ({ columns, rows }, { values }) => ({
      columns,
      rows: [...rows, checkedValues(columns, values)].slice(-count),
    }),
  };
  return forecaster;
}
