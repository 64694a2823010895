import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { problemOf, readModel, writeModel } from '@recourse/formats';
import { jsonSchema } from '../src/model/json-schema.js';

const read = (text) => readModel(text, { file: 'model.yaml' });
const network = (sinks, rest = '') =>
  `version: 1\nkind: network\nsources:\n  bakery: { unitCost: 1 }\nsinks:\n  ${sinks}\n${rest}`;
const linear = (rest) => `version: 1\nkind: linear\n${rest}`;
const sold = (variable) => linear(`secondStage:\n  variables:\n    sold: ${variable}`);

test('YAML and JSON give the same plain model', () => {
  const model = {
    version: 1,
    kind: 'network',
    sources: { bakery: { unitCost: 1 } },
    sinks: { north: { fillRate: 0.95 }, south: {} },
  };
  expect(read(network('north: { fillRate: 0.95 }\n  south:'))).toEqual(model);
  expect(
    read(Buffer.from(`\ufeff${JSON.stringify({ $schema: 'x', ...model }, null, '\t')}`, 'utf16le')),
  ).toEqual(model);
  expect(read(network('north:\u00a0{ fillRate:\u00a00.95 }\n  south:'))).toEqual(model);
});

test('any name is a name', () => {
  const links = ['__proto__', 'constructor', '007', 'true'].map(
    (to) => `  - { from: bakery, to: ${to} }`,
  );
  const model = read(
    network(
      '__proto__: { column: 1.50 }\n  constructor:\n  007:\n  true:',
      `links:\n${links.join('\n')}`,
    ),
  );
  expect(problemOf(JSON.parse(JSON.stringify(model))).columns).toEqual([
    '1.50',
    'constructor',
    '007',
    'true',
  ]);
});

test.each([
  ['sheet: 02', { sheet: '02' }],
  ['sheet: 2026.10', { sheet: '2026.10' }],
  ['sheet: 1e3', { sheet: '1e3' }],
  ['sheet: true', { sheet: 'true' }],
  ['sheet: 2', { sheet: 2 }],
  ['encoding: 866, sum: True', { encoding: '866', sum: true }],
  ['known: [1,200, 0x10]', { known: ['1', '200', '0x10'] }],
])('text stays text in %s', (keys, table) => {
  expect(read(network('north:', `table: { ${keys} }`)).table).toEqual(table);
});

const ordered = (list) =>
  network('north:').replace('unitCost: 1', `leadTime: 9, shelfLife: 20, onOrder: ${list}`);

test.each([
  ['[1,200, 1,050]', '1,200'],
  ['[0, 300, 1,200.5]', '1,200.5'],
  ['[1,200]', '1,200'],
  ['[1,200,2,400]', '1,200'],
  ['[0,120,050]', '120,050'],
  ['[1,20,000, 5]', '1,20,000'],
  ['[1,5, 2,5]', '1,5'],
  ['[\n     900, # Monday\n     1,200\n    ]', '1,200'],
])('%j is asked about', (list, number) => {
  expect(() => read(ordered(list))).toThrow(`sources.bakery.onOrder: is ${number} one number?`);
});

test.each(['[1, 200]', '[120,144]', '[0,0,120]', '[50,100,150]', '[1,2,3, 4,5,6]', '[0,0, 5]'])(
  '%s is a plain list',
  (list) => expect(read(ordered(list)).sources.bakery.onOrder).toEqual(JSON.parse(list)),
);

test('JSON means every comma', () => {
  const model = read(ordered('[1, 200]'));
  expect(read(JSON.stringify(model))).toEqual(model);
});

test('a variable may be called column', () => {
  const text = linear(
    'secondStage:\n  variables:\n    column: { max: { column: 2024, times: 2 } }\nlongTerm:\n  terms: { terms: { column: 3 }, max: 1 }',
  );
  expect(problemOf(read(text)).columns).toEqual(['2024']);
});

test('anchors and merges', () => {
  const model = read(
    network('a: &usual { fillRate: 0.9, cap: 5 }\n  b: *usual\n  c: { cap: 6, <<: *usual }'),
  );
  expect(model).toMatchObject({
    sinks: { b: { fillRate: 0.9, cap: 5 }, c: { fillRate: 0.9, cap: 6 } },
  });
});

