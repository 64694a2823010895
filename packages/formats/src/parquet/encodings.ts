// The ways in which a page stores its values. No count is trusted further than the page's bytes go.
import type { DecodedArray, Encoding, SchemaElement } from 'hyparquet';
import { alpDecode } from 'hyparquet/src/alp.js';
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import { byteStreamSplit } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { limits } from '../limits.js';

export interface Reader {
  readonly view: DataView;
  offset: number;
}

export function ensure(isSound: boolean, fault: string): asserts isSound {
  if (!isSound) throw new Error(fault);
}

export const readerOf = ({ buffer, byteOffset, length }: Uint8Array, offset = 0): Reader => ({
  view: new DataView(buffer, byteOffset, length),
  offset,
});

const CUT_SHORT = 'a page is cut short';

export function take(reader: Reader, length: number): Uint8Array {
  const { view, offset } = reader;
  ensure(offset >= 0 && length >= 0 && offset + length <= view.byteLength, CUT_SHORT);
  reader.offset += length;
  return new Uint8Array(view.buffer, view.byteOffset + offset, length);
}

/** Numbers of `width` bits, in runs that either repeat one number or pack several. */
export function readRuns(reader: Reader, width: number, count: number): Uint32Array {
  ensure(width <= 32, 'a number is too wide');
  const numbers = new Uint32Array(count);
  for (let done = 0; done < count;) {
    const head = readVarInt(reader) >>> 0;
    // The last run may be longer than the page needs.
    const end = Math.min(count, done + (head >>> 1) * (head & 1 ? 8 : 1));
    if (head & 1) {
      const packed = take(reader, Math.ceil(((end - done) * width) / 8));
      for (let bit = 0; done < end; done++, bit += width)
        numbers[done] = bitsAt(packed, bit, width);
    } else {
      const number = take(reader, Math.ceil(width / 8)).reduceRight(
        (sum, byte) => 256 * sum + byte,
        0,
      );
      ensure(number < 2 ** width, 'a number is too wide');
      numbers.fill(number, done, end);
      done = end;
    }
  }
  return numbers;
}

/** The lowest bit comes first. */
function bitsAt(bytes: Uint8Array, from: number, width: number): number {
  let number = 0;
  for (let bit = -(from % 8), at = Math.floor(from / 8); bit < width; bit += 8, at++) {
    number |= bit < 0 ? bytes[at] >> -bit : bytes[at] << bit;
  }
  return width === 32 ? number : number & ~(-1 << width);
}

/** The fewest bytes that a value takes, where it is stored whole. */
const WIDTHS = {
  BOOLEAN: 1 / 8,
  INT32: 4,
  FLOAT: 4,
  BYTE_ARRAY: 4,
  INT64: 8,
  DOUBLE: 8,
  INT96: 12,
};

export function readValues(
  page: Reader,
  encoding: Encoding,
  count: number,
  { type = 'BYTE_ARRAY', type_length: length = 0 }: SchemaElement,
): DecodedArray {
  switch (encoding) {
    case 'PLAIN':
    case 'BYTE_STREAM_SPLIT': {
      const width = type === 'FIXED_LEN_BYTE_ARRAY' ? length : WIDTHS[type];
      ensure(
        count >= 0 && width > 0 && count * width <= page.view.byteLength - page.offset,
        CUT_SHORT,
      );
      const values =
        encoding === 'PLAIN'
          ? readPlain(page, type, count, length)
          : byteStreamSplit(page, count, type, length);
      ensure(page.offset <= page.view.byteLength, CUT_SHORT);
      return values;
    }
    case 'RLE':
      // Its length comes first.
      page.offset += 4;
      return readRuns(page, 1, count);
    case 'DELTA_BINARY_PACKED':
      return readDeltas(page, type === 'INT32' ? new Int32Array(count) : new BigInt64Array(count));
    case 'DELTA_LENGTH_BYTE_ARRAY':
      return Array.from(readDeltas(page, new Int32Array(count)), (size) => take(page, size));
    case 'DELTA_BYTE_ARRAY':
      return readSuffixes(page, count);
    case 'ALP':
      return alpDecode(page, count, type);
    default:
      throw new Error(`its encoding ${encoding} is not known`);
  }
}

function readDeltas<Numbers extends Int32Array | BigInt64Array>(page: Reader, numbers: Numbers) {
  const ahead = { ...page };
  const [block, parts, count] = [readVarInt(ahead), readVarInt(ahead), readVarInt(ahead)];
  const isSound = block > 0 && parts > 0 && (block / parts) % 8 === 0 && count === numbers.length;
  ensure(isSound, 'a block of differences is misdescribed');
  deltaBinaryUnpack(page, count, numbers);
  return numbers;
}

/** Each text keeps the start of the one before, and adds an ending. */
function readSuffixes(page: Reader, count: number): Uint8Array[] {
  const [kept, added] = [0, 1].map(() => readDeltas(page, new Int32Array(count)));
  const size = kept.reduce((sum, length) => sum + Math.abs(length), 0);
  ensure(size <= limits.tableBytes, 'its texts are too long');
  let last = new Uint8Array();
  return Array.from(kept, (length, i) => {
    const [start, ending] = [take(readerOf(last), length), take(page, added[i])];
    last = new Uint8Array(length + ending.length);
    last.set(start);
    last.set(ending, length);
    return last;
  });
}
