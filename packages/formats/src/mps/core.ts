// An MPS file as it is written: named rows and columns, before any is turned into limits.
import { nearest, type Sense } from '@recourse/two-stage-model';
import { located, quoted } from '../errors.js';
import { fail, type Line } from './sections.js';

export interface CoreColumn {
  readonly name: string;
  readonly index: number;
  lower: number;
  upper: number;
  integer: boolean;
  /** The line that lets it be zero as well as within its bounds. */
  semicontinuous?: Line;
}

export interface CoreRow {
  readonly name: string;
  readonly index: number;
  readonly type: 'N' | 'L' | 'G' | 'E';
  readonly terms: Map<CoreColumn, number>;
  rhs?: number;
  range?: number;
}

export interface Core {
  readonly name: string;
  sense: Sense;
  objective?: CoreRow;
  readonly rows: Map<string, CoreRow>;
  readonly columns: Map<string, CoreColumn>;
  /** For RHS, RANGES and BOUNDS, the name of the set that is used. */
  readonly sets: Map<string, string>;
  readonly warnings: Set<string>;
}

export const rowNamed = ({ rows }: Core, at: Line, name: string): CoreRow =>
  rows.get(name) ?? unknown(at, name, rows.keys(), 'ROWS');

export const columnNamed = ({ columns }: Core, at: Line, name: string): CoreColumn =>
  columns.get(name) ?? unknown(at, name, columns.keys(), 'COLUMNS');

function unknown(at: Line, name: string, known: Iterable<string>, section: string): never {
  const guess = name.length < 256 ? nearest(name, known) : undefined;
  const mend = guess === undefined ? 'Add it there.' : `Did you mean ${quoted(guess)}?`;
  return fail(at, `${quoted(name)} is not declared under ${section}. ${mend}`);
}

/** The least and the most that a row may be. */
export function limitsOf(type: CoreRow['type'], rhs = 0, range?: number): [number, number] {
  const width = range === undefined ? (type === 'E' ? 0 : Infinity) : Math.abs(range);
  const down = type === 'L' || (type === 'E' && range !== undefined && range < 0);
  if (width === Infinity) return down ? [-Infinity, rhs] : [rhs, Infinity];
  return down ? [rhs - width, rhs] : [rhs, rhs + width];
}

/** The right-hand side of the objective row is minus its constant. */
export const constantOf = ({ objective }: Core): number => 0 - (objective?.rhs ?? 0);

/** A file may hold several sets of right-hand sides, ranges or bounds. The first of each is used. */
export function isFirstSet(
  { sets, warnings }: Core,
  { file }: Line,
  section: string,
  set: string,
): boolean {
  if (set === '') return true;
  const first = sets.get(section) ?? set;
  sets.set(section, first);
  if (set !== first) {
    warnings.add(
      located({ file }, `only the first set under ${section}, ${quoted(first)}, is used.`),
    );
  }
  return set === first;
}
