import { stockColumns } from '@recourse/formats';
import { openStore, type Store, type StoredRecord } from '@recourse/live';
import type { Named, Problem, Vector } from '@recourse/two-stage-model';
import { figure, table } from '../../layout.js';

export interface JsonFlag {
  readonly json?: boolean;
}

export async function withStore<T>(path: string, work: (store: Store) => T): Promise<Awaited<T>> {
  const store = await openStore(path);
  try {
    return await work(store);
  } finally {
    store.close();
  }
}

export const named = (names: readonly string[], values: Vector): Named =>
  Object.fromEntries(names.map((name, i) => [name, values[i]]));

/** A record as `--json` gives it, with a name for every number. */
export function namedRecord(problem: Problem, record: StoredRecord) {
  const { period, date, objective, fallback, warnings, stock } = record;
  const variables = problem.firstStage.variables.map(({ name }) => name);
  const constraints = problem.constraints.map(({ name }) => name);
  return {
    period,
    date,
    advised: named(variables, record.advised),
    commitment: named(variables, record.commitment),
    outcome: named(problem.columns, record.outcome),
    response: named(problem.responseVariables, record.response),
    ...(stock && {
      stock: named(stockColumns(problem), [...stock.carried, ...stock.wasted, ...stock.backlog]),
    }),
    prices: named(constraints, record.prices),
    objective,
    fallback,
    warnings,
  };
}

export const periodName = ({ period, date }: { period: number; date?: string }): string =>
  `Period ${period}${date === undefined ? '' : ` (${date})`}`;

export const amounts = (values: Named): string[] =>
  table(
    'lr',
    Object.entries(values).map(([name, value]) => [`  ${name}`, figure(value)]),
  );
