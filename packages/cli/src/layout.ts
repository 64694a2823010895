// Numbers and tables for people to read. Files and JSON keep full precision.
import type { ConstraintSummary } from '@recourse/two-stage-model';
import { safe } from './terminal.js';

/** A number to so many significant digits, but with every digit before the point. */
export function figure(value: number, digits = 6): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return String(value);
  if (size === 0) return '0';
  if (size >= 1e15 || size < 1e-5) return Number(value.toPrecision(digits)).toExponential();
  const decimals = Math.max(0, digits - 1 - Math.floor(Math.log10(size)));
  const [whole, fraction = ''] = value.toFixed(decimals).split('.');
  return `${whole.replace(/\B(?=(\d{3})+$)/g, ',')}.${fraction}`.replace(/\.?0*$/, '');
}

export const percent = (share: number, decimals = 1): string =>
  `${(100 * share).toFixed(decimals)}%`;

export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A constraint's target and what was achieved, with as many digits as it takes to show a miss. */
export function targetAndAchieved(
  standing: Pick<ConstraintSummary, 'direction' | 'form' | 'target' | 'achieved' | 'met'>,
): [target: string, achieved: string] {
  const { direction, form, target, achieved, met } = standing;
  const show = (value: number, more: number): string =>
    form === 'share' ? percent(value, 2 + more) : figure(value, 6 + more);
  let more = 0;
  while (!met && more < 9 && show(target, more) === show(achieved, more)) more++;
  const sign = direction === 'atMost' ? '<=' : '>=';
  const unit = { share: '', average: ' a period', total: ' in all' }[form];
  return [`${sign} ${show(target, more)}${unit}`, show(achieved, more)];
}

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{EPres}\uff01-\uff60]/gu;

/** How many cells of a terminal a text takes. */
const widthOf = (text: string): number => text.replace(WIDE, '..').replace(/\p{Mn}/gu, '').length;

/** Lines with their cells in columns. `alignment` has an `l` or an `r` for each column. */
export function table(alignment: string, rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(safe));
  const widths = [...alignment].map((_, c) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[c] ?? '')), 0),
  );
  const pad = (cell: string, c: number): string => {
    const gap = ' '.repeat(widths[c] - widthOf(cell));
    return alignment[c] === 'r' ? gap + cell : cell + gap;
  };
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}
