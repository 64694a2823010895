import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';

const FUZZ = fileURLToPath(new URL('fuzz.js', import.meta.url));
/** Each kind takes a few seconds, so only a reader that hangs comes near this. */
const PATIENCE = 100_000;

test.each([
  ['parquet', 3000],
  ['zip', 500],
  ['xml', 500],
  ['forecast', 500],
  ['model', 1000],
  ['mps', 2000],
])('damaged files of the kind %s are read or refused, in a small heap', (kind, count) => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', FUZZ, kind, String(count)],
    { encoding: 'utf8', timeout: PATIENCE },
  );
  const last = stdout.trimEnd().split('\n').at(-1);
  expect({ status, stderr, last }).toEqual({
    status: 0,
    stderr: '',
    last: expect.stringMatching(/^\{/),
  });
  const { read, refused } = JSON.parse(last);
  expect(Math.min(read, refused)).toBeGreaterThan(count / 50);
});
