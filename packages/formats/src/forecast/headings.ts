// What the headings of a forecasting tool's output say: whose forecast a column is, and which quantile.
import { folded } from '../text/names.js';

/** One model's or one sink's forecast: a column for its centre, and one for each other quantile. */
export interface Family {
  readonly name: string;
  /** The column of each probability. A point forecast is taken as the median. */
  readonly places: Map<number, number>;
  /** Whether it has an interval whose heading does not give its width. */
  isWidthAssumed: boolean;
}

/** Prophet's `interval_width`, unless its user has changed that. */
export const PROPHET_WIDTH = 80;

const NO_WIDTH = /[-_ ](lower|upper)$/i;

const tail = (side: string, width: number): number =>
  (/^l/i.test(side) ? 100 - width : 100 + width) / 200;

/** Each gives a probability from what its pattern captures, which is found at a heading's end. */
const ENDINGS: readonly [RegExp, (...captured: string[]) => number][] = [
  // statsforecast's AutoETS-lo-80, and R's "Lo 80".
  [/(?:^|[-_ ])(lo|hi)[-_ .](\d\d?(?:\.\d+)?)$/i, (side, width) => tail(side, Number(width))],
  [NO_WIDTH, (side) => tail(side, PROPHET_WIDTH)],
  [/(?:^|[-_ ])median$/i, () => 0.5],
  // 0.9 and q0.9, or q90 and p90.
  [/(?:^|[-_ ]ql?|^q)(0\.\d+)$/i, Number],
  [/(?:^|[-_ ])[pq]-?(\d\d?(?:\.\d+)?)$/i, (percent) => Number(percent) / 100],
];

/** The point forecast that goes with quantiles whose headings have no name of their own. */
const UNNAMED = /^(mean|forecast|pointforecast)$/;

/** The families among some columns, in the order of the file. */
export function familiesIn(header: readonly string[], places: readonly number[]): Family[] {
  const families = new Map<string, Family>();
  for (const place of places) {
    const heading = header[place];
    const { name, probability } = parseHeading(heading);
    const family = families.get(name) ?? { name, places: new Map(), isWidthAssumed: false };
    families.set(name, family);
    // A median that is called one counts before a point forecast.
    if (probability !== undefined || !family.places.has(0.5)) {
      family.places.set(probability ?? 0.5, place);
    }
    family.isWidthAssumed ||= NO_WIDTH.test(heading);
  }
  return [...families.values()];
}

function parseHeading(heading: string): { name: string; probability?: number } {
  for (const [ending, probabilityOf] of ENDINGS) {
    const match = ending.exec(heading);
    const probability = match ? probabilityOf(...match.slice(1)) : 0;
    if (match && probability > 0) return { name: heading.slice(0, match.index), probability };
  }
  return { name: UNNAMED.test(folded(heading)) ? '' : heading };
}
