import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { openTable } from '@recourse/formats';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { days, read, valuesOf } from './tables.js';
import { workbook } from './workbook.js';

const fixture = (name) => readFileSync(new URL(`fixtures/workbooks/${name}.xlsx`, import.meta.url));
const SHEET = 'xl/worksheets/sheet1.xml';

/** The workbook with some of its parts rewritten or added. */
function edited(book, edits) {
  const parts = unzipSync(book);
  for (const [path, edit] of Object.entries(edits)) {
    parts[path] = strToU8(edit(parts[path] ? strFromU8(parts[path]) : ''));
  }
  return zipSync(parts);
}

const cellsOf = async (book) => {
  const { header, body } = await openTable(book, { file: 'd.xlsx' });
  return [header, ...body.split('\n').map((line) => line.split('\t'))];
};

test.each(['chart-sheet', 'date1904', 'iso-dates', 'hidden-sheet', 'no-references'])(
  '%s gives 20 to 29 from 2 March 2026',
  async (name) => {
    const { rows } = await read(fixture(name), { columns: ['shop'] });
    expect(rows).toEqual(days('2026-03-02', 10).map((date, i) => ({ date, values: [20 + i] })));
  },
);

test('a hidden sheet can be asked for, and a chart cannot', async () => {
  const options = { columns: ['shop'], sheet: 'old' };
  expect((await valuesOf(fixture('hidden-sheet'), options))[0]).toEqual([900]);
  await expect(read(fixture('chart-sheet'), { sheet: 2 })).rejects.toThrow(/is a chart.*"Sheet"/);
});

test.each([
  [['Total', '01', '02'], '02', '02', false],
  [['Total', '1', '2'], '02', '2', true],
  [['Total', '1', '2'], '2', '2', false],
  [['Total', '1', '2'], 2, '2', true],
  [['Total', '01', '02'], 2, '01', true],
  [['Total', 'Sales'], 2, 'Sales', false],
  [['2025', '2026'], 2026, '2026', false],
])('of the sheets %j, %j is %j', async (names, sheet, name, isInDoubt) => {
  const book = edited(workbook(Object.fromEntries(names.map((of) => [`=${of}`, [[`in ${of}`]]]))), {
    'xl/workbook.xml': (xml) => xml.replaceAll('name="=', 'name="'),
  });
  const { header, warnings } = await openTable(book, { file: 'd.xlsx', sheet });
  expect(header).toEqual([`in ${name}`]);
  expect(warnings).toEqual(isInDoubt ? [expect.stringContaining('could also mean')] : []);
});

test('closing errors are missing values', async () => {
  const [book, columns] = [fixture('error-cells'), ['shop']];
  await expect(read(book, { columns })).rejects.toThrow(/row 9, column "shop".*missing/);
  const values = await valuesOf(book, { columns, missing: 'zero' });
  expect(values.flat()).toEqual([20, 21, 22, 23, 24, 25, 26, 0, 0, 0]);
});

describe('formulas with no saved result', () => {
  test.each(['openpyxl', 'xlsxwriter'])('are refused as %s writes them', async (name) => {
    await expect(read(fixture(name), { columns: ['a'] })).rejects.toThrow(
      /5 formulas, such as C2 \("=B2\*6"\)\. Open the file .* and save it/,
    );
  });

  test('only give a warning in a column that is not read', async () => {
    const { rows, warnings } = await read(fixture('xlsxwriter'), { columns: ['boxes'] });
    expect(rows.map(({ values }) => values[0])).toEqual([10, 11, 12, 13, 14]);
    expect(warnings).toEqual([expect.stringContaining('5 formulas')]);
  });

  test.each([
    [
      'a writer that gave them',
      { [SHEET]: (xml) => xml.replace('B3*6</f><v>0', 'B3*6</f><v>66') },
      66,
    ],
    ['a spreadsheet', { 'xl/workbook.xml': (xml) => xml.replace(' fullCalcOnLoad="1"', '') }, 0],
  ])('are not suspected of results saved by %s', async (_, edits, second) => {
    const values = await valuesOf(edited(fixture('xlsxwriter'), edits), { columns: ['a'] });
    expect(values[1]).toEqual([second]);
  });
});

describe('merged cells', () => {
  test('give their date to every row', async () => {
    const options = { columns: ['a', 'b'], key: 'store', value: 'qty' };
    const { rows } = await read(fixture('merged-dates'), options);
    expect(rows).toEqual(days('2025-01-01', 3).map((date) => ({ date, values: [10, 20] })));
  });

  test("repeat a store's number, but never a quantity", async () => {
    const rows = [
      ['store', 'item', 'sold'],
      [7, 'a', 10],
      [null, 'b', null],
    ];
    const merges = '<mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="C2:C3"/></mergeCells>';
    const book = edited(workbook({ S: rows }), {
      [SHEET]: (xml) => xml.replace('</sheetData>', `$&${merges}`),
    });
    expect((await cellsOf(book))[2]).toEqual(['7', 'b', '']);
  });
});

