import { describe, expect, test } from '@jest/globals';
import { openTable, readItems, readModel, readTemplate, splitBy } from '@recourse/formats';
import { z } from 'zod';
import { jsonSchema } from '../src/model/json-schema.js';

const network = (source, sink = '{ fillRate: 0.9 }') =>
  `version: 1\nkind: network\nsources:\n  s: ${source}\nsinks:\n  a: ${sink}\n`;

async function itemsOf(model, table, options = {}) {
  const sheet = await openTable(table, { file: 'items.csv', columns: ['sku'] });
  return readItems(readTemplate(model, { file: 'm.yaml' }), sheet, { by: 'sku', ...options });
}

describe('{ item: COLUMN }', () => {
  test('gives each item the model that its values would have, written out', async () => {
    const items = await itemsOf(
      network(
        '{ unitCost: { item: cost }, levels: [0, { item: 2024 }] }',
        '{ fillRate: { item: Fill rate }, column: { item: code } }',
      ),
      'sku;cost;2024;fill_rate;code;aisle\n__proto__;1,5 €;12;95%;007;A\nb;2;1.234,5;0,8;x;\n',
      { group: 'aisle' },
    );
    const written = (...parts) => readModel(network(...parts), { file: 'm.yaml' });
    expect(items.names.map((name) => items.modelOf(name))).toEqual([
      written('{ unitCost: 1.5, levels: [0, 12] }', '{ fillRate: 0.95, column: "007" }'),
      written('{ unitCost: 2, levels: [0, 1234.5] }', '{ fillRate: 0.8, column: x }'),
    ]);
    expect([items.names.map((name) => items.groupOf(name)), items.warnings]).toEqual([
      ['A', ''],
      [],
    ]);
  });

  test('reads a whole list from one cell, and refuses one that could be a number', async () => {
    const items = await itemsOf(
      network('{ levels: { item: sizes } }'),
      'sku,sizes\nc,6\na,"[0, 6,12]"\nb,0 6 12\nd,"6,12"\n',
    );
    const levels = (name) => items.modelOf(name).sources.s.levels;
    expect(['a', 'b', 'c'].map(levels)).toEqual([[0, 6, 12], [0, 6, 12], [6]]);
    expect(() => levels('d')).toThrow(
      /row 5, column "sizes": "6,12" could be one number or a list/,
    );
  });

  test('leaves a setting out where the cell is empty, and says so', async () => {
    const items = await itemsOf(
      network('{ max: { item: most }, levels: [{ item: one }, { item: two }] }'),
      'sku,most,one,two\na,9,1,2\nb,,1,\nc,9,,2\n',
    );
    expect(items.modelOf('b').sources.s).toEqual({ levels: [1] });
    expect(items.warnings[0]).toMatch(/row 3, column "most": sources.s.max is left out for 1 item/);
    expect(() => items.modelOf('c')).toThrow(/row 4, column "one": the cell is empty/);
  });

  test('blames the cell for a bad value, and fails only its item', async () => {
    const items = await itemsOf(
      network('{ unitCost: 1 }', '{ fillRate: { item: rate } }'),
      'sku,rate\na,0.9\nb,95\nc,#N/A\n',
    );
    expect(items.modelOf('a').sinks.a.fillRate).toBe(0.9);
    expect(() => items.modelOf('b')).toThrow(/^items.csv, row 3, column "rate": sinks.a.fillRate/);
    expect(() => items.modelOf('c')).toThrow(/^items.csv, row 4, column "rate": .*"#N\/A"/);
    expect(() => items.modelOf('d')).toThrow(/^items.csv: no row is for this item/);
  });

  test('names a missing column, a repeated item, a misspelt key and a missing table', async () => {
    const model = network('{ unitCost: { item: cost } }');
    await expect(itemsOf(model, 'sku,costs\na,1\n')).rejects.toThrow(/Did you mean "costs"/);
    await expect(itemsOf(model, 'sku,cost\na,1\na,2\n')).rejects.toThrow(/row 3: "a" is in row 2/);
    const misspelt = await itemsOf(model.replace('unitCost', 'unitCst'), 'sku,cost\na,1\n');
    expect(() => misspelt.modelOf('a')).toThrow(/^m.yaml, line 4.*Did you mean "unitCost"/);
    expect(() => readModel(model, { file: 'm.yaml' })).toThrow(/line 4.*--items FILE/);
  });

  test('leaves alone a sink or a variable that is called item', () => {
    const linear =
      'version: 1\nkind: linear\nsecondStage:\n  variables: { item: { max: 1 } }\n' +
      '  constraints: { c: { terms: { item: size }, max: 1 } }\n';
    const read = (text) => readModel(text, { file: 'm.yaml' });
    expect(read(linear).secondStage.constraints.c.terms).toEqual({ item: 'size' });
    expect(read(network('{}').replace('  a:', '  item:')).sinks).toHaveProperty('item');
  });

  test('is allowed by the published JSON Schema, for a setting only', () => {
    const accepts = (sources) =>
      z.fromJSONSchema(jsonSchema()).safeParse({ version: 1, kind: 'network', sources, sinks: {} })
        .success;
    const item = { item: 'c' };
    expect(accepts({ s: { unitCost: item, levels: [1, item] }, t: { levels: item } })).toBe(true);
    expect([accepts({ s: item }), accepts({ s: { unitCost: { itm: 'c' } } })]).toEqual([
      false,
      false,
    ]);
  });
});

describe('several --by columns', () => {
  const split = async (text, by) => splitBy(await openTable(text, { file: 'f' }), by);

  test('name an item by their values, unless one column has that very name', async () => {
    const text = 'store,sku,"sku,store",a\nn,x,p,1\ns,x,p,2\nn,x,q,3\n';
    const parts = await split(text, 'store, sku');
    expect([[...parts.keys()], parts.get('s/x').item]).toEqual([
      ['n/x', 's/x'],
      ['s', 'x'],
    ]);
    expect([...(await split(text, ['sku,store'])).keys()]).toEqual(['p', 'q']);
  });

  test('refuse two items of one name, and an empty cell', async () => {
    const by = ['store', 'sku'];
    await expect(split('store,sku,a\na/b,c,1\na,b/c,2\n', by)).rejects.toThrow(/both be called/);
    await expect(split('store,sku,a\nn,x,1\nn,,2\n', by)).rejects.toThrow(/row 3, column "sku"/);
  });
});
