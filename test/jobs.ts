import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { workbook } from '../packages/formats/test/workbook.js';
import { root, sh } from './user.js';
import { warmNode } from './warm-node.js';

const MODEL =
  'kind: network\nversion: 1\nsources: { oven: { unitCost: 1 } }\nsinks: { shop: { fillRate: 0.9 } }\n';
const days = Array.from({ length: 30 }, (_, day) => 20 + ((7 * day) % 11));

const BIN = 'node_modules/.bin/recourse';

/** The installed command, which answers in JSON. It is loaded once for all of its runs. */
const commandIn = (cwd) => async (args) => {
  const result = await warmNode(join(cwd, BIN), [...args.split(' '), '--json'], { cwd });
  expect(result).toMatchObject({ status: 0 });
  return JSON.parse(result.stdout);
};

/** Backtests the bundled example, with its report. */
export async function expectMainJob(project) {
  cpSync(join(root, 'examples/bakery'), project, { recursive: true });
  const summary = JSON.parse(
    await sh(`${BIN} run model.yaml demand.csv --out out --json`, project),
  );
  expect(summary.objective).toBeGreaterThan(summary.clairvoyant);
  expect(summary.constraints).toHaveLength(4);
  for (const { achieved, target } of summary.constraints)
    expect(achieved).toBeGreaterThan(target - 0.0025);
  const written = readdirSync(join(project, 'out')).sort();
  expect(written).toEqual(['decisions.csv', 'report.html', 'summary.json']);
  expect(readFileSync(join(project, 'out/report.html'), 'utf8')).toContain('<svg');
}

/** Uses each part that is loaded only on demand, and so could be missing from an install. */
export async function expectEveryPart(project) {
  const files = {
    'shop.yaml': MODEL,
    'shop.csv': ['shop', ...days].join('\n'),
    'shop.xlsx': workbook({ demand: [['shop'], ...days.map((demand) => [demand])] }),
    'items.csv': ['item,shop', ...days.flatMap((demand) => [`a,${demand}`, `b,1`])].join('\n'),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(project, name), content);
  const recourse = commandIn(project);

  const { objective, clairvoyant } = await recourse('run shop.yaml shop.csv');
  expect(await recourse('run shop.yaml shop.xlsx')).toMatchObject({ objective });
  cpSync(
    join(root, 'packages/formats/test/fixtures/parquet/zstd.parquet'),
    join(project, 'd.parquet'),
  );
  expect(await sh(`${BIN} init d.parquet`, project)).toContain('north');
  const { runs } = await recourse('run shop.yaml items.csv --by item --workers 2');
  expect(runs.a).toMatchObject({ objective });
  for (const solver of ['highs', 'jslp']) {
    const summary = await recourse(`run shop.yaml shop.csv --solver ${solver}`);
    expect(summary.clairvoyant).toBeCloseTo(clairvoyant, 4);
  }

  await recourse('live init shop.db shop.yaml --horizon 10 --history shop.csv');
  const { commitment } = await recourse('live commit shop.db');
  expect(commitment['commit:oven']).toBeGreaterThan(10);
}
