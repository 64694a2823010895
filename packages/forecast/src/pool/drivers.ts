// The known columns, as numbers whose effect on the log of demand can be shared.
import type { Known, Preview, Row, Vector } from '@recourse/two-stage-model';
import { cellOf } from '../known/features.js';
import { holidaysAt, type Holidays } from '../known/holidays.js';
import { timeOf } from '../season/calendar.js';

/** A known column's value, its logarithm (in which a price acts), or whether it has one label. */
export interface Driver {
  readonly name: string;
  readonly kind: 'number' | 'log' | 'label';
  readonly label?: string;
}

/** A driver's usual value for one series. Null until the series has had one. */
export type Usual = readonly (number | null)[];

/** Further labels get no effect, so that a column of free text cannot fill the state. */
const MOST_LABELS = 40;

/** The known columns that a calendar of holidays adds to a period. `before` is any earlier lesson. */
export const holidaysIn = (
  { date }: Preview,
  before?: { readonly step: number },
  holidays?: Holidays,
): Known | undefined =>
  holidays && date !== undefined
    ? holidaysAt(holidays, timeOf(date), before?.step ?? 0)
    : undefined;

/** The drivers so far, and after them those that this period is the first to call for. */
export function withNewDrivers(
  drivers: readonly Driver[],
  rows: readonly (Row | undefined)[],
): Driver[] {
  const all = [...drivers];
  let labels = all.filter(({ kind }) => kind === 'label').length;
  const has = (name: string, label?: string): boolean =>
    all.some((driver) => driver.name === name && driver.label === label);
  for (const row of rows) {
    if (!row?.known) continue;
    for (const name of Object.keys(row.known)) {
      for (let j = 0; j < row.values.length; j++) {
        const cell = cellOf(row.known, name, j);
        if (typeof cell === 'number' && !has(name)) {
          all.push({ name, kind: 'number' }, { name, kind: 'log' });
        } else if (typeof cell === 'string' && labels < MOST_LABELS && !has(name, cell)) {
          labels++;
          all.push({ name, kind: 'label', label: cell });
        }
      }
    }
  }
  return all;
}

/** The drivers' values for column j of a period, with NaN where the period does not tell. */
export const valuesOf = (drivers: readonly Driver[], known: Known = {}, j: number): Vector =>
  drivers.map(({ name, kind, label }) => {
    const cell = cellOf(known, name, j);
    if (kind === 'label') return Number(cell === label);
    if (typeof cell !== 'number') return NaN;
    return kind === 'number' ? cell : cell > 0 ? Math.log(cell) : NaN;
  });

/** A value this many times its usual one, in logs, is more likely a slip, such as 199 for 1.99. */
const SLIP = Math.log(20);

/**
 * x − usual x. A missing value or a slip is taken to be usual, and a label that is new was usually
 * absent. A number's logarithm is the driver after it.
 */
export function gapsOf(drivers: readonly Driver[], values: Vector, usual: Usual): Vector {
  const gaps = values.map(
    (value, i) => value - (usual[i] ?? (drivers[i].kind === 'label' ? 0 : NaN)) || 0,
  );
  for (let i = 1; i < gaps.length; i++) {
    if (drivers[i].kind === 'log' && Math.abs(gaps[i]) > SLIP) gaps[i - 1] = gaps[i] = 0;
  }
  return gaps;
}

/** Moves the usual values a share of the way to this period's. */
export const movedUsual = (values: Vector, gaps: Vector, usual: Usual, share: number): Usual =>
  values.map((value, i) =>
    Number.isNaN(value) ? (usual[i] ?? null) : value - (1 - share) * gaps[i],
  );
