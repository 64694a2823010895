import { FileError, quoted } from '../errors.js';

export interface DecodeOptions {
  readonly file: string;
  /** For a file that is not Unicode: a WHATWG label, such as `windows-1251` or `shift_jis`. */
  readonly encoding?: string;
}

const [LF, CR] = [10, 13];
/** At two bytes a letter, a file of this size takes a quarter of a small heap. */
const LARGE = 64e6;

const SIGNATURES = [
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password. Save it as .xlsx or CSV.'],
  ['\x1f\x8b', 'a gzip archive. Unpack it first.'],
  ['PK\x03\x04', 'a workbook or a zip archive, where text is expected.'],
  ['%PDF-', 'a PDF document. Export its data as CSV.'],
  ['PAR1\x15', 'a Parquet file, where text is expected.'],
];

/** Bytes 0x80 to 0x9f. Some releases of Node decode them as Latin-1, which has no € or Š. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((char, i) => bytes[i] === char.charCodeAt(0));

/** Text with `\n` line ends and no byte-order mark. What is not Unicode is taken as Windows-1252. */
export function decodeText(input: Uint8Array | string, { file, encoding }: DecodeOptions): string {
  const text = typeof input === 'string' ? input : decodeBytes(input, { file, encoding });
  if (text.slice(0, 4096).split('\0').length > 4) {
    throw new FileError({ file }, 'this is not a text file. Save it as text in UTF-8.');
  }
  const bare = text.replace(/^\ufeff+/, '');
  return unfenced(bare.includes('\r') ? bare.replace(/\r\r\n|\r\n?/g, '\n') : bare);
}

/** Whether `text` came of bytes in another code page, whose words turn into runs of accents. */
export function looksGarbled(
  text: string,
  input: Uint8Array | string,
  { encoding }: DecodeOptions,
): boolean {
  if (typeof input === 'string' || encoding !== undefined) return false;
  return (
    /[\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/.test(text) && decodeAs(input, 'utf-8') === undefined
  );
}

export const GARBLED = 'it is not Unicode, and looks garbled as Windows-1252. Save it as UTF-8';

function decodeBytes(input: Uint8Array, { file, encoding }: DecodeOptions): string {
  const foreign = SIGNATURES.find(([signature]) => startsWith(input, signature));
  if (foreign) throw new FileError({ file }, `this is ${foreign[1]}`);
  const utf16 = utf16Order(input);
  if (utf16) return new TextDecoder(utf16).decode(input);
  const bytes = withoutCrLf(input);
  const text =
    decodeAs(bytes, 'utf-8') ??
    (encoding === undefined ? decodeLegacy(bytes) : decodeAs(bytes, encoding));
  if (text !== undefined) return text;
  throw new FileError(
    { file },
    `it cannot be read as ${quoted(encoding ?? '')}. Save it as UTF-8, or give --encoding a ` +
      'standard label, such as windows-1251, gbk or shift_jis.',
  );
}

/** Without a mark, the zero byte of digits and separators tells the byte order. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 1000);
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

function decodeAs(bytes: Uint8Array, label: string): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    return decoder.encoding === 'windows-1252' ? decode1252(bytes) : decodeWith(decoder, bytes);
  } catch {
    return undefined;
  }
}

/** Node keeps a streamed text outside its heap, where one € cannot double a large file's size. */
export const decodeWith = (decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array): string =>
  bytes.length > LARGE && bytes.some((byte) => byte > 0x7f)
    ? decoder.decode(bytes, { stream: true }) + decoder.decode()
    : decoder.decode(bytes);

const decode1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);

/** Windows-1252, or UTF-8 into which an editor has put a few such bytes. */
function decodeLegacy(bytes: Uint8Array): string {
  const head = new TextDecoder().decode(bytes.subarray(0, 1e6));
  const marked = startsWith(bytes, '\xef\xbb\xbf');
  if (!marked && !/[\x80-\ufffc]/.test(head)) return decode1252(bytes);
  const pieces: string[] = [];
  const lenient = new TextDecoder();
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] < 0x80) end++;
    const plain = end;
    while (end < bytes.length && bytes[end] >= 0x80) end++;
    const text = lenient.decode(bytes.subarray(start, end));
    if (!text.includes('\ufffd')) pieces.push(text);
    else pieces.push(text.slice(0, plain - start), decode1252(bytes.subarray(plain, end)));
  }
  return pieces.join('');
}

/** On the bytes, since changing the text would hold a large file in memory three times over. */
function withoutCrLf(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(CR)) return bytes;
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] !== CR || bytes[i + 1] !== LF) kept[length++] = bytes[i];
  }
  return kept.subarray(0, length);
}

/** Blanks the fence around text copied from Markdown, so that lines keep their numbers. */
function unfenced(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^[ \t]*```.*$/gm, '') : text;
}
