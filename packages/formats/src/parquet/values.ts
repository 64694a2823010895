// A Parquet column's values, as a CSV file would spell them.
import type { DecodedArray, ParquetParsers, SchemaElement } from 'hyparquet';
import { convert, DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { DAY, isoOf } from '../cells/date.js';
import { numberText } from '../table/tabbed.js';
import { ensure, readerOf } from './encodings.js';
import type { Note } from './notes.js';
import { clockIn, durationText, periodsOf, UNITS } from './times.js';

/** Every date and timestamp comes as milliseconds since 1970. */
const parsers: ParquetParsers = {
  ...DEFAULT_PARSERS,
  dateFromDays: (days) => days * DAY,
  timestampFromMilliseconds: (millis) => Number(millis),
  timestampFromMicroseconds: (micros) => Number(micros / 1000n),
  timestampFromNanoseconds: (nanos) => Number(nanos / 1_000_000n),
};

/** The library would round a decimal, where a long one may be an item's code, and it refuses an interval. */
const AS_STORED = ['DECIMAL', 'INTERVAL', 'JSON'];
const NO_CELL = ['BSON', 'GEOMETRY', 'GEOGRAPHY'];
const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };
/** The widest decimals of databases have fewer digits than this. */
const MOST_DECIMALS = 1000;

/** Gives the text of each of a page's values, by its place. */
export type Speller = (values: DecodedArray) => (index: number) => string;

/** Nothing, for a column whose values do not fit in a cell. */
export function spellerOf(element: SchemaElement, note: Note): Speller | undefined {
  const { type, repetition_type } = element;
  const kind = typeOf(element) ?? '';
  if (!type || repetition_type === 'REPEATED' || NO_CELL.includes(kind)) return undefined;
  const textOf = wordingOf(element, note);
  if (!textOf) return undefined;
  const how = { element, type, parsers, utf8: false, codec: 'UNCOMPRESSED' } as const;
  return (stored) => {
    const values = AS_STORED.includes(kind)
      ? stored
      : convert(stored, { ...how, pathInSchema: [], schemaPath: [] });
    return (index) => textOf(values[index]);
  };
}

export const isTime = (element: SchemaElement): boolean =>
  ['DATE', 'TIMESTAMP', 'INT96'].includes(typeOf(element) ?? '');

/** Whether a column's times are in UTC. The older types are, unless their writer has noted otherwise. */
export function holdsInstants(element: SchemaElement, { zone }: Note): boolean {
  const logical = element.logical_type;
  if (logical?.type === 'TIMESTAMP') return logical.isAdjustedToUTC;
  return isTime(element) && typeOf(element) !== 'DATE' && zone !== null;
}

function wordingOf(element: SchemaElement, note: Note): ((value: unknown) => string) | undefined {
  const { logical_type: logical, converted_type: converted } = element;
  if (holdsInstants(element, note)) return clockIn(note.zone ?? undefined);
  if (isTime(element))
    return (value) => (Number.isNaN(+new Date(Number(value))) ? '' : isoOf(Number(value)));
  switch (typeOf(element)) {
    case 'DECIMAL': {
      const scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
      ensure(scale >= 0 && scale < MOST_DECIMALS, 'a decimal is misdescribed');
      return (value) => decimalText(integerOf(value), scale);
    }
    case 'TIME': {
      const older = converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
      const units = PER_MILLISECOND[logical?.type === 'TIME' ? logical.unit : older];
      if (note.duration !== undefined) return (value) => durationText(Number(value) / units);
      return (value) => isoOf(Number(value) / units, true).slice(-8);
    }
    case 'INTERVAL':
      return (value) => {
        const { view } = readerOf(value as Uint8Array);
        const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
        return durationText(days * DAY + milliseconds, months);
      };
    case 'FLOAT':
      return (value) => plainText(shortestFloat(Number(value)));
    default: {
      if (element.type !== 'INT64') return plainText;
      if (note.period !== undefined) return periodsOf(note.period);
      const unit = UNITS.get(note.duration ?? '');
      return unit ? (value) => durationText(Math.round(Number(value) * unit)) : plainText;
    }
  }
}

/** Writers state a type in the newer way, the older way, or not at all. */
const typeOf = ({ logical_type, converted_type, type }: SchemaElement): string | undefined =>
  logical_type?.type ?? converted_type?.replace(/_(MILLIS|MICROS)$/, '') ?? type;

const decoder = new TextDecoder();

function plainText(value: unknown): string {
  if (typeof value === 'number') return Number.isNaN(value) ? '' : numberText(value);
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (typeof value === 'bigint') return `${value}`;
  const text = value instanceof Uint8Array ? decoder.decode(value) : value;
  return typeof text === 'string' ? text.replace(/\r\n?/g, '\n') : '';
}

/** The 32 bits that stand for 0.1 would otherwise be read as 0.10000000149. */
function shortestFloat(value: number): number {
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Bytes are in two's complement, the highest first. */
function integerOf(value: unknown): bigint {
  if (!(value instanceof Uint8Array)) return BigInt(value as number | bigint);
  const bits = value.reduce((sum, byte) => 256n * sum + BigInt(byte), 0n);
  return BigInt.asIntN(8 * value.length, bits);
}

function decimalText(units: bigint, scale: number): string {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return numberText(
    `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`,
  );
}
