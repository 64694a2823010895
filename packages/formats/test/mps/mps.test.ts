import { expect, test } from '@jest/globals';
import { FileError, readMps } from '@recourse/formats';
import { core, everything } from './files.js';

test('every section, range and bound is read', () => {
  const mps = readMps(everything, { file: 'all.mps' });
  expect(mps).toMatchObject({
    name: 'every thing',
    sense: 'maximize',
    constant: 7,
    variableNames: ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', '__proto__'],
    rowNames: ['under', 'over', 'up', 'down'],
    cost: [-1, -15, 0, 0, 0, 0, 0, 0, 0],
    lower: [-1, 0, 0, -Infinity, 2.5, -Infinity, 0, 2, -Infinity],
    upper: [4, Infinity, 1, Infinity, 2.5, Infinity, 1, 6, -3],
    integer: [false, true, true, false, false, false, true, true, false],
  });
  expect(mps.rows.map(({ lower, upper }) => [lower, upper])).toEqual([
    [6, 10],
    [2, 7],
    [3, 4],
    [3, 4],
  ]);
  expect(mps.rows[2]).toMatchObject({ columns: [2, 3], values: [1, 0.5] });
  expect(mps.warnings).toEqual([
    expect.stringMatching(/^all.mps.*unbounded below: "__proto__"/),
    expect.stringMatching(/0 or 1.*"c"/),
  ]);
});

test('the fixed format allows spaces in names, and no name for a set', () => {
  const mps = readMps(
    [
      'NAME          FIXED',
      'ROWS',
      ' N  THE COST',
      ' G  ROW 1',
      'COLUMNS',
      '    X 1       THE COST           2.0   ROW 1              3.0',
      'RHS',
      '              ROW 1              6.0   $ a comment',
      'BOUNDS',
      ' UP           X 1                5.0',
      'ENDATA',
    ].join('\n'),
  );
  expect(mps).toMatchObject({
    variableNames: ['X 1'],
    cost: [2],
    upper: [5],
    rows: [{ lower: 6 }],
  });
});

test.each([
  ['Windows line ends and a mark', `\ufeff${core.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${core}`, 'utf16le')],
  ['tabs', core.replaceAll(' ', '\t')],
  ['no indent, and a set named RHS', core.replace(/^ /gm, '').replace('rhs', 'RHS')],
  ['an indent on every line', core.replace(/^/gm, '  ')],
  ['sections in lower case', core.toLowerCase()],
  ['no name for the set', core.replace(' rhs', '')],
])('a file with %s is the same program', (_, input) => {
  expect(readMps(input)).toEqual(readMps(core));
});

test.each([
  core.replace('ROWS', 'OBJSENSE MAXIMIZE\nROWS'),
  core.replace('ROWS', 'OBJSENSE\nMAX\nROWS'),
  `*SENSE:Maximize\n${core}`,
])('the sense is found where writers put it (%#)', (text) => {
  expect(readMps(text)).toMatchObject({ sense: 'maximize', cost: [-1, 3] });
});

test('OBJNAME picks among several N rows', () => {
  expect(readMps(everything.replace('ROWS', 'OBJNAME spare\nROWS')).cost[0]).toBe(-9);
});

test('a second set of right-hand sides is left out, with a warning', () => {
  const mps = readMps(core.replace('ENDATA', ' other shelf 5\nENDATA'));
  expect(mps.rows[0].upper).toBe(100);
  expect(mps.warnings).toEqual([expect.stringContaining('only the first set')]);
});

test.each([
  ['ENDATA', 'QUADOBJ\n buy buy 2\nENDATA', /line 14: section QUADOBJ is not supported/],
  ['ENDATA', 'SOS\nENDATA', /special ordered sets/],
  ['ENDATA', 'BOUND\nENDATA', /"BOUND" is not a section/],
  ['ENDATA', 'BOUNDS\n XX b buy 1\nENDATA', /"XX" is not a type of bound/],
  ['ENDATA', '', /cut short/],
  ['sell demand', 'sell demnad', /line 11: "demnad" is not declared.*"demand"/],
  ['sell demand', 'sell stock', /twice/],
  ['-3', '-3,5', /line 10: "-3,5" is not a number/],
  ['-3', '1e999', /too large/],
  ['L stock', 'L shelf', /two rows named "shelf"/],
  ['100', '-1e30', /infinite right-hand side/],
])('%j written as %j is refused with its cause', (from, to, message) => {
  const read = () => readMps(core.replace(from, to), { file: 'news.mps' });
  expect(read).toThrow(FileError);
  expect(read).toThrow(message);
});
