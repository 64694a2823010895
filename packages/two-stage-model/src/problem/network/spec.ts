export type Weekday = 'Mon' | 'Tue' | 'Wed' | 'Thu' | 'Fri' | 'Sat' | 'Sun';

/** Committed before demand is seen. Without a `shelfLife`, what is unused is lost. */
export interface SourceSpec {
  readonly unitCost?: number;
  readonly min?: number;
  readonly max?: number;
  /** The only commitments allowed. */
  readonly levels?: readonly number[];
  /** The most units over the horizon. */
  readonly budget?: number;
  /** An order of period t can be shipped from period t + leadTime. Default 0. */
  readonly leadTime?: number;
  /** The periods in which a unit can be shipped, counting the one it arrives in. Default 1. */
  readonly shelfLife?: number | 'forever';
  /** Which units leave first. Default `oldest`. */
  readonly issue?: 'oldest' | 'freshest';
  /** For each unit carried into the next period. */
  readonly holdingCost?: number;
  /** For each unit that expires. Negative for a salvage value. */
  readonly wasteCost?: number;
  /** For each period with an order. */
  readonly orderCost?: number;
  /** An order is a multiple of this. */
  readonly packSize?: number;
  /** An order is zero or at least this. */
  readonly minOrder?: number;
  /** The only days with an order. The periods must have dates. */
  readonly orderOn?: readonly Weekday[];
  /** Orders are placed this many periods apart, counted from the first period. */
  readonly orderEvery?: number;
  /** The most that may be on hand after an arrival, even if nothing is sold until then. */
  readonly storage?: number;
  /** The most that should be on hand after an arrival, counting on the sales that are expected until then. */
  readonly shelfSpace?: number;
  /** The fresh units at the start, or a list of the units with 1, 2, … periods left. */
  readonly onHand?: number | readonly number[];
  /** What arrives in periods 1, 2, … */
  readonly onOrder?: readonly number[];
}

export interface SinkSpec {
  /** Where its demand is read. Default: the sink's name. */
  readonly column?: string;
  readonly revenue?: number;
  readonly shortageCost?: number;
  /** The share of total demand to serve. */
  readonly fillRate?: number;
  /** The share of periods to serve in full. */
  readonly inStockRate?: number;
  /** The most units received over the horizon. */
  readonly cap?: number;
  /** Its unmet demand waits, at this cost for each unit at the end of each period. */
  readonly backorderCost?: number;
}

export interface LinkSpec<Source extends string = string, Sink extends string = string> {
  readonly from: Source;
  readonly to: Sink;
  readonly unitCost?: number;
}

export interface NetworkSpec<
  Source extends string = string,
  Sinks extends Readonly<Record<string, SinkSpec>> = Readonly<Record<string, SinkSpec>>,
> {
  readonly sources: Readonly<Record<Source, SourceSpec>>;
  readonly sinks: Sinks;
  /** Commitments are whole numbers, and so are shipments where demand is. */
  readonly wholeUnits?: boolean;
  /** It is an item of a range, which sets its prices. Its demand is served while there is stock. */
  readonly inRange?: boolean;
  /** Default: every source serves every sink at no cost. */
  readonly links?: readonly LinkSpec<NoInfer<Source>, NoInfer<keyof Sinks & string>>[];
}
