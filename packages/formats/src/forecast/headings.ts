// What the headings of a forecasting tool's output say: whose forecast a column is, and which quantile.
import { folded, nameFinder } from '../text/names.js';

/** One model's or one sink's forecast: a column for its centre, and one for each other quantile. */
export interface Family {
  readonly name: string;
  /** The column of each probability. A point forecast is taken as the median. */
  readonly places: Map<number, number>;
  /** Set where it has an interval whose headings do not give its width. */
  assumed?: { readonly width: number; readonly headings: readonly string[] };
}

interface Heading {
  readonly name: string;
  readonly probability?: number;
  readonly assumedWidth?: number;
}

/** The widths that tools use unless told otherwise, and do not write: Prophet's, and that of statsmodels' `ci` and `pi`. */
const USUAL_WIDTHS = { prophet: 80, statsmodels: 95 };
/** A smaller number before "lower" is more likely part of a name, as in store_12_lower. */
const NARROWEST = 50;

const SIDE = '(?<side>lo|low|lower|lwr|hi|high|upper|upr)';
const WIDTH = '(?<width>\\d\\d?(?:\\.\\d+)?)(?<percent> ?%)?';
const ending = (pattern: string) => new RegExp(`(?:^|[-_ .])${pattern}$`, 'i');

/** The ends of an interval: AutoETS-lo-80, "Lo 80" and lower_95; 95%_lower; and yhat_lower. */
const WIDTH_LAST = ending(`(?:[cp]i[-_ .])?${SIDE}[-_ .]?\\(?${WIDTH}\\)?`);
const WIDTH_FIRST = ending(`(?:[cp]i)?${WIDTH}[-_ .]*(?:[cp]i[-_ .])?${SIDE}`);
const NO_WIDTH = ending('(?<tool>[cp]i[-_ .])?(?<side>lower|lwr|upper|upr)');

/** Each gives a probability from what its pattern captures, which is found at a heading's end. */
const QUANTILES: readonly [RegExp, (captured: string) => number][] = [
  [/(?:^|[-_ ])median$|(?<=.)[-_ ](?:forecast|pred|prediction|predicted)$/i, () => 0.5],
  // 0.9 and q0.9, or q90, p90 and 90%.
  [/(?:^|[-_ ]ql?|^q)(0\.\d+)$/i, Number],
  [/(?:^|[-_ ])[pq]-?(\d\d?(?:\.\d+)?)$/i, (percent) => Number(percent) / 100],
  [/(?:^|[-_ ])(\d\d?(?:\.\d+)?) ?%$/, (percent) => Number(percent) / 100],
];

/** The point forecast that goes with quantiles whose headings have no name of their own. */
const UNNAMED = /^\.?(mean|forecast|point\.?forecast|pred|prediction|predicted(mean)?|ypred|fit|)$/;

/** The families among some columns, in the order of the file. `columns` are the model's. */
export function familiesIn(
  header: readonly string[],
  places: readonly number[],
  columns: readonly string[],
): Family[] {
  const [inHeader, inModel] = [header, columns].map(nameFinder);
  const isName = (text: string) => inHeader(text).length + inModel(text).length > 0;
  const families = new Map<string, Family>();
  for (const place of places) {
    const heading = header[place];
    const {
      probability,
      assumedWidth: width,
      ...read
    } = intervalIn(heading, isName) ?? quantileIn(heading);
    const name =
      UNNAMED.test(folded(read.name)) && inModel(read.name).length === 0 ? '' : read.name;
    const family: Family = families.get(name) ?? { name, places: new Map() };
    families.set(name, family);
    // A median that is called one counts before a point forecast.
    if (probability !== undefined || !family.places.has(0.5)) {
      family.places.set(probability ?? 0.5, place);
    }
    if (width) family.assumed = { width, headings: [...(family.assumed?.headings ?? []), heading] };
  }
  return [...families.values()];
}

function intervalIn(heading: string, isName: (text: string) => boolean): Heading | undefined {
  for (const pattern of [WIDTH_LAST, WIDTH_FIRST, NO_WIDTH]) {
    const match = pattern.exec(heading);
    if (!match) continue;
    const { side = '', width, percent, tool }: Partial<Record<string, string>> = match.groups ?? {};
    const assumedWidth = width ? undefined : USUAL_WIDTHS[tool ? 'statsmodels' : 'prophet'];
    const size = assumedWidth ?? Number(width) * (!percent && Number(width) < 1 ? 100 : 1);
    if (pattern === WIDTH_FIRST && !percent) {
      if (size < NARROWEST || isName(heading.slice(0, -side.length - 1))) continue;
    }
    const probability = (/^l/i.test(side) ? 100 - size : 100 + size) / 200;
    return { name: heading.slice(0, match.index), probability, assumedWidth };
  }
  return undefined;
}

function quantileIn(heading: string): Heading {
  for (const [pattern, probabilityOf] of QUANTILES) {
    const match = UNNAMED.test(folded(heading)) ? null : pattern.exec(heading);
    const probability = match ? probabilityOf(match[1]) : 0;
    if (match && probability > 0) return { name: heading.slice(0, match.index), probability };
  }
  return { name: heading };
}
