import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';

test('a table of too many values is refused within a heap of 512 MB', () => {
  const script = `
    import { readTable } from '${new URL('../dist/index.js', import.meta.url)}';
    const columns = Array.from({ length: 100 }, (_, j) => 'c' + j);
    const text = columns.join() + ('\\n' + columns.map(() => 7).join()).repeat(500_001);
    await readTable(text, { file: 'd.csv', columns }).catch(({ message }) => console.log(message));`;
  const args = ['--max-old-space-size=512', '--input-type=module', '--eval', script];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout).toMatch(
    /^d\.csv, row 500002: the limit for one run is 50,000,000 values, and each row has 100\./,
  );
});
