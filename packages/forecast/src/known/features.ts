// Turns what is known of a period into the numbers that the regression reads.
import type { Known, Vector } from '@recourse/two-stage-model';
import { SHARED_INDEX } from './names.js';

/**
 * - `number`, `log`: a known column's value, and its logarithm, in which a price acts.
 * - `blank`: whether it is empty. For labels this is what they all share, such as being a holiday.
 * - `label`: whether it has one label.
 * - `flatten`: the gap of the flag or blank before it, times the log of the seasonal effect. A
 *   holiday takes more from a busy Monday than from a quiet Sunday.
 * - `derived`: a number that the forecast works out itself, such as last period's promotion.
 */
export interface Feature {
  readonly kind: 'number' | 'log' | 'blank' | 'label' | 'flatten' | 'derived';
  readonly name: string;
  readonly label?: string;
}

export interface Inputs {
  readonly known: Known;
  /** Whether the user has told of anything, in this period or an earlier one. */
  readonly isTold: boolean;
  /** How this date stood out in earlier years, once it has been seen. */
  readonly timeOfYear: number | undefined;
  /** If told: for each column, the known columns' lift in the period before. */
  readonly lastLifts: Vector | undefined;
  /** If told: for each column, the log of its seasonal effect in this period. */
  readonly seasons: Vector;
}

/** Further labels get no effect of their own, so that a column of free text cannot fill the state. */
export const MOST_LABELS = 40;

export type Cell = number | string | null;

/** A known column's value for column j. Text that spells a number is that number. */
export function cellOf(known: Known, name: string, j: number): Cell {
  const entry = Object.hasOwn(known, name) ? known[name] : null;
  const cell = (typeof entry === 'object' ? entry?.[j] : entry) ?? null;
  if (typeof cell !== 'string') return cell;
  if (cell.trim() === '') return null;
  return Number.isFinite(Number(cell)) ? Number(cell) : cell;
}

/** A feature's value for column j, or NaN where the period does not tell. */
export function valueOf({ kind, name, label }: Feature, inputs: Inputs, j: number): number {
  if (kind === 'derived') return derivedValueOf(name, inputs, j);
  const cell = cellOf(inputs.known, name, j);
  if (kind === 'blank') return Number(cell === null);
  if (kind === 'label') return Number(cell === label);
  if (typeof cell !== 'number' || kind === 'flatten') return NaN;
  return kind === 'number' ? cell : cell > 0 ? Math.log(cell) : NaN;
}

const DERIVED = ['timeOfYear', 'afterRise', 'afterFall'];

/** People who stocked up in a promotion buy less after it, and a closed day's demand may wait. */
function derivedValueOf(name: string, { timeOfYear, lastLifts }: Inputs, j: number): number {
  if (name === 'timeOfYear') return timeOfYear ?? NaN;
  if (!lastLifts) return NaN;
  return name === 'afterRise' ? Math.max(0, lastLifts[j]) : Math.min(0, lastLifts[j]);
}

/** The features that this period is the first to call for. */
export function newFeatures(features: readonly Feature[], inputs: Inputs): Feature[] {
  if (!inputs.isTold && features.length > 0) return [];
  const all = [...features];
  const has = (kind: Feature['kind'], name: string, label?: string): boolean =>
    all.some((other) => other.kind === kind && other.name === name && other.label === label);
  const names = new Set(Object.keys(inputs.known));
  for (const { kind, name } of features) if (kind !== 'derived') names.add(name);
  names.delete(SHARED_INDEX);
  for (const name of names) {
    const cells = new Set(inputs.seasons.map((_, j) => cellOf(inputs.known, name, j)));
    // A column that starts at 0 or 1 is a flag or a share, whose logarithm means nothing.
    const isAmount = [...cells].every(
      (cell) => typeof cell !== 'number' || (cell > 0 && cell !== 1),
    );
    for (const cell of cells) {
      if (typeof cell === 'number' && !has('number', name))
        all.push({ kind: 'number', name }, { kind: isAmount ? 'log' : 'flatten', name });
      if (cell === null && !has('blank', name))
        all.push({ kind: 'blank', name }, { kind: 'flatten', name });
      if (typeof cell !== 'string' || has('label', name, cell)) continue;
      if (all.filter(({ kind }) => kind === 'label').length < MOST_LABELS)
        all.push({ kind: 'label', name, label: cell });
    }
  }
  for (const name of DERIVED) {
    const hasValue = !Number.isNaN(derivedValueOf(name, inputs, 0));
    if (hasValue && !has('derived', name)) all.push({ kind: 'derived', name });
  }
  return all.slice(features.length);
}
