// The numbers of a core file that a stochastic file makes random.
import { quoted } from '../errors.js';
import { isBoundType } from './bounds.js';
import { columnNamed, rowNamed, type Core, type CoreColumn, type CoreRow } from './core.js';
import { fail, type Line } from './sections.js';
import type { SecondStage } from './time.js';

/** Which number of a row or a column: a row's coefficients go by their columns. */
type Part = CoreColumn | 'rhs' | 'range' | 'lower' | 'upper';

type Owner = CoreRow | CoreColumn;

/** Gives each random number an index, in the order in which they are met. */
export class Entries {
  /** Each one's value in the core file. */
  readonly defaults: number[] = [];
  private readonly indices = new Map<Owner, Map<Part, number>>();
  /** The first stage's numbers that the file mentions, by index. They are never random. */
  private readonly early = new Map<number, { owner: Owner; part: Part; settled?: number }>();

  constructor(
    private readonly core: Core,
    private readonly second: SecondStage,
  ) {}

  /** The random numbers of a row or a column, with their indices. */
  of(owner: Owner): ReadonlyMap<Part, number> {
    return new Map(
      [...(this.indices.get(owner) ?? [])].filter(([, index]) => !this.isEarly(index)),
    );
  }

  isEarly(index: number): boolean {
    return this.early.has(index);
  }

  /**
   * A scenario that starts at the root may restate a number of the first stage, which then holds
   * for every scenario. Any other may only repeat it.
   */
  settle(at: Line, index: number, value: number, isRoot: boolean): void {
    const entry = this.early.get(index);
    if (!entry) return;
    if (value !== (entry.settled ?? (isRoot ? value : this.defaults[index]))) {
      this.refuseEarly(at, index, 'Give it one value, in a scenario that starts at ROOT.');
    }
    entry.settled = value;
    const { owner, part } = entry;
    if (typeof part === 'string') Object.assign(owner, { [part]: value });
    else if (this.second.has(part)) {
      if (value !== 0) this.refuseEarly(at, index, `It cannot hold ${quoted(part.name)} either.`);
    } else if ('terms' in owner) owner.terms.set(part, value);
  }

  refuseEarly(at: Line, index: number, mend = 'Check the time file.'): void {
    const name = this.early.get(index)?.owner.name;
    if (name === undefined) return;
    fail(at, `${quoted(name)} is in the first stage, whose limits cannot be random. ${mend}`);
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

  private indexOf(owner: Owner, part: Part, value: number): number {
    const parts = this.indices.get(owner) ?? new Map<Part, number>();
    const index = parts.get(part) ?? this.defaults.push(value) - 1;
    this.indices.set(owner, parts.set(part, index));
    const isFree = 'type' in owner && owner.type === 'N';
    if (!isFree && !this.second.has(owner) && !this.isEarly(index))
      this.early.set(index, { owner, part });
    return index;
  }
}
