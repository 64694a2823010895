import { Parser } from 'saxen';

/** Gives an element's attribute. Names come without their prefixes, as programs differ in those. */
type Attribute = (name: string) => string | undefined;

interface Visitor {
  open(name: string, attribute: Attribute): void;
  /** `text` is what the element holds after its last child. Returning false ends the walk. */
  close?(name: string, text: string): unknown;
}

export function walk(xml: string, visitor: Visitor): void {
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (name, attributes) => {
    text = '';
    visitor.open(local(name), (wanted) => {
      const all = attributes();
      const key = wanted in all ? wanted : Object.keys(all).find((key) => local(key) === wanted);
      return key && unescaped(all[key]);
    });
  });
  parser.on('text', (more) => (text += unescaped(more)));
  parser.on('cdata', (more) => (text += more));
  parser.on('closeTag', (name) => {
    if (visitor.close?.(local(name), text) === false) parser.stop();
    text = '';
  });
  parser.parse(xml);
}

export const isTrue = (value?: string): boolean => value === '1' || value === 'true';

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoding cuts a character beyond 16 bits, such as an emoji. */
const unescaped = (text: string): string =>
  text.includes('&')
    ? text.replace(/&(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g, (_, name: string) =>
        name.startsWith('#') ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : ENTITIES[name],
      )
    : text;

/** Joins the runs of a cell's text, which may each have a font of their own. */
export class RichText {
  private runs: string[] = [];

  close(name: string, text: string): void {
    if (name === 't') this.runs.push(text);
    // That last run only said how to pronounce the others.
    if (name === 'rPh') this.runs.pop();
  }

  /** A workbook writes a control character as its code, such as `_x000D_`. */
  take(): string {
    return this.runs
      .splice(0)
      .join('')
      .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replace(/\r\n?/g, '\n');
  }
}
