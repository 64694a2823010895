// The settings that a model file cannot hold, and the command that takes them as flags.
import type { Flags, Inputs } from '../../messages/orders.js';
import { find, input, part, select } from '../dom.js';
import { MODEL_NAME } from './model-file.js';

export const flagsForm = find('flags', HTMLFormElement);

const whole = (id: string) => (input(id).value === '' ? undefined : input(id).valueAsNumber);

export function flagsNow(): Flags {
  const [pool, periods] = [select('pool'), Number(select('periods').value)];
  return {
    holidays: input('holidays').value.trim() || undefined,
    // The first two choices are no pool and one pool. The rest are columns.
    pool: pool.selectedIndex > 1 ? pool.value : pool.selectedIndex === 1 || undefined,
    salesOnly: input('sales-only').checked || undefined,
    history: whole('history'),
    horizon: whole('horizon'),
    periods: periods > 1 ? periods : undefined,
  };
}

/** Only a catalogue can be pooled: all of it, or by a column of its table of items. */
export function offerPools(isCatalogue: boolean, columns: readonly string[]): void {
  const pool = select('pool');
  part('pool-field').hidden = !isCatalogue;
  if (!isCatalogue) pool.selectedIndex = 0;
  const offered = [...pool.options].slice(2);
  if (offered.map(({ value }) => value).join('\n') === columns.join('\n')) return;
  for (const option of offered) option.remove();
  pool.append(...columns.map((name) => new Option(`by ${name}`, name)));
}

const quoted = (word: string): string =>
  /^[\w.,/-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

export function commandFor({ table, items, flags }: Inputs): string {
  const options = Object.entries({ items: items?.name, ...flags }).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    return value === undefined ? [] : value === true ? [flag] : [flag, quoted(String(value))];
  });
  return ['recourse plan', MODEL_NAME, quoted(table.name), ...options].join(' ');
}
