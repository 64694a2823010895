/** Text that is already HTML. Any other text is escaped on its way into a page. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string')
    return content.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
  return content ? content.map(render).join('') : '';
}

/** A template whose values are escaped, and whose own line breaks and indents are dropped. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const pieces = parts.map((part, i) => part.replace(/\n\s*/g, '') + render(values[i]));
  return new Markup(pieces.join(''));
}
