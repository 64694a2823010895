// Each input is just past a limit, and would fill the heap if it were read before it is counted.
import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';

/** What the built package says to a call, in a heap of 512 MB. */
function refusalOf(call) {
  const script = `
    import * as formats from '${new URL('../dist/index.js', import.meta.url)}';
    const lines = (length, line) => Array.from({ length }, (_, i) => line(i + 1)).join('');
    const forecast = async (text, periods) =>
      formats.readForecast(await formats.openTable(text, { file: 'f' }), { columns: ['a'], periods });
    try {
      await (${call})({ ...formats, lines, forecast });
    } catch ({ message }) {
      console.log(message);
    }`;
  const args = ['--max-old-space-size=512', '--input-type=module', '--eval', script];
  return spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout;
}

test.each([
  [
    'a model',
    ({ readModel }) => readModel(`levels: [${'1,'.repeat(1e6)}]`, { file: 'm' }),
    /limit of 1,000,000 values/,
  ],
  [
    'a forecast of scenarios',
    ({ forecast, lines }) =>
      forecast(
        `from,to,a\n${lines(200, (t) => `${t},${t},5\n`.repeat(30_000))}${',,5\n'.repeat(20_001)}`,
        200,
      ),
    /period 200 .* limit of 10,000,000 scenarios/,
  ],
  [
    'a forecast of quantiles',
    ({ forecast, lines }) =>
      forecast(`period,a,a_p90\n${lines(100_001, (t) => `${t},${t},${t + 9}\n`)}`, 100_001),
    /period 100001 .* limit of 10,000,000 scenarios/,
  ],
  [
    'an MPS file',
    ({ readMps, lines }) =>
      readMps(`ROWS\n N c\nCOLUMNS\n${lines(100_001, (j) => ` x${j} c 1\n`.repeat(40))}ENDATA\n`),
    /line 4000004: the limit is 100,000 variables/,
  ],
])('%s is refused within a heap of 512 MB', (_, call, message) => {
  expect(refusalOf(call)).toMatch(message);
});
