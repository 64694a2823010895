// What each column of a table is to a model, and the changes that give it another role.
import { namesIn } from '@recourse/formats';
import { namesAt, valueAt } from './targets.js';
import type { Change } from './text.js';

/** All but `demand` and `unused` are keys of a model's `table`. */
export const ROLES = {
  unused: 'Not used',
  date: 'Date',
  demand: 'Demand',
  key: 'Store names',
  value: 'Demand, by store',
  by: 'Item names',
  known: 'Known in advance',
  inStock: 'In-stock flag',
};

export type Role = keyof typeof ROLES;

const KEYS = ['by', 'key', 'value', 'known', 'inStock', 'date'] as const;

interface Column {
  readonly name: string;
  /** Whether it is taken as the date where the model names none. */
  readonly isDate: boolean;
}

/** A model finds its columns whatever their case. */
const isSame = (a: string, b: string) => a.trim().toLowerCase() === b.trim().toLowerCase();

/** The column, or in a long table the name, that a sink reads. */
function columnOf(model: unknown, sink: string): string {
  const column = valueAt(model, ['sinks', sink, 'column']);
  return typeof column === 'string' ? column : sink;
}

function named(model: unknown, key: (typeof KEYS)[number], columns: readonly Column[]): string[] {
  // `readTemplate` has checked the shape of `table`.
  const names = valueAt(model, ['table', key]) as string | string[] | undefined;
  if (key === 'date' && names === undefined) {
    return columns.filter(({ isDate }) => isDate).map(({ name }) => name);
  }
  const header = columns.map(({ name }) => name);
  return key === 'date' && names === 'none' ? [] : namesIn({ header }, names);
}

/** The sinks that read this column. Those of a long table read none of their own. */
const readersOf = (model: unknown, name: string): string[] =>
  valueAt(model, ['table', 'key']) === undefined
    ? namesAt(model, 'sinks').filter((sink) => isSame(columnOf(model, sink), name))
    : [];

export function roleOf(model: unknown, name: string, columns: readonly Column[]): Role {
  if (readersOf(model, name).length > 0) return 'demand';
  const holds = (key: (typeof KEYS)[number]) =>
    named(model, key, columns).some((each) => isSame(each, name));
  return KEYS.find(holds) ?? 'unused';
}

export function changesOfRole(
  model: unknown,
  name: string,
  role: Role,
  columns: readonly Column[],
): Change[] {
  const old = roleOf(model, name, columns);
  const changes = KEYS.filter((key) => key === old || key === role).map((key): Change => {
    const others = named(model, key, columns).filter((each) => !isSame(each, name));
    // Only one column can be the value or the flag, and a date that was only guessed gives way.
    const isGuess = key === 'date' && valueAt(model, ['table', key]) === undefined;
    const isAlone = key === 'value' || key === 'inStock' || isGuess;
    const names = key !== role ? others : isAlone ? [name] : [...others, name];
    if (names.length === 0) return [['table', key], key === 'date' ? 'none' : undefined];
    return [['table', key], key === 'by' || key === 'known' ? names : names.join(',')];
  });
  if (role === 'demand') return [...changes, newSink(model, name)];
  return [
    ...changes,
    ...readersOf(model, name).map((sink): Change => [['sinks', sink], undefined]),
  ];
}

/** A new sink begins with the first one's target. */
export function newSink(model: unknown, name: string): Change {
  const [first = ''] = namesAt(model, 'sinks');
  return [['sinks', name], { fillRate: valueAt(model, ['sinks', first, 'fillRate']) ?? 0.95 }];
}
