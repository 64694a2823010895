// What every front end says of a range.
import type { RangeResult } from './result.js';

export const labelOf = (name: string): string =>
  ({ stockValue: 'Money in stock', spend: 'Spend' })[name] ??
  name.replace(/^fillRate/, 'Fill rate').replace(':', ' of ');

/** A target that gave way to a limit on money is never passed over in silence. */
export const rangeWarnings = (range?: RangeResult): string[] =>
  (range?.constraints ?? []).flatMap(({ name, gaveWayTo }) =>
    gaveWayTo
      ? `${labelOf(name)} gave way to catalogue.${gaveWayTo}. Raise that limit, or ask for less.`
      : [],
  );
