// The numbers of a core file that a stochastic file makes random.
import { quoted } from '../errors.js';
import { isBoundType } from './bounds.js';
import { columnNamed, rowNamed, type Core, type CoreColumn, type CoreRow } from './core.js';
import { fail, type Line } from './sections.js';
import type { SecondStage } from './time.js';

/** Which number of a row or a column: a row's coefficients go by their columns. */
type Part = CoreColumn | 'rhs' | 'range' | 'lower' | 'upper';

/** Gives each random number an index, in the order in which they are met. */
export class Entries {
  /** Each one's value in the core file. */
  readonly defaults: number[] = [];
  private readonly indices = new Map<CoreRow | CoreColumn, Map<Part, number>>();

  constructor(
    private readonly core: Core,
    private readonly second: SecondStage,
  ) {}

  /** The random numbers of a row or a column, with their indices. */
  of(owner: CoreRow | CoreColumn): ReadonlyMap<Part, number> {
    return this.indices.get(owner) ?? new Map<Part, number>();
  }

  /** Whether a line reads `column row …`, for a column may be named like a code such as UP or SC. */
  isCoefficient({ fields }: Line): boolean {
    return this.core.columns.has(fields[0]) && this.core.rows.has(fields[1]);
  }

  /** Whether a line reads `type set column …`. */
  isBound(at: Line): boolean {
    return isBoundType(at.fields[0].toUpperCase()) && !this.isCoefficient(at);
  }

  /** `name` is that of a column, of the right-hand side, or of the ranges. */
  inRow(at: Line, name: string, rowName: string): number[] {
    const row = rowNamed(this.core, at, rowName);
    if (row.type !== 'N') this.checkStage(at, row);
    const part = this.partNamed(at, name);
    const value = typeof part === 'string' ? row[part] : row.terms.get(part);
    return [this.indexOf(row, part, value ?? 0)];
  }

  /** A fixed bound is both the lower and the upper one. */
  inBounds(at: Line): number[] {
    const type = at.fields[0].toUpperCase();
    const column = columnNamed(this.core, at, at.fields[2]);
    if (!['LO', 'UP', 'FX'].includes(type)) {
      fail(at, `a random bound of type ${type} is not supported. Use LO, UP or FX.`);
    }
    this.checkStage(at, column);
    return (['lower', 'upper'] as const)
      .filter((side) => type !== (side === 'lower' ? 'UP' : 'LO'))
      .map((side) => this.indexOf(column, side, column[side]));
  }

  private partNamed(at: Line, name: string): CoreColumn | 'rhs' | 'range' {
    const { columns, sets } = this.core;
    const isSet = (section: string): boolean =>
      [section, sets.get(section)?.toUpperCase()].includes(name.toUpperCase());
    if (!columns.has(name) && isSet('RHS')) return 'rhs';
    if (!columns.has(name) && isSet('RANGES')) return 'range';
    return columnNamed(this.core, at, name);
  }

  private checkStage(at: Line, owner: CoreRow | CoreColumn): void {
    if (this.second.has(owner)) return;
    fail(
      at,
      `${quoted(owner.name)} is in the first stage, whose limits cannot be random. Check the time file.`,
    );
  }

  private indexOf(owner: CoreRow | CoreColumn, part: Part, value: number): number {
    const parts = this.indices.get(owner) ?? new Map<Part, number>();
    const index = parts.get(part) ?? this.defaults.push(value) - 1;
    this.indices.set(owner, parts.set(part, index));
    return index;
  }
}
