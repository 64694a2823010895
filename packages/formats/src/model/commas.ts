// YAML reads [1,200, 1,050] as four numbers, where a person may have meant two.
import { parseNumeral } from '../cells/number.js';

/** In 1,200 the thousands are this much smaller than the rest. In a list such as 120,144 they are not. */
const LOPSIDED = 10;

/** The first run such as 1,200 in a list between brackets that may well be one number. */
export function splitNumberIn(list: string): string | undefined {
  const runs = list
    .replace(/\s#.*/g, '')
    .slice(1, -1)
    .split(/,?\s+/)
    .filter((run) => run !== '');
  // No number begins with a spare zero, so that comma is inside one.
  const padded = runs.map((run) => /\b[1-9]\d{0,2},0\d\d\b/.exec(run)?.[0]).find(Boolean);
  if (runs.length === 1) return padded ?? lopsidedPair(runs[0]);
  // Whoever puts a space between some numbers puts one between all.
  const joined = runs.filter((run) => run.includes(',') && !/^[0,]+$/.test(run));
  return joined.every((run) => parseNumeral(run)) ? joined.at(0) : padded;
}

/** Of a list with no spaces, which shows its meaning only by the sizes of its numbers. */
function lopsidedPair(run: string): string | undefined {
  const pairs = run.match(/[^,]+(,[^,]+)?/g) ?? [];
  const isThousands = (pair: string): boolean => {
    const [high, low] = pair.split(',').map(Number);
    return /^[1-9]\d?,\d{3}(\.\d+)?$/.test(pair) && LOPSIDED * high < low;
  };
  return pairs.every(isThousands) ? pairs.at(0) : undefined;
}
