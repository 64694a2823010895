// A Parquet column's values, as a CSV file would spell them.
import type { ParquetParsers, SchemaElement } from 'hyparquet';
import { DAY, isoOf } from '../cells/date.js';
import { numberText } from '../table/tabbed.js';
import { clockIn } from './zones.js';

/** Every date and timestamp comes as milliseconds since 1970. */
export const parsers: Partial<ParquetParsers> = {
  dateFromDays: (days) => days * DAY,
  timestampFromMilliseconds: (millis) => Number(millis),
  timestampFromMicroseconds: (micros) => Number(micros / 1000n),
  timestampFromNanoseconds: (nanos) => Number(nanos / 1_000_000n),
  jsonFromBytes: (bytes) => bytes,
};

const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/** Hides that a column is decimal. The library would round it, and a long one may be an item's code. */
export const asStored = (element: SchemaElement): SchemaElement =>
  typeOf(element) === 'DECIMAL' ? { ...element, converted_type: undefined } : element;

/** `zone` is the time zone of a column of instants, where the file names one. */
export function spellerOf(element: SchemaElement, zone?: string): (value: unknown) => string {
  const { logical_type: logical, converted_type: converted } = element;
  switch (typeOf(element)) {
    case 'DECIMAL': {
      const scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
      return (value) => decimalText(integerOf(value), scale);
    }
    case 'TIMESTAMP':
      if (logical?.type === 'TIMESTAMP' && logical.isAdjustedToUTC) return clockIn(zone);
      return (value) => isoOf(Number(value));
    case 'DATE':
    case 'INT96':
      return (value) => isoOf(Number(value));
    case 'TIME': {
      const older = converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
      const units = PER_MILLISECOND[logical?.type === 'TIME' ? logical.unit : older];
      return (value) => isoOf(Number(value) / units, true).slice(-8);
    }
    case 'FLOAT':
      return (value) => plainText(shortestFloat(Number(value)));
    default:
      return plainText;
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
