/** Committed before demand is seen. What is unused is lost. */
export interface SourceSpec {
  readonly unitCost?: number;
  readonly min?: number;
  readonly max?: number;
  /** The only commitments allowed. */
  readonly levels?: readonly number[];
  /** The most units over the horizon. */
  readonly budget?: number;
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
  /** Default: every source serves every sink at no cost. */
  readonly links?: readonly LinkSpec<NoInfer<Source>, NoInfer<keyof Sinks & string>>[];
}
