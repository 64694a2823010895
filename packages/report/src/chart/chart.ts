export interface Point {
  readonly x: number;
  readonly y: number;
  /** Half the width of a confidence interval. */
  readonly margin?: number;
}

export interface Line {
  readonly name: string;
  readonly colour: string;
  /** Default `line`. A `joined` one has dots on its line. */
  readonly style?: 'line' | 'joined' | 'dashed' | 'area' | 'dot' | 'ring';
  readonly points: readonly Point[];
  /** A level to reach, drawn as a rule in the line's colour. */
  readonly target?: number;
}

export interface Scale {
  readonly label?: string;
  readonly unit?: 'percent' | 'time' | 'period';
  readonly log?: boolean;
  readonly zero?: boolean;
  /** The values that it must hold. Default: those of every point. */
  readonly domain?: readonly number[];
}

export interface Chart {
  readonly title: string;
  readonly x: Scale;
  readonly y: Scale;
  /** The first is drawn on top. */
  readonly lines: readonly Line[];
  /** Default `medium`. */
  readonly size?: 'small' | 'medium' | 'wide';
}

/** Mid tones, which read on white and on black alike. */
const PALETTE = [
  '#3580dc',
  '#d9751a',
  '#1f9d78',
  '#a865d1',
  '#dc5270',
  '#9a8f1c',
  '#22a0b8',
  '#a9785a',
];

export const GREY = '#7a828e';
export const colourAt = (index: number): string => PALETTE[index % PALETTE.length];
