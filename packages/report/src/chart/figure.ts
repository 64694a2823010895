import { markup, type Content, type Markup } from '../html.js';
import { COLOURS, type Chart, type Lane, type Line } from './chart.js';
import { draw } from './draw.js';

type Key = Pick<Line, 'name' | 'colour' | 'style'>;

function swatch({ colour, style }: Key): Markup {
  if (style === 'area' || style === 'band' || style === 'paleBars' || style === 'bars') {
    const pale = style !== 'bars' && markup` opacity=".35"`;
    return markup`<rect y="1" width="16" height="10" rx="2" fill="${colour}"${pale}/>`;
  }
  if (style === 'dot' || style === 'spots')
    return markup`<circle cx="8" cy="6" r="4" fill="${colour}"/>`;
  if (style === 'ring')
    return markup`<circle cx="8" cy="6" r="4" fill="none" stroke="${colour}" stroke-width="1.5"/>`;
  const dashes = style === 'dashed' && markup` stroke-dasharray="4 2"`;
  return markup`<path d="M0 6h16" stroke="${colour}" stroke-width="2"${dashes}/>`;
}

export const legend = (keys: readonly Key[]): Markup =>
  markup`<ul class="legend">${keys.map(
    (key) =>
      markup`<li><svg width="16" height="12" aria-hidden="true">${swatch(key)}</svg>${key.name}</li>`,
  )}</ul>`;

/** A chart in a page. Its caption is its title, and a legend where it has several lines. */
export function figure(chart: Chart, caption?: Content): Markup {
  const { title, x, y, lines, lanes = [], size = 'medium' } = chart;
  const { svg, gutter } = draw(chart);
  const margin = `padding-left:${gutter}px`;
  return markup`<figure class="${size}${x.unit === 'time' && ' dated'}">
    <figcaption>${caption ?? [markup`<h3>${title}</h3>`, lines.length > 1 && legend(lines)]}</figcaption>
    ${y.label && markup`<p class="axis">↑ ${y.label}</p>`}
    <div class="plot" role="img" aria-label="${title}" style="${margin}">${svg}</div>
    ${lanes.map((each) => markup`<div class="lane" style="${margin}">${lane(chart, each)}</div>`)}
    ${x.label && size !== 'small' && markup`<p class="axis across">${x.label} →</p>`}
  </figure>`;
}

/** A mark is as wide as its period, on the same scale as the chart above it. */
function lane({ x: { domain = [] } }: Chart, { name, colour, step, marks }: Lane): Markup {
  const [least, most] = domain;
  const across = (length: number) =>
    `${(most > least ? (100 * length) / (most - least) : 0).toFixed(2)}%`;
  const boxes = marks.map(
    ({ x, note }) =>
      markup`<rect x="${across(x - 0.45 * step - least)}" width="${across(0.9 * step)}" height="8">${note && markup`<title>${note}</title>`}</rect>`,
  );
  return markup`<p>${name}</p><svg width="100%" height="8" fill="${colour}" aria-hidden="true">${boxes}</svg>`;
}

/** Charts in rows that are always full: an odd one at the end takes the room of two. */
export function grid(figures: readonly Content[], size: 'small' | 'medium' = 'medium'): Markup {
  const count = figures.length;
  const isThrees = count % 3 === 0 && count % 4 > 0 && (size === 'small' || count % 2 > 0);
  const across = isThrees ? 3 : size === 'small' && count % 4 === 0 ? 4 : 2;
  return markup`<div class="${size === 'small' ? 'panels' : 'pair'} by-${`${across}`}">${figures}</div>`;
}

const WIDTH = 760;

/** A chart as an SVG file. It has no background, and its colours read on light and on dark. */
export function standAlone(chart: Chart): string {
  const { svg, height, gutter } = draw({ ...chart, size: 'wide' });
  let [left, top] = [0, 28];
  const keys = chart.lines.map((key) => {
    const width = 40 + Math.ceil(6.6 * key.name.length);
    if (left > 0 && left + width > WIDTH) [left, top] = [0, top + 20];
    left += width;
    return markup`<g transform="translate(${`${left - width},${top}`})">${swatch(key)}<text x="22" y="10">${key.name}</text></g>`;
  });
  const above = top + (chart.y.label ? 42 : 22);
  const whole = above + height + (chart.x.label ? 20 : 0);
  const size = (width: number, height: number) =>
    markup`width="${`${width}`}" height="${`${height}`}"`;
  return (
    markup`<svg xmlns="http://www.w3.org/2000/svg" ${size(WIDTH, whole)} viewBox="0 0 ${`${WIDTH} ${whole}`}" role="img" color="${COLOURS.neutral}" fill="${COLOURS.neutral}" font-family="system-ui, sans-serif" font-size="12">
    <title>${chart.title}</title>
    <text y="15" font-size="15" font-weight="600">${chart.title}</text>
    ${keys}
    ${chart.y.label && markup`<text y="${`${above - 6}`}">↑ ${chart.y.label}</text>`}
    <svg x="${`${gutter}`}" y="${`${above}`}" ${size(WIDTH - gutter - 26, height)} overflow="visible">${svg}</svg>
    ${chart.x.label && markup`<text x="100%" y="${`${whole - 4}`}" text-anchor="end">${chart.x.label} →</text>`}
  </svg>`.text + '\n'
  );
}
