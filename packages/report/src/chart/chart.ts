export interface Point {
  readonly x: number;
  readonly y: number;
  /** Half the width of a confidence interval. */
  readonly margin?: number;
}

export interface Line {
  readonly name: string;
  readonly colour: string;
  /** Default `line`. A `joined` one has dots on its line, and a `band` is only its margins. */
  readonly style?:
    'line' | 'joined' | 'dashed' | 'area' | 'band' | 'bars' | 'paleBars' | 'spots' | 'dot' | 'ring';
  readonly points: readonly Point[];
  /** A level to reach, drawn as a rule in the line's colour. */
  readonly target?: number;
}

export interface Scale {
  readonly label?: string;
  /** A `size` is labelled without its sign. */
  readonly unit?: 'percent' | 'time' | 'period' | 'size';
  readonly log?: boolean;
  readonly zero?: boolean;
  /** The values that it must hold. Default: those of every point. */
  readonly domain?: readonly number[];
}

/** A strip under a chart, which marks the periods in which something happened. */
export interface Lane {
  readonly name: string;
  readonly colour: string;
  /** How wide a mark is, in the units of x. */
  readonly step: number;
  readonly marks: readonly { readonly x: number; readonly note: string }[];
}

export interface Chart {
  readonly title: string;
  readonly x: Scale;
  readonly y: Scale;
  /** The first is drawn on top. */
  readonly lines: readonly Line[];
  readonly lanes?: readonly Lane[];
  /** Default `medium`. */
  readonly size?: 'small' | 'medium' | 'wide';
}

/** Each has one meaning in every chart. They are mid tones, which read on white and on black alike. */
export const COLOURS = {
  /** What Recourse forecast, ordered or reached. */
  policy: '#3580dc',
  /** The strongest rival. */
  rival: '#d9751a',
  /** What Recourse is measured against: demand, a target, any other baseline, perfect foresight. */
  neutral: '#7a828e',
  /** Demand as a line, in the colour of the page's text. */
  demand: 'var(--ink)',
  short: '#dc4a4a',
  waste: '#a865d1',
  /** A promotion or a holiday. */
  event: '#159aa3',
};

/** For lines that only need telling apart. None is blue, orange or grey, which have a meaning. */
export const PALETTE = [
  '#1f9d78',
  '#d65a9f',
  '#b59410',
  '#8672e6',
  '#a9785a',
  '#22b0c8',
  '#7fae2e',
];

export const colourAt = (index: number): string => PALETTE[index % PALETTE.length];

/** The distance from one period to the next, along a line that has a point for each. */
export const stepOf = (points: readonly Point[]): number =>
  points.length > 1 ? (points[points.length - 1].x - points[0].x) / (points.length - 1) : 0;
