import { tableKeys } from '../model/table-schema.js';
import type { TableSettings } from '../table/options.js';

/** A starter model in the making: how to read the table, and what was assumed on the way. */
export class Draft {
  table: TableSettings;
  sinks: readonly string[] = [];
  /** The columns that the dates and the demand are read from. */
  dates: readonly string[] = [];
  demand: readonly string[] = [];
  readonly notes: string[] = [];
  /** The reason for each column or name that is not a sink. */
  readonly left = new Map<string, string>();

  constructor(
    readonly given: TableSettings,
    readonly settlesGaps: boolean,
  ) {
    const isSet = ([key, value]: [string, unknown]) =>
      key in tableKeys && value !== undefined && value !== false;
    this.table = Object.fromEntries(Object.entries(given).filter(isSet));
  }

  /** What the user gave is never replaced. */
  assume(settings: TableSettings, note?: string): void {
    const added = Object.entries(settings).filter(([, value]) => value !== undefined);
    this.table = { ...Object.fromEntries(added), ...this.table };
    if (note !== undefined) this.notes.push(note);
  }

  /** Adds a condition to the user's own, unless they gave an empty one to say that they want none. */
  require(key: 'where' | 'returns', condition: string, note: string): void {
    const earlier = [this.table[key] ?? []].flat();
    if (earlier.includes('')) return;
    this.table = { ...this.table, [key]: [...earlier, condition] };
    this.notes.push(note);
  }

  /** Those for which `reasonOf` gives no reason to leave them out. */
  without<T extends { readonly name: string }>(
    all: readonly T[],
    reasonOf: (each: T, index: number) => string | false | undefined,
  ): T[] {
    return all.filter((each, index) => {
      const reason = reasonOf(each, index);
      if (reason) this.left.set(each.name, reason);
      return !reason;
    });
  }
}
