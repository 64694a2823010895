// The targets of a model, and where each is written.
import { targetLabel } from '@recourse/backtest';
import { capitalised } from '../words.js';
import type { Path } from './text.js';

/** A long-term constraint's number, which the user may change. */
export interface Target {
  /** Its key and its subject, such as `fillRate:north`. */
  readonly name: string;
  readonly path: Path;
  readonly value: number;
  readonly direction: 'atMost' | 'atLeast';
  /** A share of demand, shown in percent. */
  readonly isShare: boolean;
}

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A model that is being typed may have any shape, so nothing about it is taken for granted. */
export const valueAt = (model: unknown, path: Path): unknown =>
  path.reduce(
    (part, key) => (isMapping(part) && Object.hasOwn(part, key) ? part[key] : undefined),
    model,
  );

export function namesAt(model: unknown, ...path: Path): string[] {
  const part = valueAt(model, path);
  return isMapping(part) ? Object.keys(part) : [];
}

const KEYS = {
  sinks: ['fillRate', 'inStockRate', 'cap'],
  sources: ['budget'],
  longTerm: ['min', 'max', 'minTotal', 'maxTotal'],
};

export const targetsOf = (model: unknown): Target[] =>
  Object.entries(KEYS).flatMap(([section, keys]) =>
    namesAt(model, section).flatMap((subject) =>
      keys.flatMap((key): Target[] => {
        // A linear model's bound may be a multiple of a column, which is a share like a fill rate.
        const isMultiple = isMapping(valueAt(model, [section, subject, key]));
        const path = [section, subject, key, ...(isMultiple ? ['times'] : [])];
        const value = valueAt(model, path);
        if (typeof value !== 'number') return [];
        const isRate = key.endsWith('Rate');
        const direction = isRate || key.startsWith('min') ? 'atLeast' : 'atMost';
        return [
          { name: `${key}:${subject}`, path, value, direction, isShare: isRate || isMultiple },
        ];
      }),
    ),
  );

const BOUNDS = new Map([
  ['min', 'least average'],
  ['max', 'greatest average'],
  ['minTotal', 'least total'],
  ['maxTotal', 'greatest total'],
]);

export function labelOf({ name, isShare }: Target): string {
  const [key, ...subject] = name.split(':');
  const bound = BOUNDS.get(key);
  if (!bound) return capitalised(targetLabel(name));
  return `${subject.join(':')}, ${isShare ? bound.replace(/ .*/, ' share') : bound}`;
}

/** Without the noise of dividing by 100, so that 97.3% is the 0.973 of a model file. */
export const tidy = (value: number): number => Number(value.toPrecision(12));
