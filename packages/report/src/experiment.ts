import type { ExperimentResult, Figure, ResultTable } from '@recourse/bench';
import { colourAt, COLOURS, PALETTE, type Chart } from './chart/chart.js';
import { figure, grid, legend, standAlone } from './chart/figure.js';
import { settled } from './chart/scales.js';
import { decimals, decimalsFor } from './format.js';
import { markup, type Content, type Markup } from './html.js';
import { page, section, table } from './page.js';

type Panel = Figure['panels'][number];
type Cell = ResultTable['rows'][number][number];
type Findings = Pick<ExperimentResult, 'notes' | 'tables' | 'figures'>;

/** An experiment's notes, tables and figures as one HTML file. */
export const experimentReport = (result: ExperimentResult): string =>
  page(result.title, body(result));

/** The same without a title, for an element of class `report` in a page that has `stylesheet`. */
export const experimentFragment = (result: Findings): string => body(result).text;

/** One panel of an experiment's figure as an SVG file that reads on light and on dark. */
export const panelSvg = (panel: Panel): string =>
  standAlone(chartOf(panel, [panel], paletteOf([panel])));

function body({ notes, tables, figures }: Findings): Markup {
  const all = figures.flatMap(({ panels }) => panels);
  // With more names than colours, two in one figure could get the same. Each figure then starts afresh.
  const isShared = namesIn(all).length <= PALETTE.length;
  const drawn = figures.map((each) => figureOf(each, paletteOf(isShared ? all : each.panels)));
  return markup`${notes.map((note) => markup`<p class="note">${note}</p>`)}${tables.map(tableOf)}${drawn}`;
}

function tableOf({ title, columns, rows }: ResultTable): Markup {
  const heads = columns.map(({ name }, i) => ({
    name,
    numeric: rows.every((row) => typeof row[i] !== 'string'),
  }));
  const writers = columns.map((column, i) =>
    writerOf(
      column,
      rows.map((row) => row[i]),
    ),
  );
  const cells = rows.map((row) => writers.map((write, i) => write(row[i] ?? null)));
  return section(title, undefined, table(title, heads, cells));
}

function writerOf(column: ResultTable['columns'][number], cells: readonly Cell[]) {
  const [times, sign] = column.unit === 'percent' ? [100, '%'] : [1, ''];
  const digits = column.digits ?? (column.unit === 'percent' ? 2 : decimalsFor(numbersIn(cells)));
  const shown = (value: number) => decimals(value * times, digits);
  // Margins of one width keep the means in line.
  const widths = cells.map((cell) =>
    typeof cell === 'object' && cell ? shown(cell.margin).length : 0,
  );
  const width = `width:${Math.max(0, ...widths) + 2}ch`;
  return (cell: Cell): Content => {
    if (cell === null) return '–';
    if (typeof cell === 'string') return cell;
    if (typeof cell === 'number') return shown(cell) + sign;
    return markup`${shown(cell.mean)}${sign} <small style="${width}">± ${shown(cell.margin)}</small>`;
  };
}

const numbersIn = (cells: readonly Cell[]): number[] =>
  cells.flatMap((cell) =>
    typeof cell === 'number' ? cell : typeof cell === 'object' && cell ? cell.mean : [],
  );

const namesIn = (panels: readonly Panel[]): string[] => [
  ...new Set(panels.flatMap(({ series }) => series.map(({ name }) => name))),
];

type Palette = (name: string) => string;

/** A name keeps its colour in every panel. Recourse and the bound have theirs from a run's report. */
function paletteOf(panels: readonly Panel[]): Palette {
  const names = namesIn(panels);
  const own = names.find((name) => /^(Recourse|IAL|commitment)\b/.test(name));
  const bound = names.find((name) => /perfect foresight|clairvoyant/i.test(name));
  const others = names.filter((name) => name !== own && name !== bound);
  return (name) =>
    name === own
      ? COLOURS.policy
      : name === bound
        ? COLOURS.neutral
        : colourAt(others.indexOf(name));
}

function figureOf({ title, panels }: Figure, colourOf: Palette): Markup {
  const names = namesIn(panels);
  const series = panels.flatMap((panel) => panel.series);
  const keys = [
    ...names.map((name) => ({ name, colour: colourOf(name) })),
    ...(series.some(({ target }) => target !== undefined)
      ? [{ name: 'Target', colour: COLOURS.neutral, style: 'dashed' as const }]
      : []),
  ];
  const charts = panels.map((panel) =>
    figure(chartOf(panel, panels, colourOf), markup`<h3>${panel.title}</h3>`),
  );
  return section(title, undefined, [keys.length > 1 && legend(keys), grid(charts)]);
}

/** Panels that measure the same thing share a linear scale, so that they can be compared by eye. */
function chartOf(
  { title, x, y, series }: Panel,
  panels: readonly Panel[],
  colourOf: Palette,
): Chart {
  const alike = panels.filter((panel) => y.label && panel.y.label === y.label && !panel.y.log);
  const domain = alike.flatMap((panel) => panel.series.flatMap(reachOf));
  return {
    title,
    x,
    y: y.log || alike.length === 0 ? y : { ...y, domain },
    lines: series.map((each) => ({
      ...each,
      colour: colourOf(each.name),
      style: each.points.length <= 15 ? 'joined' : 'line',
    })),
  };
}

const reachOf = ({ points, target }: Panel['series'][number]): number[] =>
  target === undefined
    ? points.flatMap(({ y, margin = 0 }) => [y - margin, y + margin])
    : [target, ...settled(points)];
