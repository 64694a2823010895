import type { ExperimentResult, ResultTable } from '@recourse/bench';
import { csvLine } from '@recourse/formats';
import { figure, percent, table } from '../layout.js';

const WIDTH = 100;

export const describeExperiment = ({ title, notes, tables }: ExperimentResult): string[] => [
  title,
  ...notes.flatMap((paragraph) => ['', ...wrapped(paragraph)]),
  ...tables.flatMap((each) => ['', each.title, ...describeTable(each)]),
];

function describeTable({ columns, rows }: ResultTable): string[] {
  const isText = (c: number): boolean => rows.every((row) => typeof row[c] === 'string');
  const cells = rows.map((row) =>
    row.map((cell, c) => {
      const { unit, digits } = columns[c];
      const show = (value: number): string => {
        if (unit === 'percent') return percent(value, digits ?? 2);
        if (digits === undefined) return figure(value);
        const places = { minimumFractionDigits: digits, maximumFractionDigits: digits };
        return value.toLocaleString('en', places);
      };
      if (cell === null || typeof cell === 'string') return cell ?? '-';
      if (typeof cell === 'number') return show(cell);
      return cell.margin > 0 ? `${show(cell.mean)} ± ${show(cell.margin)}` : show(cell.mean);
    }),
  );
  const alignment = columns.map((_, c) => (isText(c) ? 'l' : 'r')).join('');
  return table(alignment, [columns.map(({ name }) => name), ...cells]);
}

const wrapped = (paragraph: string): string[] =>
  paragraph.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];

/** Every point of every figure, one on each line. */
export function seriesCsv({ figures }: ExperimentResult): string {
  const lines = figures.flatMap(({ title, panels }) =>
    panels.flatMap((panel) =>
      panel.series.flatMap(({ name, points }) =>
        points.map(({ x, y, margin }) => [title, panel.title, name, x, y, margin]),
      ),
    ),
  );
  return [['figure', 'panel', 'series', 'x', 'y', 'margin'], ...lines].map(csvLine).join('');
}
