import { parseNumeral } from './number.js';

const SINGLE = /^(ea|each|units?|pcs?|pce|pieces?|nos?|singles?|items?|stk?|stück|pièces?|uds?)$/;
const NAMED = new Map([
  ['pair', 2],
  ['pairs', 2],
  ['dz', 12],
  ['doz', 12],
  ['dozen', 12],
  ['dozens', 12],
]);
const PACK = '(?:box|bx|case|cs|pack|pk|carton|ctn|crate|tray|bag|set|bundle|pallet)';
const SIZED = new RegExp(`^${PACK}(?: of |[ /-]?x? ?)(\\d+)$|^(\\d+)[ -]?${PACK}$`);

/** The units that a line's quantity counts: `12`, `Box of 12`, `12-pack` or `each`. Otherwise NaN. */
export function parseFactor(cell: string): number {
  const numeral = parseNumeral(cell);
  if (numeral) return numeral.value;
  const name = cell
    .trim()
    .toLowerCase()
    .replace(/\(s\)$|\.$/, '');
  const sized = SIZED.exec(name);
  if (sized) return Number(sized.at(1) ?? sized[2]);
  return SINGLE.test(name) ? 1 : (NAMED.get(name) ?? NaN);
}
