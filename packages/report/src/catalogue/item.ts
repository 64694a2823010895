import type { Figures } from '../run/figures.js';

/** One item of a catalogue's page. */
export interface CatalogueItem {
  readonly name: string;
  /** From `itemFigures`. An item that failed has an `error` in their place. */
  readonly figures?: Figures;
  readonly error?: string;
  readonly warnings?: readonly string[];
  /** The folder beside the page that holds the item's own `report.html`, if there is one. */
  readonly folder?: string;
}
