import { describe, expect, test } from '@jest/globals';
import * as formats from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import fc from 'fast-check';
import { days } from './tables.js';
import { workbook } from './workbook.js';

const {
  csvLine,
  openTable,
  problemOf,
  readForecast,
  readModel,
  readRows,
  splitBy,
  starterModel,
  writeModel,
} = formats;
const file = 'file';
const check = (property, numRuns = 400) => fc.assert(property, { seed: 1, numRuns });

/** The value, or nothing after a typed error. Any other error fails the test. */
async function attempt(action) {
  try {
    return await action();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^file\b/);
    return undefined;
  }
}

const splice = (text, [at, length, insert]) =>
  text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length);
const damaged = (text, pieces) =>
  fc
    .array(fc.tuple(fc.nat(9999), fc.nat(4), fc.constantFrom('', ...pieces)), { maxLength: 4 })
    .map((edits) => edits.reduce(splice, text));

const cell = fc.oneof(
  { weight: 6, arbitrary: fc.nat(5).map(String) },
  fc.constantFrom(
    '',
    'a',
    'b',
    'NA',
    'Total',
    '-1',
    '1e308',
    '1.234',
    '"1,234"',
    '"1,5"',
    '"',
    '46023',
    '10:30',
    '01/02/26',
    '2026-01-01T25:00',
    '2999-12-31',
  ),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const date = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...days('2026-01-01', 40), '2026-01-01 10:00') },
  cell,
);
const table = fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' }), {
  weight: 8,
  arbitrary: fc
    .tuple(
      fc.constantFrom(
        'date,a,b',
        'period,a,b',
        'period,weight,a',
        'from,to,a',
        'x,a,b',
        'date,time,a',
      ),
      fc.array(fc.tuple(date, fc.oneof(cell, cell, date), cell), { maxLength: 5 }),
      fc.constantFrom(',', ';', '\t'),
    )
    .map(([header, rows, delimiter]) =>
      [header.split(','), ...rows].map((cells) => cells.join(delimiter)).join('\n'),
    ),
});
const options = fc.record(
  {
    missing: fc.constantFrom('zero', 'skip', 'previous'),
    sum: fc.boolean(),
    date: fc.constantFrom(undefined, undefined, 'none', 'b'),
  },
  { requiredKeys: [] },
);

describe('any input gives a value or a typed error', () => {
  test('tables', () =>
    check(
      fc.asyncProperty(
        table,
        options,
        fc.constantFrom({}, {}, { key: 'a', value: 'b' }),
        async (input, flags, long) => {
          const sheet = await attempt(() => openTable(input, { file }));
          if (!sheet) return;
          const items = (await attempt(() => splitBy(sheet, 'b'))) ?? [];
          for (const part of [sheet, ...items.values()]) {
            const read = await attempt(() => readRows(part, { columns: ['a'], ...flags, ...long }));
            for (const { values } of read?.rows ?? [])
              expect(values.map(Number.isFinite)).toEqual([true]);
          }
          const starter = await attempt(() => starterModel(sheet, { ...flags, ...long }));
          if (!starter) return;
          const model = readModel(starter, { file });
          const { columns, nonNegative } = problemOf(model);
          const reading = { ...model.table, columns, nonNegative };
          for (const part of reading.by ? splitBy(sheet, reading.by, reading).values() : [sheet])
            expect(readRows(part, reading).rows).not.toHaveLength(0);
        },
      ),
    ));

  test('forecasts', () =>
    check(
      fc.asyncProperty(
        table,
        fc.constantFrom({}, { dates: days('2026-01-01', 2) }, { history: days('2025-12-29', 3) }),
        async (input, known) => {
          const read = await attempt(async () =>
            readForecast(await openTable(input, { file }), {
              columns: ['a'],
              periods: 2,
              ...known,
            }),
          );
          for (const { weights } of read?.predictions ?? [])
            expect(weights.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
        },
      ),
    ));

  test('workbooks', () => {
    const bytes = workbook({
      S: [
        ['date', 'a'],
        [new Date(0), 1],
      ],
    });
    const xml =
      '<row r="1"><c r="A1" t="inlineStr"><is><t>a</t></is></c></row><row r="2"><c r="A2" s="1"><v>45000</v></c></row>';
    const input = fc.oneof(
      fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)).map(([at, byte]) => bytes.with(at, byte)),
      damaged(xml, ['<', '"', '99999', 'e9', '&', 'ZZZ']).map((S) => workbook({ S })),
    );
    return check(
      fc.asyncProperty(
        input,
        async (book) =>
          void (await attempt(() => formats.readTable(book, { file, columns: ['a'] }))),
      ),
      200,
    );
  });

  test('models', () => {
    const pieces = [
      ...':-{}[],&*!?|>#"\'\n\t %',
      '&a ',
      '*a',
      '<<: ',
      '.inf',
      '~',
      '__proto__',
      '1e999',
      '!!set ',
      '!!binary ',
      '---\n',
    ];
    const input = fc.oneof(
      fc.uint8Array(),
      fc.json(),
      ...[
        'version: 1\nkind: network\nsources:\n  a: { unitCost: 1, levels: [0, 2] }\nsinks:\n  b: { fillRate: 0.9 }\nlinks:\n  - { from: a, to: b }',
        'version: 1\nkind: linear\nsecondStage:\n  variables:\n    x: { max: d }\nlongTerm:\n  s: { terms: { x: 1 }, min: { column: d, times: 1 } }',
      ].map((text) => ({ weight: 4, arbitrary: damaged(text, pieces) })),
    );
    return check(
      fc.asyncProperty(input, async (text) => {
        const model = await attempt(() => readModel(text, { file }));
        if (model)
          expect(JSON.stringify(readModel(writeModel(model), { file }))).toBe(
            JSON.stringify(model),
          );
      }),
    );
  });
});

