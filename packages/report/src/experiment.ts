import type { ExperimentResult, Figure, ResultTable } from '@recourse/bench';
import { colourAt, GREY, type Chart } from './chart/chart.js';
import { figure, legend, standAlone } from './chart/figure.js';
import { amount, decimals } from './format.js';
import { markup, type Content, type Markup } from './html.js';
import { page, section, table } from './page.js';

type Panel = Figure['panels'][number];
type Findings = Pick<ExperimentResult, 'notes' | 'tables' | 'figures'>;

/** An experiment's notes, tables and figures as one HTML file. */
export const experimentReport = (result: ExperimentResult): string =>
  page(result.title, body(result));

/** The same without a title, for an element of class `report` in a page that has `stylesheet`. */
export const experimentFragment = (result: Findings): string => body(result).text;

/** One panel of an experiment's figure as an SVG file that reads on light and on dark. */
export const panelSvg = (panel: Panel): string => standAlone(chartOf(panel, namesIn([panel])));

const body = ({ notes, tables, figures }: Findings): Markup =>
  markup`${notes.map((note) => markup`<p class="note">${note}</p>`)}${tables.map(tableOf)}${figures.map(figureOf)}`;

function tableOf({ title, columns, rows }: ResultTable): Markup {
  const heads = columns.map(({ name }, i) => ({
    name,
    numeric: rows.every((row) => typeof row[i] !== 'string'),
  }));
  const cells = rows.map((row) => columns.map((column, i) => cellOf(row[i], column)));
  return section(title, undefined, table(title, heads, cells));
}

function cellOf(
  cell: ResultTable['rows'][number][number],
  { unit, digits }: ResultTable['columns'][number],
): Content {
  if (typeof cell === 'string') return cell;
  if (!cell && cell !== 0) return '–';
  const [times, sign] = unit === 'percent' ? [100, '%'] : [1, ''];
  const places = digits ?? (unit === 'percent' ? 2 : undefined);
  const shown = (value: number) =>
    places === undefined ? amount(value) : decimals(value * times, places);
  if (typeof cell === 'number') return shown(cell) + sign;
  return markup`${shown(cell.mean)}${sign} <small>± ${shown(cell.margin)}</small>`;
}

const namesIn = (panels: readonly Panel[]): string[] => [
  ...new Set(panels.flatMap(({ series }) => series.map(({ name }) => name))),
];

/** A name keeps its colour in every panel, so that one legend serves them all. */
function figureOf({ title, panels }: Figure): Markup {
  const names = namesIn(panels);
  const series = panels.flatMap((panel) => panel.series);
  const keys = [
    ...names.map((name, i) => ({ name, colour: colourAt(i) })),
    ...(series.some(({ target }) => target !== undefined)
      ? [{ name: 'Target', colour: GREY, style: 'dashed' as const }]
      : []),
  ];
  const charts = panels.map((panel) =>
    figure(chartOf(panel, names), markup`<h3>${panel.title}</h3>`),
  );
  return section(title, undefined, [
    keys.length > 1 && legend(keys),
    markup`<div class="pair">${charts}</div>`,
  ]);
}

const chartOf = ({ title, x, y, series }: Panel, names: readonly string[]): Chart => ({
  title,
  x,
  y,
  lines: series.map((each) => ({
    ...each,
    colour: colourAt(names.indexOf(each.name)),
    style: each.points.length <= 15 ? 'joined' : 'line',
  })),
});