test('a free variable survives JSON and writing', () => {
  const model = JSON.parse(JSON.stringify(read(sold('{ min: -.inf, max: .inf }'))));
  const [{ lower, upper }] = problemOf(read(writeModel(model))).form.variables;
  expect([lower.times, upper.times]).toEqual([-Infinity, Infinity]);
});

const bomb = Array.from({ length: 9 }, (_, i) => `k${i + 1}: &k${i + 1} [${`*k${i}, `.repeat(9)}]`);
const names = (prefix) => Array.from({ length: 400 }, (_, i) => `${prefix}${i}: {}`).join(', ');

test.each([
  [
    'filRate',
    network('north: { filRate: 0.95 }'),
    /^model.yaml, line 6, sinks.north.filRate: .*Did you mean "fillRate"/,
  ],
  ['fillRate: 95', network('north:\n    fillRate: 95'), /line 7, sinks.north.fillRate: .*0\.95/],
  ['fillRate: 95%', network('north:\n    fillRate: 95%'), /line 7.*that is 0\.95/],
  ['a colon with no space', network('north: { cap:5 }'), /space after the colon/],
  ['a decimal comma', network('north: { fillRate: 0,95 }'), /no comma/],
  [
    'a sink that no link reaches',
    network('north:\n  south:', 'links:\n  - { from: bakery, to: north }'),
    /line 7, sinks.south: /,
  ],
  [
    'a link to nowhere',
    network('north:', 'links:\n  - { from: bakery, to: nort }'),
    /line 8, links.0.to: .*north/,
  ],
  [
    'a misspelt section',
    network('north:').replace('sinks', 'sink'),
    /line 5.*Did you mean "sinks"/,
  ],
  [
    'a bad key under __proto__',
    network('__proto__: { cap: lots }'),
    /line 6, sinks.__proto__.cap: the text "lots"/,
  ],
  [
    '__proto__ as a setting',
    network('north: { __proto__: 1 }'),
    /sinks.north.__proto__: .*not a known key/,
  ],
  [
    'a misspelt multiple',
    sold('{ max: { column: d, time: 2 } }'),
    /sold.max.time: .*Did you mean "times"/,
  ],
  ['a list for an amount', sold('{ max: [1] }'), /sold.max: a list/],
  [
    'a column in the first stage',
    linear('firstStage: { variables: { x: { max: demand } } }'),
    /before any column is seen/,
  ],
  ['maximise', `${sold('{}')}\nsense: maximise`, /line 6, sense: .*Did you mean "maximize"/],
  ['NaN', network('north: { cap: .nan }'), /cap: NaN is not allowed/],
  ['a repeated key', network('north:\n  north:'), /line 7: "north" is written twice/],
  ['no kind', 'version: 1', /kind: this key is missing/],
  ['another version', network('north:').replace('1', '2'), /line 1, version: 2/],
  ['bad YAML', network('north: { cap: 1'), /line \d.*not valid YAML/],
  ['two models', `${network('north:')}---\n${network('south:')}`, /line 7: .*one model in a file/],
  ['thousands', 'version: 1\nkind: network\nsources:\n a:\n  onHand: 1,200', /thousands separator/],
  ['an empty file', '# nothing', /empty/],
  ['a table', 'date,north\n2026-01-01,1', /not a model/],
  ['another code page', Buffer.from(network('\xf1\xe5\xe2\xe5\xf0:'), 'latin1'), /UTF-8/],
  ['too many aliases', `k0: &k0 [1]\n${bomb.join('\n')}`, /aliases/],
  ['an alias of itself', 'a: &a [*a]', /nested/],
  ['deep nesting', '['.repeat(1e5), /nested/],
  ['deep nesting with keys', '{"a":'.repeat(1e5), /nested/],
  ['too many bytes', '#'.repeat(6e6), /limit of 5 MB/],
  [
    'too many variables',
    `version: 1\nkind: network\nsources: {${names('s')}}\nsinks: {${names('d')}}`,
    /160,400 variables/,
  ],
])('refuses %s', (_, text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('the published JSON Schema is current', () => {
  const published = readFileSync(new URL('../model.schema.json', import.meta.url), 'utf8');
  expect(JSON.parse(published)).toEqual(jsonSchema());
});
