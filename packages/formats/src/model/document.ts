import { Composer, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, visit } from 'yaml';
import type { Alias, Node, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { counted, FileError, quoted } from '../errors.js';
import { limits } from '../limits.js';
import { splitNumberIn } from './commas.js';
import { syntaxOf, TOO_DEEP } from './syntax.js';

export type Path = readonly (string | number)[];

/** A YAML or JSON file, within the limits, that knows the line of each key. */
export class ModelDocument {
  private readonly lines = new LineCounter();
  private readonly targets = new Map<Alias, Node | undefined>();
  private readonly root: unknown;
  private nodes = 0;
  private isJson?: boolean;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {
    try {
      this.root = this.parse();
    } catch (error) {
      throw error instanceof RangeError ? new FileError({ file }, TOO_DEEP) : error;
    }
  }

  /** The file as plain data, with aliases written out. `valueOf` reads each scalar. */
  data(valueOf: (scalar: Pick<Scalar, 'value' | 'source'>, path: Path) => unknown): unknown {
    const convert = (written: unknown, path: Path, depth: number): unknown => {
      const node = this.resolve(written, depth);
      if (isSeq(node)) {
        const items = node.items.map((item, i) => convert(item, [...path, i], depth + 1));
        if (items.some((item) => typeof item === 'number')) this.checkCommas(node, path);
        return items;
      }
      if (!isMap(node)) return valueOf(isScalar(node) ? node : { value: null }, path);
      const entries = [...this.entries(node, depth)].map(
        ([key, item]) => [key, convert(item, [...path, key], depth + 1)] as const,
      );
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    };
    return convert(this.root, [], 0);
  }

  /** The line of the key, or of the nearest key above it that is written. */
  lineOf(path: Path): number | undefined {
    let [node, found]: unknown[] = [this.root];
    for (const key of path) {
      if (isAlias(node)) node = this.targets.get(node);
      const pair = isMap(node)
        ? node.items.find((item) => keyOf(item.key) === String(key))
        : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      found = pair?.key ?? node ?? found;
    }
    return this.lineAt(found);
  }

  private parse(): unknown {
    const { text, file, lines } = this;
    // The parser's own checks for repeated keys and its search for anchors take quadratic time.
    const composer = new Composer({ uniqueKeys: false, schema: 'core', merge: false });
    const [document, second] = composer.compose(syntaxOf(text, file, lines), true, text.length);
    for (const { code, message, pos } of document.errors.slice(0, 1)) {
      const { line } = lines.linePos(pos[0]);
      const near = quoted(text.split('\n', line)[line - 1].trim());
      const mend =
        code === 'TAB_AS_INDENT'
          ? 'Indent with spaces.'
          : 'Check the indentation, brackets and quotes here and just above.';
      const reason = `${near} is not valid YAML or JSON (${message.split(';')[0].slice(0, 100)}). ${mend}`;
      throw new FileError({ file, line }, code === 'RESOURCE_EXHAUSTION' ? TOO_DEEP : reason);
    }
    if (second) {
      const { line } = lines.linePos(second.range[0]);
      throw new FileError({ file, line }, 'a second document begins. Keep one model in a file.');
    }
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
    return document.contents;
  }

  /** JSON is written by programs, which mean every comma. */
  private checkCommas(list: YAMLSeq, path: Path): void {
    if (!list.flow || !list.range) return;
    const split = splitNumberIn(this.text.slice(list.range[0], list.range[1]));
    if (split === undefined || (this.isJson ??= isJson(this.text))) return;
    throw new FileError(
      { file: this.file, line: this.lineAt(list), key: path.join('.') },
      `is ${split} one number? In a list, a comma ends a number. Write one number with no comma, ` +
        `as in 1200 or 1.5, or put a space after each comma, as in ${split.replaceAll(',', ', ')}.`,
    );
  }

  private resolve(node: unknown, depth: number): unknown {
    if (depth > limits.modelDepth) throw this.refusal(node, TOO_DEEP);
    if (++this.nodes > limits.modelNodes) {
      throw this.refusal(
        node,
        `with its aliases written out, the model is over the limit of ${counted(limits.modelNodes, 'value')}. Use fewer aliases.`,
      );
    }
    if (!isAlias(node)) return node;
    const target = this.targets.get(node);
    if (target) return target;
    throw this.refusal(
      node,
      `the alias ${quoted(`*${node.source}`)} has no anchor above it. Add one, or put it in quotes.`,
    );
  }

  /** A mapping's own entries, and those that `<<` merges in. */
  private entries(map: YAMLMap, depth: number): Map<string, unknown> {
    const own = new Map<string, unknown>();
    const merged: [string, unknown][][] = [];
    for (const { key, value } of map.items) {
      const name = keyOf(this.resolve(key, depth));
      if (name === undefined)
        throw this.refusal(key ?? map, 'a key must be a name. Put it in quotes.');
      if (own.has(name))
        throw this.refusal(key, `${quoted(name)} is written twice. Remove or rename one.`);
      if (name !== '<<' || !isScalar(key) || key.type !== 'PLAIN') own.set(name, value);
      else
        for (const item of isSeq(value) ? value.items : [value])
          merged.unshift(this.merge(item, depth + 1));
    }
    return merged.length > 0 ? new Map([...merged.flat(), ...own]) : own;
  }

  private merge(written: unknown, depth: number): [string, unknown][] {
    const node = this.resolve(written, depth);
    if (isMap(node)) return [...this.entries(node, depth)];
    throw this.refusal(
      written,
      '<< merges a mapping. Give it an alias of one, as in <<: *defaults.',
    );
  }

  private lineAt(node: unknown): number | undefined {
    return isNode(node) && node.range ? this.lines.linePos(node.range[0]).line : undefined;
  }

  private refusal(node: unknown, reason: string): FileError {
    return new FileError({ file: this.file, line: this.lineAt(node) }, reason);
  }
}

/** As it was written: the key 007 is not 7. */
const keyOf = (node: unknown) => (isScalar(node) ? (node.source ?? String(node.value)) : undefined);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