const withStrings = (rows, strings) =>
  edited(workbook({ S: rows }), { 'xl/sharedStrings.xml': () => `<sst>${strings}</sst>` });

test('shared strings count towards the limit each time that they are used', async () => {
  const row = `<row>${'<c t="s"><v>0</v></c>'.repeat(300)}</row>`;
  const book = withStrings(row, `<si><t>${'x'.repeat(1e6)}</t></si>`);
  expect(book.length).toBeLessThan(10_000);
  await expect(read(book)).rejects.toThrow(/every cell written out.*limit of 250 MB/);
});

test('text is read as it is shown, whatever the prefix of its elements', async () => {
  const book = withStrings(
    '<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="s"><x:v>1</x:v></x:c></x:row><row><c><v>1</v></c><c t="b"><v>1</v></c></row>',
    '<si><r><t>R&amp;</t></r><r><t>D_x0021_ &#128512;</t></r></si><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si>',
  );
  expect(await cellsOf(book)).toEqual([
    ['R&D! 😀', '東京'],
    ['1', '1'],
  ]);
});

test.each([
  ['[$-407]d\\. mmm yy;@', '2026-03-02'],
  ['0 &quot;days&quot;', '46083'],
  ['[Red]#,##0.00\\ \\m', '46083'],
  ['0 pcs', '46083'],
  ['yyyy-mm-dd hh:mm:ss.000', '2026-03-02'],
  ['[h]', '1105992'],
  ['[Blue][HH] &quot;hrs&quot;', '1105992'],
  ['[m]', '66359520'],
  ['[h]:mm', '1105992:00:00'],
  ['0000000', '0046083'],
  ['000', '46083'],
  ['0000000;-0', '0046083'],
  ['&quot;SKU-&quot;000000', 'SKU-046083'],
  ['00\\-00', '460-83'],
  ['000000 &quot;kg&quot;', '046083'],
  ['&quot;EUR &quot;0', '46083'],
  ['000000.00', '46083'],
])('the format %s shows %s', async (code, shown) => {
  const book = edited(workbook({ S: [['a'], [new Date('2026-03-02')]] }), {
    'xl/styles.xml': (xml) =>
      xml
        .replace('"22"', '"164"')
        .replace(
          '<cellXfs>',
          `<numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs>`,
        ),
  });
  expect((await cellsOf(book))[1]).toEqual([shown]);
});

test('a duration such as 36:30 is hours where the model reads it, and a time of day elsewhere', async () => {
  const at = (hours) => new Date(Date.UTC(1899, 11, 30) + hours * 36e5);
  const rows = [9.5, 10.5].map((hour) => ['2026-03-02', at(hour), at(36.5)]);
  const book = edited(workbook({ S: [['date', 'time', 'work'], ...rows] }), {
    'xl/styles.xml': (xml) => xml.replace('"22"', '"46"'),
  });
  expect((await read(book, { columns: ['work'] })).rows).toEqual([
    { date: '2026-03-02T09:30:00', values: [36.5] },
    { date: '2026-03-02T10:30:00', values: [36.5] },
  ]);
});

test('parts are found by their links, wherever they are', async () => {
  const parts = unzipSync(workbook({ S: [['north'], [7]] }));
  const links = strFromU8(parts['xl/_rels/workbook.xml.rels']).replace(
    'worksheets/',
    '../My%20Data/',
  );
  const book = zipSync({
    '_rels/.rels': strToU8('<a><Relationship Type="x/officeDocument" Target="/b/Main.xml"/></a>'),
    'b/main.xml': parts['xl/workbook.xml'],
    'b/_rels/main.xml.rels': strToU8(links),
    'my data/sheet1.xml': parts[SHEET],
  });
  expect(await valuesOf(book, { columns: ['north'] })).toEqual([[7]]);
});

test('a sheet that is missing, or a digit that has changed, is damage', async () => {
  const parts = unzipSync(workbook({ S: [['north'], [71]] }));
  const stored = Buffer.from(zipSync(parts, { level: 0 }));
  stored.write('9', stored.indexOf('>71<') + 1);
  await expect(read(stored)).rejects.toThrow(/damaged/);
  const others = Object.entries(parts).filter(([path]) => path !== SHEET);
  await expect(read(zipSync(Object.fromEntries(others)))).rejects.toThrow(/damaged/);
});
