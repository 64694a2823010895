// The orders for exports that were once misread. The tests of `formats` check what is read from them.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { cells, recourse } from './command.js';

/** Plans with the folder's model, or else with the one that `init` writes. */
async function planOf(name: string, flags: string[]) {
  const cwd = fileURLToPath(
    new URL(`../../formats/test/fixtures/exports/${name}`, import.meta.url),
  );
  const items = existsSync(`${cwd}/items.csv`) ? ['--items', 'items.csv'] : [];
  const { status, stdout } = existsSync(`${cwd}/model.yaml`)
    ? await recourse(['plan', 'model.yaml', 'sales.csv', ...items, ...flags], { cwd })
    : await recourse('plan - sales.csv', {
        cwd,
        input: (await recourse(['init', 'sales.csv', ...flags], { cwd })).stdout,
      });
  expect(status).toBe(0);
  const [header, ...lines] = cells(stdout);
  return (item: string, column: string) =>
    lines.find(([first]) => item === '' || first === item)?.[
      header.findIndex((name) => name.startsWith(column))
    ];
}

test.each([
  ['new-item-in-log', [], 'launch', 'commit', 0, 20],
  ['new-item-in-log', [], 'launch', 'demand', 9, 11],
  ['stray-weekend-line', [], 'toner', 'commit', 8, 15],
  ['spaced-list-read-as-number', [], 'large', 'commit', 115, 160],
  ['next-day-reversal', [], 'cable', 'commit', 0, 0],
  ['fraction-pack-digits', [], 'saffron', 'commit', 0.7, 0.7],
  ['stock-column-at-zero', [], '', 'commit', 8, 13],
  ['stockout-days-as-demand', [], '', 'demand', 270, 330],
  ['ledger-issues-negative', ['--by', 'Item'], 'GLUE', 'commit', 8, 13],
  ['wide-products-one-order', ['--item-columns', 'all'], 'ibuprofen', 'commit', 8, 13],
])('%s %j: %s %s', async (name, flags, item, column, least, most) => {
  const amount = Number((await planOf(name, flags))(item, column));
  expect(amount).toBeGreaterThanOrEqual(least);
  expect(amount).toBeLessThanOrEqual(most);
});

test.each([
  ['part-week', ['--per', 'week'], '', '2024-07-29'],
  ['chance-closed-weekday', [], '', '2026-03-19'],
  ['one-row-item-next-date', ['--by', 'sku'], 'new', '2025-09-01'],
])('%s %j plans for the right date', async (name, flags, item, date) => {
  expect((await planOf(name, flags))(item, 'date')).toBe(date);
});
