// How the page's fields change a model file.
import { expect, test } from '@jest/globals';
import { readModel, readTemplate } from '@recourse/formats';
import { changesOfRole, roleOf } from '../src/model/roles.js';
import { targetsOf } from '../src/model/targets.js';
import { withChanges, withSettingsOf } from '../src/model/text.js';
import { asTyped, readTyped } from '../src/model/values.js';

const read = (text) => readModel(text, { file: 'model.yaml' });
const shops = (sinks, more = '') =>
  `version: 1\nkind: network\n${more}sources:\n  oven: { unitCost: 2 } # baked at night\nsinks:\n${sinks}\n`;

test('a change keeps the comments and the spelling of the rest', () => {
  const text = shops(
    '  007: { fillRate: 0.90 } # by the station\n  1e3:\n  "a: b": { column: 010 }',
  );
  expect(withChanges(text, [[['sources', 'oven', 'unitCost'], 3]])).toBe(
    text.replace('2 }', '3 }'),
  );
});

test.each(['007', 'null', '__proto__', 'a: b', '<<x', '#1', 'a, b', '"', '*a'])(
  'a store called %s can be added, changed and taken out',
  (name) => {
    const text = shops('  north: { fillRate: 0.9 }');
    const added = withChanges(text, [[['sinks', name], { fillRate: 0.5 }]]);
    const changed = withChanges(added, [[['sinks', name, 'fillRate'], 0.8]]);
    expect(Object.entries(read(changed).sinks)).toEqual([
      ['north', { fillRate: 0.9 }],
      [name, { fillRate: 0.8 }],
    ]);
    expect(withChanges(changed, [[['sinks', name], undefined]])).toBe(text);
  },
);

test.each([
  ['an alias', shops('  north: &same { fillRate: 0.97 }\n  south: *same')],
  ['a merge', shops('  north: &same { fillRate: 0.97 }\n  south: { <<: *same }')],
  ['no settings', shops('  north:\n  south: { fillRate: 0.97 }')],
  ['JSON', JSON.stringify(read(shops('  north: {}\n  south: { fillRate: 0.97 }')))],
])('a change to a model with %s changes that setting only', (_, text) => {
  const changed = withChanges(text, [
    [['sinks', 'north', 'fillRate'], 0.5],
    [['sources', 'oven', 'leadTime'], 2],
    [
      ['sources', 'oven', 'onOrder'],
      [4, 5],
    ],
    [['table', 'known'], ['2024']],
  ]);
  expect(read(changed)).toEqual({
    version: 1,
    kind: 'network',
    table: { known: ['2024'] },
    sources: { oven: { unitCost: 2, leadTime: 2, onOrder: [4, 5] } },
    sinks: { north: { fillRate: 0.5 }, south: { fillRate: 0.97 } },
  });
});

test('a new layout keeps the stock, the costs and the targets', () => {
  const earlier = shops(
    '  north: { fillRate: 0.8, column: N }\n  south: { fillRate: 0.7 }',
    'wholeUnits: true\ntable: { key: shop, value: sold }\n',
  );
  const starter = shops('  sold: { fillRate: 0.95 }\n  south: {}', 'table: { by: [shop] }\n');
  expect(read(withSettingsOf(earlier, starter.replace('oven', 'supply')))).toMatchObject({
    wholeUnits: true,
    table: { by: ['shop'] },
    sources: { oven: { unitCost: 2 } },
    sinks: { sold: { fillRate: 0.8 }, south: { fillRate: 0.7 } },
  });
  expect(withSettingsOf(earlier, starter)).not.toMatch(/column|key/);
});

test('a linear model’s limits and multiples of a column are targets', () => {
  const linear = read(`version: 1\nkind: linear
secondStage: { variables: { sold: { max: demand } } }
longTerm:
  service: { terms: { sold: 1 }, min: { column: demand, times: 0.9 } }
  spend: { terms: { sold: 1 }, maxTotal: 500 }`);
  expect(targetsOf(linear)).toMatchObject([
    { path: ['longTerm', 'service', 'min', 'times'], direction: 'atLeast', isShare: true },
    { path: ['longTerm', 'spend', 'maxTotal'], direction: 'atMost', value: 500 },
  ]);
});

test.each([
  ['97.3', 'percent', 0.973],
  ['forever', 'life', 'forever'],
  ['40, 36', 'list', [40, 36]],
  ['40', 'list', [40]],
  ['5, 0, 12', 'units', [5, 0, 12]],
  ['lead time', 'number', { item: 'lead time' }],
  ['due, 0', 'list', [{ item: 'due' }, 0]],
  ['due', 'list', { item: 'due' }],
  ['', 'number', undefined],
])('“%s” in a field of kind %s is %j, and back', (typed, kind, value) => {
  expect(readTyped(typed, kind, ['lead time', 'due'])).toEqual({ value });
  expect(asTyped(value, kind)).toBe(typed);
});

test.each([
  ['1,500', 'number'],
  ['1,500', 'list'],
  ['1 500', 'number'],
  ['150', 'percent'],
  ['1e999', 'number'],
  ['two', 'life'],
])('“%s” in a field of kind %s is refused', (typed, kind) => {
  expect(readTyped(typed, kind).fault).toMatch(/^Write/);
});

test('a column has one role at a time', () => {
  const columns = ['day', 'North', 'promo'].map((name) => ({ name, isDate: name === 'day' }));
  let text = shops('  north: { fillRate: 0.9 }\n  promo: { fillRate: 0.9 }');
  const data = () => readTemplate(text, { file: 'model.yaml' }).data;
  const roles = () => columns.map(({ name }) => roleOf(data(), name, columns));
  const give = (name, role) =>
    (text = withChanges(text, changesOfRole(data(), name, role, columns)));
  expect(roles()).toEqual(['date', 'demand', 'demand']);
  give('promo', 'known');
  give('day', 'unused');
  expect(roles()).toEqual(['unused', 'demand', 'known']);
  expect(read(text).table).toEqual({ known: ['promo'], date: 'none' });
  give('promo', 'demand');
  expect(read(text).sinks).toEqual({ north: { fillRate: 0.9 }, promo: { fillRate: 0.9 } });
  expect(read(text).table).toEqual({ date: 'none' });
});
