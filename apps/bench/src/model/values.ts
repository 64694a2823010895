// Between what is typed in a field and what stands in the model file.
import { tidy, valueAt } from './targets.js';

/** `life` may be "forever", `units` may be a list, and `list` always is one. */
export type Kind = 'number' | 'percent' | 'life' | 'units' | 'list';

/** A `value` of `undefined` leaves the setting out. A `fault` says what to type instead. */
type Reading = { readonly value: unknown } | { readonly fault: string };

const WANTED: Record<Kind, string> = {
  number: 'Write a number, such as 12 or 0.5',
  percent: 'Write a number from 0 to 100',
  life: 'Write a number, or “forever”',
  units: 'Write a number, such as 120',
  list: 'Write numbers with a space between them, such as 40 36',
};

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** `columns` are those of the table of items. The name of one stands for each item's own value. */
export function readTyped(typed: string, kind: Kind, columns: readonly string[] = []): Reading {
  const text = typed.trim();
  if (text === '') return { value: undefined };
  if (kind === 'life' && /^forever$/i.test(text)) return { value: 'forever' };
  if (columns.includes(text)) return { value: { item: text } };
  if (/\d,\d/.test(text) && !/[^\d\s,.]/.test(text)) {
    // 1,500 could be one number, another, or two of them.
    return { fault: `${WANTED[kind]}, with no comma inside a number.` };
  }
  const values = text
    .split(/[,;]/)
    .flatMap((part) => (columns.includes(part.trim()) ? part.trim() : (part.match(/\S+/g) ?? [])))
    .map((word) => (columns.includes(word) ? { item: word } : numberIn(word, kind)));
  const isList = kind === 'list' || (kind === 'units' && values.length > 1);
  if (values.includes(undefined) || (!isList && values.length !== 1)) {
    return { fault: `${WANTED[kind]}${columns.length > 0 ? ', or a column of the items' : ''}.` };
  }
  return { value: isList ? values : values[0] };
}

function numberIn(word: string, kind: Kind): number | undefined {
  const number = NUMBER.test(word) ? Number(word) : NaN;
  if (!Number.isFinite(number)) return undefined;
  if (kind !== 'percent') return number;
  return number >= 0 && number <= 100 ? tidy(number / 100) : undefined;
}

export function asTyped(value: unknown, kind: Kind): string {
  if (Array.isArray(value)) return value.map((each) => asTyped(each, kind)).join(', ');
  if (typeof value === 'number') return String(kind === 'percent' ? tidy(100 * value) : value);
  const word = valueAt(value, ['item']) ?? value;
  return typeof word === 'string' ? word : '';
}
