// One column of one row group, a page at a time. The library's own loop believes every count in a
// file, so that one wrong bit can keep it busy for ever. Here each is checked before it is used.
import CRC32 from 'crc-32';
import type { ColumnMetaData, SchemaElement } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { ensure, readerOf, readRuns, readValues, take } from './encodings.js';
import type { Speller } from './values.js';

type Header = ReturnType<typeof parquetHeader>;

interface Chunk {
  readonly bytes: Uint8Array;
  readonly element: SchemaElement;
  readonly meta: ColumnMetaData;
  readonly spell: Speller;
  /** Is told each page's size before the page is unpacked, and may refuse it. */
  readonly allow: (bytes: number) => void;
}

/** The text of each row, which is empty for a null. */
export function* cellsOf(chunk: Chunk, rows: number): Generator<string, undefined> {
  const { element, meta, spell } = chunk;
  ensure(meta.type === element.type, 'a column is misdescribed');
  const pages = readerOf(chunk.bytes, Number(meta.dictionary_page_offset || meta.data_page_offset));
  let dictionary: string[] = [];
  for (let left = rows; left > 0;) {
    const header = parquetHeader(pages);
    const stored = take(pages, header.compressed_page_size);
    ensure(header.crc === undefined || header.crc === CRC32.buf(stored), 'a checksum is wrong');
    if (header.type === 'DICTIONARY_PAGE') {
      const page = readerOf(unpack(chunk, stored, header.uncompressed_page_size));
      const length = header.dictionary_page_header?.num_values ?? -1;
      const textOf = spell(readValues(page, 'PLAIN', length, element));
      dictionary = Array.from({ length }, (_, i) => textOf(i));
      continue;
    }
    const { num_values: count = -1, encoding = 'PLAIN' } =
      header.data_page_header ?? header.data_page_header_v2 ?? {};
    ensure(count >= 0 && count <= left, 'a page has a wrong number of rows');
    left -= count;
    if (count === 0) continue;
    const { levels, page } = open(chunk, header, stored);
    const isFilled = levels && readRuns(readerOf(levels), 1, count);
    const filled = isFilled?.reduce((sum, level) => sum + level, 0) ?? count;
    let textOf: (index: number) => string = () => '';
    if (filled > 0 && encoding.endsWith('_DICTIONARY')) {
      const indexes = readRuns(page, take(page, 1)[0], filled);
      ensure(
        indexes.every((index) => index < dictionary.length),
        'a value is not in its dictionary',
      );
      textOf = (i) => dictionary[indexes[i]];
    } else if (filled > 0) {
      textOf = spell(readValues(page, encoding, filled, element));
    }
    for (let row = 0, next = 0; row < count; row++)
      yield isFilled?.[row] === 0 ? '' : textOf(next++);
  }
}

/** A page of data begins with `levels`, which mark its nulls. The format's second version leaves them unpacked. */
function open(chunk: Chunk, header: Header, stored: Uint8Array) {
  const hasNulls = chunk.element.repetition_type !== 'REQUIRED';
  const second = header.data_page_header_v2;
  if (!second) {
    const page = readerOf(unpack(chunk, stored, header.uncompressed_page_size));
    if (!hasNulls) return { page };
    page.offset = 4;
    return { levels: take(page, page.view.getUint32(0, true)), page };
  }
  const reader = readerOf(stored, second.repetition_levels_byte_length);
  const levels = take(reader, second.definition_levels_byte_length);
  const [rest, size] = [
    stored.subarray(reader.offset),
    header.uncompressed_page_size - reader.offset,
  ];
  const page = readerOf(second.is_compressed ? unpack(chunk, rest, size) : rest);
  return hasNulls ? { levels, page } : { page };
}

function unpack({ meta: { codec }, allow }: Chunk, stored: Uint8Array, size: number): Uint8Array {
  ensure(size >= 0, 'a page has no size');
  if (size === 0) return new Uint8Array();
  // Snappy states the size again, and its decoder goes by that one.
  if (codec === 'SNAPPY') ensure(readVarInt(readerOf(stored)) === size, 'a page has two sizes');
  allow(size);
  const page = decompressPage(stored, size, codec, compressors);
  if (codec !== 'GZIP') return page;
  // Gzip ends with a checksum and a size, which are the whole page's unless it came in parts.
  const { view } = readerOf(stored.subarray(-8));
  const isWhole = view.getUint32(4, true) === size;
  ensure(!isWhole || view.getInt32(0, true) === CRC32.buf(page), 'a checksum is wrong');
  return page;
}
