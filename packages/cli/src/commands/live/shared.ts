import { stockColumns } from '@recourse/formats';
import { isCatalogue, openCatalogue, openStore } from '@recourse/live';
import type { Catalogue, Difference, Store, StoredRecord } from '@recourse/live';
import { InputError, type Named, type Problem, type Vector } from '@recourse/two-stage-model';
import type { CatalogueFlags, PolicyFlags, TableFlags } from '../../flags.js';
import { withProgress } from '../../progress.js';
import { figure, table } from '../../layout.js';

export interface JsonFlag {
  readonly json?: boolean;
}

export interface ItemFlag extends JsonFlag {
  readonly item?: string;
}

interface Ways<T> {
  readonly one: (store: Store) => T | Promise<T>;
  readonly many: (catalogue: Catalogue) => T | Promise<T>;
}

/** Opens a store of either kind, for the work that suits it. */
export async function withStore<T>(path: string, flags: object, ways: Ways<T>): Promise<T> {
  if (await isCatalogue(path)) {
    return withProgress(async (progress) => {
      const onProgress = (done: number, total: number) => progress('Items', done, total);
      return closing(await openCatalogue(path, { onProgress }), ways.many);
    });
  }
  const idle = Object.keys(flags).find((flag) => ['item', 'items', 'by'].includes(flag));
  if (idle)
    throw new InputError(
      `--${idle} is for a catalogue, and ${path} holds one model. Leave it out.`,
    );
  return closing(await openStore(path), ways.one);
}

async function closing<Open extends { close(): void }, T>(
  open: Open,
  work: (open: Open) => T | Promise<T>,
): Promise<T> {
  try {
    return await work(open);
  } finally {
    open.close();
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

/** The words for a network's amounts. A name that the user chose stays as it is. */
const AMOUNTS: readonly (readonly [RegExp, string])[] = [
  [/^commit:/, 'from '],
  [/^ship:(.*?):/, '$1 to '],
  [/^stock:/, 'left in stock from '],
  [/^waste:/, 'wasted from '],
  [/^backlog:/, 'still owed to '],
];

function amountLabel(name: string): string {
  const found = AMOUNTS.find(([prefix]) => prefix.test(name));
  return found ? name.replace(...found) : name;
}

export const amounts = (values: Named): string[] =>
  table(
    'lr',
    Object.entries(values).map(([name, value]) => [`  ${amountLabel(name)}`, figure(value)]),
  );

export const nextCommand = (step: string, period: number): string =>
  step === 'renew'
    ? 'The horizon has ended. "recourse live renew" starts another.'
    : `Next: run "recourse live ${step}" for period ${period}.`;

export const describeDifference = ({ period, date, difference }: Difference): string =>
  `${period === undefined ? date : periodName({ period, date })}: ${difference}.`;

export interface RenewFlags extends TableFlags, JsonFlag {
  readonly horizon?: number;
  readonly forecast?: string;
  readonly start?: string;
}

export interface InitFlags extends RenewFlags, PolicyFlags, CatalogueFlags {
  readonly horizon: number;
  readonly history?: string;
}