describe('what we write we read back', () => {
  const name = fc
    .oneof(
      fc.constantFrom(
        '=A1',
        "'=A1",
        '-1',
        '__proto__',
        'constructor',
        '<<',
        '007',
        'null',
        'Total',
        'a;b',
        'a\tb',
        'a\nb',
        '"',
        '1,5',
        'kg',
      ),
      fc.string({ minLength: 1 }),
      fc.string({ unit: 'grapheme', minLength: 1 }),
    )
    .filter((text) => text.trim() === text && !['period', 'date'].includes(text));
  const names = fc.uniqueArray(name, { minLength: 1, maxLength: 5 });
  const number = fc
    .oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.nat(99_999).map((n) => n / 1000),
    )
    .map((x) => x + 0);

  test('tables', () =>
    check(
      fc.asyncProperty(
        names,
        fc.array(fc.array(number, { minLength: 5, maxLength: 5 }), { minLength: 1 }),
        async (columns, numbers) => {
          const rows = days('2026-01-01', numbers.length).map((date, i) => ({
            date,
            values: numbers[i].slice(0, columns.length),
          }));
          const lines = rows.map(({ date, values }, i) =>
            formats.decisionsLine({
              period: i + 1,
              date,
              commitment: values,
              response: [],
              prices: [],
            }),
          );
          const sheet = await openTable(
            Buffer.from(csvLine(['period', 'date', ...columns]) + lines.join('')),
            { file },
          );
          expect(sheet.header.slice(2)).toEqual(columns);
          expect(readRows(sheet, { columns }).rows).toEqual(rows);
        },
      ),
    ));

  test('models', () =>
    check(
      fc.property(
        name,
        names,
        fc.double({ min: 0.01, max: 1, noNaN: true }),
        (source, sinks, fillRate) => {
          const model = {
            version: 1,
            kind: 'network',
            sources: Object.fromEntries([[source, { unitCost: fillRate }]]),
            sinks: Object.fromEntries(sinks.map((sink) => [sink, { column: sink, fillRate }])),
            links: sinks.map((to) => ({ from: source, to })),
          } as const;
          for (const text of [writeModel(model), JSON.stringify(model)]) {
            expect(JSON.stringify(readModel(Buffer.from(text), { file }))).toBe(
              JSON.stringify(model),
            );
          }
        },
      ),
      200,
    ));
});
