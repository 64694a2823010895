/** A mean over replications, and the half-width of its 95% confidence interval. */
export interface Estimate {
  readonly mean: number;
  readonly margin: number;
}

export interface ResultTable {
  readonly title: string;
  readonly columns: readonly {
    readonly name: string;
    /** A `percent` column holds shares: 0.01 is shown as 1%. */
    readonly unit?: 'percent';
    /** Decimals to show. */
    readonly digits?: number;
  }[];
  readonly rows: readonly (readonly (string | number | Estimate | null)[])[];
}

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  readonly unit?: 'percent';
}

export interface Series {
  readonly name: string;
  readonly points: readonly { readonly x: number; readonly y: number; readonly margin?: number }[];
  /** A level that the series should reach, drawn as a rule in its colour. */
  readonly target?: number;
}

export interface Figure {
  readonly title: string;
  readonly panels: readonly {
    readonly title: string;
    readonly x: Axis;
    readonly y: Axis;
    readonly series: readonly Series[];
  }[];
}

/** What an experiment found, as plain JSON. */
export interface ExperimentResult {
  readonly name: string;
  readonly title: string;
  /** Paragraphs that say what was run and how to read it. */
  readonly notes: readonly string[];
  readonly tables: readonly ResultTable[];
  readonly figures: readonly Figure[];
}
