import { FileError, quoted } from '../errors.js';

export interface DecodeOptions {
  readonly file: string;
  /** A label of the WHATWG Encoding Standard, such as `windows-1251` or `shift_jis`. */
  readonly encoding?: string;
}

const SIGNATURES = [
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password. Save it as .xlsx or CSV.'],
  ['\x1f\x8b', 'a gzip archive. Unpack it first.'],
  ['PK\x03\x04', 'a workbook or a zip archive, where text is expected.'],
  ['%PDF-', 'a PDF document. Export its data as CSV.'],
  ['PAR1\x15', 'a Parquet file. Export it as CSV.'],
];

/** Bytes 0x80 to 0x9f. Some releases of Node decode them as Latin-1, which has no € or Š. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((char, i) => bytes[i] === char.charCodeAt(0));

/** Text with `\n` line ends and no byte-order mark. What is not Unicode is taken as Windows-1252. */
export function decodeText(input: Uint8Array | string, options: DecodeOptions): string {
  const text = typeof input === 'string' ? input : decodeBytes(input, options);
  if (text.includes('\0')) {
    throw new FileError(options, 'this is not a text file. Save it as text in UTF-8.');
  }
  const bare = text.replace(/^\ufeff+/, '');
  return unfenced(bare.includes('\r') ? withNewlines(bare) : bare);
}

function decodeBytes(bytes: Uint8Array, { file, encoding }: DecodeOptions): string {
  const foreign = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (foreign) throw new FileError({ file }, `this is ${foreign[1]}`);
  const label = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  if (label === undefined) return decodeAs(bytes, 'utf-8') ?? decodeLegacy(bytes);
  const text = decodeAs(bytes, label) ?? (label === 'utf-8' ? decodeLegacy(bytes) : undefined);
  if (text !== undefined) return text;
  throw new FileError(
    { file },
    `it cannot be read as ${quoted(label)}. Save it as UTF-8, or name its encoding, ` +
      'as in --encoding windows-1251.',
  );
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xef\xbb\xbf')) return 'utf-8';
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  return startsWith(bytes, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** Digits and separators have a zero byte in UTF-16, and its place tells the byte order. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1000);
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

function decodeAs(bytes: Uint8Array, label: string): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    return decoder.encoding === 'windows-1252' ? decode1252(bytes) : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

const decode1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);

/** Windows-1252, or UTF-8 into which an editor has put a few such bytes. */
function decodeLegacy(bytes: Uint8Array): string {
  const head = new TextDecoder().decode(bytes.subarray(0, 1e6));
  const marked = markedEncoding(bytes) !== undefined;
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

/** In pieces, because one `replace` over millions of lines takes several times the text's memory. */
function withNewlines(text: string): string {
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + 2 ** 20;
    while (text[end - 1] === '\r') end++;
    pieces.push(
      text
        .slice(start, end)
        .split(/\r\r\n|\r\n?/)
        .join('\n'),
    );
  }
  return pieces.join('');
}

/** Blanks the fence around text copied from Markdown, so that lines keep their numbers. */
function unfenced(text: string): string {
  const opening = /^\s*```.*/.exec(text);
  if (!opening) return text;
  return text.replace(/^[ \t]*```.*$/gm, '');
}
