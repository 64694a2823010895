// The syntax tree of a model. It takes far more memory than the text, so the text is measured first.
import { CST, Lexer, Parser, type LineCounter } from 'yaml';
import { counted, FileError } from '../errors.js';
import { limits } from '../limits.js';

export const TOO_DEEP = `this is nested more than ${limits.modelDepth} deep, which no model needs. Flatten it.`;

export function* syntaxOf(text: string, file: string, lines: LineCounter): Generator<CST.Token> {
  checkExtent(text, file);
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let last: CST.CollectionItem | undefined;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    const top = parser.stack.at(-1);
    const done = CST.isCollection(top) ? top.items.at(-2) : undefined;
    if (done && done !== last) trim((last = done));
  }
  yield* parser.end();
}

/** A list that has grown keeps room for more, which is half of the tree's memory. A copy has none. */
function trim(item: CST.CollectionItem): void {
  item.start = item.start.slice();
  if (item.sep) item.sep = item.sep.slice();
  const { value } = item;
  if (value && 'end' in value && value.end) value.end = value.end.slice();
  if (!CST.isCollection(value) || value.items.length === 0) return;
  value.items = value.items.slice();
  trim(value.items[value.items.length - 1]);
}

/** Counts keys and values by the marks before them, and keeps nothing. An alias counts as one. */
function checkExtent(text: string, file: string): void {
  const brackets: string[] = [];
  let [nodes, dashes] = [1, 0];
  let [isScalar, awaitsItem] = [false, false];
  for (const lexeme of new Lexer().lex(text)) {
    const type: string | null = isScalar ? 'text' : CST.tokenType(lexeme);
    isScalar = type === 'scalar';
    if (type === 'newline') dashes = 0;
    if (type === 'space' || type === 'newline' || type === 'comment') continue;
    const closes = type === 'flow-seq-end' || type === 'flow-map-end' || type === 'flow-error-end';
    const isInBraces = brackets.at(-1) === 'flow-map-start';
    if (awaitsItem && !closes) nodes += isInBraces ? 2 : 1;
    const opens = type === 'flow-seq-start' || type === 'flow-map-start';
    awaitsItem = opens || type === 'comma';
    if (opens) brackets.push(type);
    else if (closes) brackets.pop();
    else if (type === 'map-value-ind' && !isInBraces) nodes += 2;
    else if (type === 'seq-item-ind') [nodes, dashes] = [nodes + 1, dashes + 1];
    if (brackets.length + dashes > limits.modelDepth + 1) throw new FileError({ file }, TOO_DEEP);
    if (nodes > limits.modelNodes) {
      const most = counted(limits.modelNodes, 'value');
      throw new FileError({ file }, `the model is over the limit of ${most}. Split it.`);
    }
  }
}
