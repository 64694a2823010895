export type Decimal = 'point' | 'comma';

/** A number as it was written. */
interface Numeral {
  /** Where `doubt` is set, this takes the mark as a decimal one. */
  readonly value: number;
  /** The decimal mark that the spelling proves: `1,5` and `1.234.567` both prove a comma. */
  readonly proves?: Decimal;
  /** The one mark of a number such as `1,234`, which could also part thousands. */
  readonly doubt?: Decimal;
}

const MISSING = /^(|n\.?\/?a\.?|nan|null|none|nil|\\n|[-–—?.]|#[a-z/0]+[!?]?)$/i;
const PLAIN = /^(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const DOUBTFUL = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Groups of three, or of two and then three as in India, and perhaps decimals. */
const GROUPED = /^([1-9]\d{0,2}([., '’])(?:\d{3}\2|\d{2},)*\d{3})(?:([.,])(\d*))?$/;

/** Empty, or what programs write where they have no value. */
export const isMissing = (cell: string): boolean => MISSING.test(cell.trim());

export const otherMark = (mark: Decimal): Decimal => (mark === 'point' ? 'comma' : 'point');

/** Reads a number with any usual marks, currency sign or per cent sign. */
export function parseNumeral(cell: string): Numeral | undefined {
  if (cell.length > 400) return undefined;
  if (PLAIN.test(cell)) return parseUnsigned(cell);
  // NFKC would read m² as m2. After it go the currency sign, and (5), −5 and 5- become -5.
  const text = cell
    .replace(/[²³¹]/g, '^')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^'|^\p{Sc} ?|(?<=^[-−+(])\p{Sc} ?| ?\p{Sc}$/u, '')
    .replace(/^\((.*)\)$|^[−–](.*)|^(\d.*)-$/, '-$1$2$3');
  const numeral = parseUnsigned(text.replace(/^[+-]| ?%$/g, ''));
  if (!numeral) return undefined;
  const value = text.startsWith('-') ? 0 - numeral.value : numeral.value;
  if (!text.endsWith('%')) return { ...numeral, value };
  return { value: Number((value / 100).toPrecision(15)), proves: numeral.proves };
}

function parseUnsigned(text: string): Numeral | undefined {
  if (PLAIN.test(text)) {
    const value = Number(text.replace(',', '.'));
    return DOUBTFUL.test(text) ? { value, doubt: markIn(text) } : { value, proves: markIn(text) };
  }
  const [, whole, group, mark = '', decimals = ''] = GROUPED.exec(text) ?? [];
  if (whole === undefined || group === mark) return undefined;
  if (group !== ',' && whole.includes(',')) return undefined;
  const grouping = markIn(group);
  return {
    value: Number(`${whole.replace(/\D/g, '')}.${decimals}`),
    proves: markIn(mark) ?? (grouping && otherMark(grouping)),
  };
}

function markIn(text: string): Decimal | undefined {
  if (text.includes('.')) return 'point';
  return text.includes(',') ? 'comma' : undefined;
}
