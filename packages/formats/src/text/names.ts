import { nearest } from '@recourse/two-stage-model';
import { quoted } from '../errors.js';

/** What a spreadsheet would run as a formula, with or without the marks that keep it text. */
const FORMULA = /^['\s]*[=+\-@]/;

export const guarded = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** The name in a cell, without spaces around it or the mark that `guarded` adds. */
export function nameIn(cell = ''): string {
  const name = cell.trim();
  return name.startsWith("'") && FORMULA.test(name) ? name.slice(1) : name;
}

/** Equal for names that differ only in case, spacing or Unicode form. */
export const folded = (name: string): string =>
  name
    .normalize('NFKC')
    .toUpperCase()
    .toLowerCase()
    .replace(/[\s_\p{Cf}]/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/\p{Pd}/gu, '-');

type Finder = (name: string) => readonly number[];

/** A catalogue's items share one header, which may have a name for each of thousands of days. */
const finders = new WeakMap<readonly string[], Finder>();

/** Finds the places of a name: where it is spelt exactly, or else where it is the same folded. */
export function nameFinder(names: readonly string[]): Finder {
  let find = finders.get(names);
  if (find) return find;
  const exact = placesOf(names);
  const loose = placesOf(names.map(folded));
  find = (name) => exact.get(name) ?? loose.get(folded(name)) ?? [];
  finders.set(names, find);
  return find;
}

function placesOf(names: readonly string[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  names.forEach((name, i) => {
    if (!places.get(name)?.push(i)) places.set(name, [i]);
  });
  return places;
}

/** A sentence that offers the nearest known name, or nothing. */
export function suggestion(name: string, known: readonly string[]): string {
  const short = (text: string) => text.length <= 200;
  const near = short(name) ? nearest(name, known.filter(short).slice(0, 5000)) : undefined;
  return near ? ` Did you mean ${quoted(near)}?` : '';
}
