// Damages good files, and reads them with the built package: node fuzz.js KIND COUNT [SEED].
// Each must be read or refused. The name of each is printed first, so that one that hangs is known.
import { readdirSync, readFileSync, writeSync } from 'node:fs';
import { random } from '@recourse/core-learners';
import { openTable, readForecast, readModel, readMps, readRows } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import { unzipSync, zipSync } from 'fflate';

const [kind, count, seed = 1] = process.argv.slice(2);
const rng = random(Number(seed), kind);
const below = (bound) => Math.floor(rng.next() * bound);
const oneOf = (list) => list[below(list.length)];

const FIXTURES = new URL('fixtures/', import.meta.url);
const fixtures = (pattern) =>
  readdirSync(FIXTURES, { recursive: true })
    .filter((name) => /^(parquet|workbooks|forecasts|tools)\W/.test(name) && pattern.test(name))
    .sort()
    .map((name) => ({ name, bytes: readFileSync(new URL(name, FIXTURES)) }));

/** Wrong bits, and the longest numbers that a count can be made into. */
function withBadBytes(good) {
  const bytes = Buffer.from(good);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(bytes.length);
    const patch = oneOf([
      [bytes[at] ^ (1 << below(8))],
      [below(256)],
      [0],
      [255, 255, 255, 255, 7],
      [254, 255, 255, 127],
    ]);
    bytes.set(patch.slice(0, bytes.length - at), at);
  }
  return below(50) === 0 ? bytes.subarray(0, below(bytes.length)) : bytes;
}

const WORDS = [
  '',
  '0',
  '-1',
  '1e999',
  '999999999',
  'XFD1048576',
  'NaN',
  '__proto__',
  '&#9999999;',
  '\n',
  '"',
  '[',
  ',',
  '*a',
  '<<',
];

function withBadWords(good) {
  const parts = Buffer.from(good)
    .toString()
    .split(/([\w.]+)/);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    parts[below(parts.length)] = oneOf(oneOf([WORDS, parts]));
  }
  return Buffer.from(parts.join(''));
}

function withBadPart(good) {
  const parts = unzipSync(good);
  const name = oneOf(
    Object.keys(parts).filter((path) => /sheet\d|workbook|styles|Strings/.test(path)),
  );
  return zipSync({ ...parts, [name]: withBadWords(parts[name]) }, { level: 0 });
}

const MPS =
  'NAME a\nROWS\n N cost\n L cap\n G need\nCOLUMNS\n x cost 1 cap 2\n y cost 3 need 1\nRHS\n r cap 4 need 1\nRANGES\n r cap 2\nBOUNDS\n UP b x 4\nENDATA\n';

async function table(bytes) {
  const sheet = await openTable(bytes, { file: 'f' });
  return readRows(sheet, { columns: sheet.header.slice(-1) });
}

async function forecast(bytes) {
  const sheet = await openTable(bytes, { file: 'f' });
  return readForecast(sheet, { columns: [oneOf(['y', 'units', 'a'])], periods: 3 });
}

const [files, damage, read] = {
  parquet: [fixtures(/parquet$/), withBadBytes, table],
  zip: [fixtures(/xlsx$/), withBadBytes, table],
  xml: [fixtures(/xlsx$/), withBadPart, table],
  forecast: [fixtures(/^forecasts.*csv$|fable|sf-cv/), withBadWords, forecast],
  model: [fixtures(/yaml$/), withBadWords, (bytes) => readModel(bytes, { file: 'f' })],
  mps: [[{ name: 'mps', bytes: MPS }], withBadWords, readMps],
}[kind];

const tally = { read: 0, refused: 0 };
for (let i = 0; i < Number(count); i++) {
  const { name, bytes } = oneOf(files);
  writeSync(1, `${i} ${name}\n`);
  try {
    await read(damage(bytes));
    tally.read++;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tally.refused++;
  }
}
writeSync(1, JSON.stringify(tally));
