import { areaY, axisX, axisY, dot, gridY, line, plot, ruleY } from '@observablehq/plot';
import type { Markish } from '@observablehq/plot';
import { DOMParser } from '#dom';
import { Markup } from '../html.js';
import { COLOURS, stepOf, type Chart, type Line, type Point } from './chart.js';
import { makeFluid, WIDTH } from './fluid.js';
import { axisOf } from './scales.js';

const SIZES = {
  small: { height: 128, xTicks: 2, yTicks: 3 },
  medium: { height: 210, xTicks: 5, yTicks: 4 },
  wide: { height: 210, xTicks: 9, yTicks: 4 },
};
const MARGINS = { marginTop: 10, marginBottom: 24, marginLeft: 0, marginRight: 0 };

interface Drawing {
  /** As wide as whatever holds it. */
  readonly svg: Markup;
  readonly height: number;
  /** The pixels that the labels need on its left. */
  readonly gutter: number;
}

let blank: Document | undefined;

export function draw(chart: Chart): Drawing {
  const { height, xTicks, yTicks } = SIZES[chart.size ?? 'medium'];
  const points = chart.lines.flatMap(({ points }) => points);
  const targets = chart.lines.flatMap(({ target }) => target ?? []);
  const ys = points.flatMap((point) => [lowEnd(chart, point), point.y + (point.margin ?? 0)]);
  const x = axisOf(
    chart.x,
    points.map(({ x }) => x),
    xTicks,
  );
  const y = axisOf(chart.y, [...ys, ...targets], yTicks);
  blank ??= new DOMParser().parseFromString('<html></html>', 'text/html') as unknown as Document;
  const svg = plot({
    document: blank,
    width: WIDTH,
    height,
    ...MARGINS,
    x: { ...x.scale, label: null },
    y: { ...y.scale, label: null, nice: !chart.y.log && yTicks },
    marks: [
      gridY({ ticks: y.ticks, stroke: COLOURS.neutral, strokeOpacity: 0.2 }),
      axisX({ ticks: x.ticks, tickFormat: x.tickFormat, tickSize: 0, tickPadding: 9 }),
      axisY({ ticks: y.ticks, tickFormat: y.tickFormat, tickSize: 0, tickPadding: 7 }),
      chart.lines.toReversed().map((each) => marksOf(chart, each)),
    ],
  });
  const labels = [...svg.querySelectorAll('[aria-label="y-axis tick label"] text')];
  const longest = Math.max(
    // Charts that stand together get the same margin, so that their periods line up.
    chart.size === 'small' && chart.y.unit ? 5 : chart.size === 'wide' ? 4 : 3,
    ...labels.map(({ textContent }) => textContent.length),
  );
  makeFluid(svg, MARGINS.marginTop, height - MARGINS.marginBottom);
  return { svg: new Markup(svg.outerHTML), height, gutter: 10 + 7 * longest };
}

/** An interval that reaches zero cannot be drawn on a log scale, so it stops a decade down. */
const lowEnd = (chart: Chart, { y, margin = 0 }: Point): number =>
  chart.y.log ? Math.max(y - margin, y / 10) : y - margin;

function marksOf(chart: Chart, { colour, style, points, target }: Line): Markish[] {
  // Plot leaves a gap where a log scale meets zero. This is clamped to the axis instead.
  const floor = chart.y.log ? Number.MIN_VALUE : -Infinity;
  const x = points.map((point) => point.x);
  const y = points.map((point) => Math.max(floor, point.y));
  const isLone = points.length === 1 || style === 'dot' || style === 'ring';
  const dashes = { stroke: colour, strokeWidth: 1.25, strokeDasharray: '4 3' };
  const band = () => ({
    y1: points.map((point) => Math.max(floor, lowEnd(chart, point))),
    y2: points.map((point) => Math.max(floor, point.y + (point.margin ?? 0))),
  });
  const marks: Markish[] = [target === undefined ? null : ruleY([target], dashes)];
  if (style === 'spots') return [dot(points, { x, y, r: 3, fill: colour })];
  if (isLone) {
    const paint = style === 'ring' || style === 'dashed' ? { stroke: colour } : { fill: colour };
    return [...marks, dot(points, { x, y, r: 4, ...paint })];
  }
  if (style === 'dashed') return [...marks, line(points, { x, y, ...dashes })];
  if (style === 'area') return [...marks, areaY(points, { x, y, fill: colour, fillOpacity: 0.32 })];
  if (style === 'band') return [areaY(points, { x, ...band(), fill: colour, fillOpacity: 0.27 })];
  if (style === 'bars' || style === 'paleBars') {
    return [line(outlineOf(points), { fill: colour, fillOpacity: style === 'bars' ? 0.9 : 0.3 })];
  }
  return [
    ...marks,
    points.some(({ margin }) => margin)
      ? areaY(points, { x, ...band(), fill: colour, fillOpacity: 0.16 })
      : null,
    line(points, { x, y, stroke: colour, strokeWidth: 1.6 }),
    style === 'joined' ? dot(points, { x, y, r: 3, fill: colour }) : null,
  ];
}

/** All the bars as one path, which can be stretched to any width. */
function outlineOf(points: readonly Point[]): number[][] {
  const half = 0.4 * stepOf(points);
  return points
    .filter(({ y }) => y !== 0)
    .flatMap(({ x, y }) => [
      [x - half, 0],
      [x - half, y],
      [x + half, y],
      [x + half, 0],
    ]);
}
