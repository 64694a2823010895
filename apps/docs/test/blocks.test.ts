import { expect, test } from '@jest/globals';
import { blocks, blocksIn } from './blocks.js';

test.each(['\n', '\r\n'])('examples are found where lines end with %j', (end) => {
  const page = ['# Title', '', '```ts', 'one();', 'two();', '```', ''].join(end);
  expect(blocksIn(page, 'a.md')).toEqual([
    { page: 'a.md', place: 'a.md:3', language: 'ts', code: 'one();\ntwo();\n' },
  ]);
});

test.each(['ts', 'yaml', 'sh'])('the manual has examples in %s', (language) => {
  expect(blocks(language).length).toBeGreaterThan(0);
});
