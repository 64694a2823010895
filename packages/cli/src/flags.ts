// Flags that several commands share.
import { policySettings, type FullSettings, type Setting } from '@recourse/backtest';
import type { Model, TableSettings } from '@recourse/formats';
import { InvalidArgumentError, Option, type Command } from 'commander';

export type TableFlags = Omit<TableSettings, 'by'>;

export type PolicyFlags = FullSettings & { readonly forecast?: string };

export interface CatalogueFlags {
  /** Each is a column, or several with commas between them. */
  readonly by?: string | readonly string[];
  readonly items?: string;
  /** All items together, or by their value in a column. */
  readonly pool?: true | string;
}

export interface WorkerFlags {
  readonly workers?: number;
  readonly queue?: string;
}

/** Reads a flag's value as a whole number. */
export const wholeNumber =
  (least: number, most = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    const value = /^[+-]?\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    const range = value > most ? `up to ${most}` : `of ${least} or more`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };

const oneOf = (flag: string, help: string, choices: readonly string[]): Option =>
  new Option(flag, help).choices(choices);

/** The flag of one of a policy's settings. */
export function settingOption(name: keyof typeof policySettings): Option {
  const { help, value, choices, least, default: usual }: Setting = policySettings[name];
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (value === undefined) return new Option(`--${usual ? 'no-' : ''}${flag}`, help);
  const option = new Option(`--${flag} <${value}>`, help).default(usual);
  if (choices) return option.choices(choices);
  return least === undefined ? option : option.argParser(wholeNumber(least));
}

export const workersOption = (): Option =>
  new Option('--workers <n>', 'threads to use (default: one for each core)').argParser(
    wholeNumber(1, 1024),
  );

export const queueOption = (): Option =>
  new Option('--queue <url>', 'send the work to "recourse worker" through this Redis');

/** Lets a flag be given several times. */
const gathered = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

export const withTableFlags = (command: Command): Command =>
  command
    .optionsGroup('Reading a table:')
    .option('--key <column>', 'of a long table: the column of names, or several as A,B')
    .option('--value <column>', 'of a long table: the column of numbers')
    .option(
      '--date <column>',
      'the column of dates, several as year,week, or "none" to take the rows as they come',
    )
    .addOption(oneOf('--date-order <order>', 'how to read 01/02/2026', ['dmy', 'mdy']))
    .addOption(oneOf('--decimal <mark>', 'how to read 1,234', ['point', 'comma']))
    .addOption(
      oneOf('--missing <rule>', 'what to do with a missing value', ['zero', 'skip', 'previous']),
    )
    .option('--sum', 'add up the rows of each date')
    .addOption(
      oneOf('--per <period>', 'add up the rows of each such period', [
        'hour',
        'day',
        'week',
        'month',
      ]),
    )
    .option('--count', 'take each row as one unit, and add them up')
    .option(
      '--known <columns>',
      'columns known before the period, such as price,promotion',
      gathered,
    )
    .option('--in-stock <column>', 'the column in which 0 or false marks a row that sold out')
    .option('--out-of-stock <column>', 'the column in which above 0 or true marks such a row')
    .option('--where <condition>', 'read only such rows, as in "Status != Draft"', gathered)
    .option('--returns <condition>', 'the rows that are returns, whatever their sign', gathered)
    .option('--negate', 'sales are written below zero, as in a stock ledger')
    .option('--times <column>', 'multiply each quantity by this column, such as 12 for a box')
    .option('--fill-down <columns>', "columns written only on an order's first line", gathered)
    .option('--item-columns <columns>', 'of a wide table: the columns that are items', gathered)
    .option('--sheet <name>', "of a workbook: the sheet's name, or its number from 1")
    .option('--encoding <label>', 'the encoding of a text file, such as windows-1250')
    .optionsGroup('Options:');

export const byOption = (): Option =>
  new Option(
    '--by <columns>',
    'the column that names the items, or several, as in store,product',
  ).argParser(gathered);

export const withCatalogueFlags = (command: Command): Command =>
  command
    .optionsGroup('Many items:')
    .addOption(byOption())
    .option('--items <file>', 'a table with a row for each item, which { item: COLUMN } reads')
    .option(
      '--pool [column]',
      'let all items, or those alike in this column, learn from each other',
    );

export function withPolicyFlags(command: Command): Command {
  command
    .optionsGroup('How to decide:')
    .option('--forecast <file>', 'your own forecast, in place of the built-in one');
  for (const name of Object.keys(policySettings)) {
    command.addOption(settingOption(name as keyof typeof policySettings));
  }
  return command.optionsGroup('Options:');
}

const TABLE_FLAGS = [
  'key',
  'value',
  'date',
  'dateOrder',
  'decimal',
  'missing',
  'sum',
  'per',
  'count',
  'known',
  'inStock',
  'outOfStock',
  'where',
  'returns',
  'negate',
  'times',
  'fillDown',
  'itemColumns',
  'sheet',
  'encoding',
] as const satisfies readonly (keyof TableFlags)[];

/** The table flags alone, as plain JSON. */
export const tableFlagsOf = (flags: TableFlags): TableFlags =>
  Object.fromEntries(TABLE_FLAGS.map((name) => [name, flags[name]]));

/** The flags, with the model's `table` for those that were not given. */
export function withModelTable<Flags extends TableFlags>(
  flags: Flags,
  { table }: Pick<Model, 'table'>,
): Flags {
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  return { ...flags, ...table, ...Object.fromEntries(given) };
}
