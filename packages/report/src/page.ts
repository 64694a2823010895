import { Markup, markup, type Content } from './html.js';
import { stylesheet } from './style.js';

/** A whole HTML file that tells the browser to load nothing, and to run no script unless given one. */
export const page = (title: string, body: Content, script?: string): string =>
  markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:${script && markup`; script-src 'unsafe-inline'`}">
      <link rel="icon" href="data:,">
      <title>${title} · Recourse</title>
      <style>${new Markup(stylesheet)}</style>
    </head>
    <body>
      <main class="report sheet">
        <p class="brand">Recourse</p>
        <h1>${title}</h1>
        ${body}
      </main>
      ${script && markup`<script>${new Markup(script)}</script>`}
    </body>
    </html>`.text + '\n';

export const section = (title: string, note: Content, body: Content): Markup =>
  markup`<section><h2>${title}</h2>${note && markup`<p class="note">${note}</p>`}${body}</section>`;

export const warnings = (texts: readonly string[]): Content =>
  texts.map((text) => markup`<p class="warning">${text}</p>`);

interface Column {
  readonly name: string;
  readonly numeric?: boolean;
}

/** A table whose first column names its rows. Where it is too wide, it scrolls by keyboard too. */
export function table(
  label: string,
  columns: readonly Column[],
  rows: readonly (readonly Content[])[],
): Markup {
  const align = (i: number) => columns[i]?.numeric && markup` class="number"`;
  const head = columns.map(({ name }, i) => markup`<th scope="col"${align(i)}>${name}</th>`);
  const cell = (content: Content, i: number) =>
    i === 0
      ? markup`<th scope="row"${align(i)}>${content}</th>`
      : markup`<td${align(i)}>${content}</td>`;
  return markup`<div class="scroll" role="group" tabindex="0" aria-label="${label}"><table>
    <thead><tr>${head}</tr></thead>
    <tbody>${rows.map((row) => markup`<tr>${row.map(cell)}</tr>`)}</tbody>
  </table></div>`;
}
