/** The page's element of that id, which must be of that kind. */
export function find<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${kind.name} "${id}".`);
}

export const input = (id: string): HTMLInputElement => find(id, HTMLInputElement);
export const select = (id: string): HTMLSelectElement => find(id, HTMLSelectElement);
export const part = (id: string): HTMLElement => find(id, HTMLElement);

/** Strings among the children become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Fills a list with an entry for each text. */
export function fillList(id: string, texts: readonly string[]): void {
  part(id).replaceChildren(...texts.map((text) => create('li', {}, text)));
}

/** A result for earlier settings is dimmed and out of reach, so that nobody acts on it. */
export function markStale(id: string, isStale: boolean): void {
  part(id).inert = isStale;
}

/** A table whose first column names its rows. Where it is too large, it scrolls by keyboard too. */
export function table(
  label: string,
  headings: readonly string[],
  rows: readonly (readonly (Node | string)[])[],
): HTMLElement {
  const head = headings.map((text) => create('th', { scope: 'col' }, text));
  const body = rows.map(([name, ...cells]) =>
    create(
      'tr',
      {},
      create('th', { scope: 'row' }, name),
      ...cells.map((cell) => create('td', {}, cell)),
    ),
  );
  return create(
    'div',
    { className: 'grid', role: 'group', tabIndex: 0, ariaLabel: label },
    create(
      'table',
      {},
      create('thead', {}, create('tr', {}, ...head)),
      create('tbody', {}, ...body),
    ),
  );
}

/** What is wrong with the first field in use that the browser finds invalid. */
export function invalidIn(form: HTMLFormElement): string | undefined {
  const fields = [...form.querySelectorAll<HTMLInputElement>('input:invalid')];
  const field = fields.find((each) => !each.closest('[hidden]'));
  return (
    field && `${field.labels?.[0].firstChild?.textContent?.trim()}: ${field.validationMessage}`
  );
}
