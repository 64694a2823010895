// Plot draws at one width, and scaling that to a phone would shrink the text with it. So the
// horizontal positions become percentages, and only the paths are stretched.

/** The width at which a chart is drawn, with no side margins. */
export const WIDTH = 1000;

const SVG = 'http://www.w3.org/2000/svg';
const across = (x: string) => `${Number(((100 * Number(x)) / WIDTH).toFixed(2))}%`;
const rounded = (text: string) => text.replace(/\d+\.\d+(e-\d+)?/g, (n) => `${+(+n).toFixed(1)}`);

/** Lets a plot take any width. Its paths are cut off above `top` and below `bottom`. */
export function makeFluid(svg: Element, top: number, bottom: number): void {
  svg.querySelector('style')?.remove();
  for (const name of ['viewBox', 'class', 'font-size', 'font-family']) svg.removeAttribute(name);
  svg.setAttribute('width', '100%');
  svg.setAttribute('overflow', 'visible');
  for (const text of svg.querySelectorAll('text')) {
    const [x, y] = text.getAttribute('transform')?.slice(10, -1).split(',') ?? [];
    text.setAttribute('dy', text.getAttribute('y') ?? '0');
    text.setAttribute('x', across(x));
    text.setAttribute('y', rounded(y));
    text.removeAttribute('transform');
  }
  for (const shape of svg.querySelectorAll('line, circle')) {
    for (const { name, value } of [...shape.attributes]) {
      shape.setAttribute(name, name.includes('x') ? across(value) : rounded(value));
    }
  }
  for (const group of [...svg.children]) {
    if (group.getAttribute('aria-label') === 'x-axis tick label') group.classList.add('ticks');
    group.removeAttribute('aria-label');
    if (group.querySelector('path')) stretch(group, top - 2, bottom - top + 4);
  }
}

function stretch(group: Element, y: number, height: number): void {
  const frame = group.ownerDocument.createElementNS(SVG, 'svg');
  frame.setAttribute('y', `${y}`);
  frame.setAttribute('height', `${height}`);
  frame.setAttribute('viewBox', `0 ${y} ${WIDTH} ${height}`);
  frame.setAttribute('preserveAspectRatio', 'none');
  for (const path of group.querySelectorAll('path')) {
    path.setAttribute('d', rounded(path.getAttribute('d') ?? ''));
    path.setAttribute('vector-effect', 'non-scaling-stroke');
  }
  group.replaceWith(frame);
  frame.append(group);
}
