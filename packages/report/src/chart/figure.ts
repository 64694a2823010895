import { markup, type Content, type Markup } from '../html.js';
import { GREY, type Chart, type Line } from './chart.js';
import { draw } from './draw.js';

type Key = Pick<Line, 'name' | 'colour' | 'style'>;

function swatch({ colour, style }: Key): Markup {
  if (style === 'area')
    return markup`<rect y="1" width="16" height="10" rx="2" fill="${colour}" opacity=".4"/>`;
  if (style === 'dot') return markup`<circle cx="8" cy="6" r="4" fill="${colour}"/>`;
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
  const { title, x, y, lines, size = 'medium' } = chart;
  const { svg, gutter } = draw(chart);
  return markup`<figure class="${size}">
    <figcaption>${caption ?? [markup`<h3>${title}</h3>`, lines.length > 1 && legend(lines)]}</figcaption>
    ${y.label && markup`<p class="axis">↑ ${y.label}</p>`}
    <div class="plot" role="img" aria-label="${title}" style="padding-left:${`${gutter}`}px">${svg}</div>
    ${x.label && size !== 'small' && markup`<p class="axis across">${x.label} →</p>`}
  </figure>`;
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
    markup`<svg xmlns="http://www.w3.org/2000/svg" ${size(WIDTH, whole)} viewBox="0 0 ${`${WIDTH} ${whole}`}" role="img" color="${GREY}" fill="${GREY}" font-family="system-ui, sans-serif" font-size="12">
    <title>${chart.title}</title>
    <text y="15" font-size="15" font-weight="600">${chart.title}</text>
    ${keys}
    ${chart.y.label && markup`<text y="${`${above - 6}`}">↑ ${chart.y.label}</text>`}
    <svg x="${`${gutter}`}" y="${`${above}`}" ${size(WIDTH - gutter - 26, height)} overflow="visible">${svg}</svg>
    ${chart.x.label && markup`<text x="100%" y="${`${whole - 4}`}" text-anchor="end">${chart.x.label} →</text>`}
  </svg>`.text + '\n'
  );
}
