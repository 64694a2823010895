import type { LinearProgram, LpRow } from '@recourse/lp-adapters';
import type { Sense } from '@recourse/two-stage-model';
import { quoted } from '../errors.js';
import { constantOf, limitsOf, type Core, type CoreColumn } from './core.js';
import { readCore } from './read-core.js';
import { fail, type Line } from './sections.js';

/**
 * A program that any solver can load, so `cost` is negated where the file maximises. Each
 * semicontinuous variable adds a 0/1 variable and two rows, unnamed, after the file's own.
 */
export interface Mps extends LinearProgram {
  readonly name: string;
  readonly sense: Sense;
  /** Added to the objective, in the file's own sense. */
  readonly constant: number;
  readonly variableNames: readonly string[];
  readonly rowNames: readonly string[];
  readonly warnings: readonly string[];
}

/** Reads fixed or free MPS. `file` names the input in messages. */
export function readMps(
  input: Uint8Array | string,
  { file = 'MPS file' }: { readonly file?: string } = {},
): Mps {
  const core = readCore(input, file);
  const variableNames = [...core.columns.keys()];
  const named = [...core.rows.values()].filter(({ type }) => type !== 'N');
  const rows = named.map(({ type, rhs, range, terms }): LpRow => {
    const [lower, upper] = limitsOf(type, rhs, range);
    return {
      columns: [...terms.keys()].map(({ index }) => index),
      values: [...terms.values()],
      lower,
      upper,
    };
  });
  const columns = [...core.columns.values()];
  for (const column of core.columns.values()) {
    if (column.semicontinuous) addSwitch(column, column.semicontinuous, columns, rows);
  }
  const integer = columns.map((column) => column.integer);
  return {
    name: core.name,
    sense: core.sense,
    constant: constantOf(core),
    variableNames,
    rowNames: named.map(({ name }) => name),
    cost: columns.map((column) => costOf(core, column)),
    lower: columns.map(({ lower }) => lower),
    upper: columns.map(({ upper }) => upper),
    rows,
    ...(integer.includes(true) && { integer }),
    warnings: [...core.warnings],
  };
}

function costOf({ objective, sense }: Core, column: CoreColumn): number {
  const value = objective?.terms.get(column) ?? 0;
  return sense === 'maximize' ? 0 - value : value;
}

/** lower · on ≤ x ≤ upper · on, for a new 0/1 variable `on`. */
function addSwitch(column: CoreColumn, at: Line, columns: CoreColumn[], rows: LpRow[]): void {
  const { name, index, lower, upper } = column;
  if (lower <= 0 && upper >= 0) return;
  if (!Number.isFinite(upper - lower)) {
    fail(
      at,
      `the semicontinuous ${quoted(name)} is supported only between finite bounds. Give both.`,
    );
  }
  const on = columns.length;
  columns.push({ name: '', index: on, lower: 0, upper: 1, integer: true });
  rows.push(
    { columns: [index, on], values: [1, -lower], lower: 0, upper: Infinity },
    { columns: [index, on], values: [1, -upper], lower: -Infinity, upper: 0 },
  );
  [column.lower, column.upper] = [Math.min(lower, 0), Math.max(upper, 0)];
}
