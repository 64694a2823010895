// Changes to the text of a model file. Its comments, and the spelling of all the rest, are kept.
import { isMap, isNode, isScalar, Pair, parseDocument, stringify, visit, YAMLMap } from 'yaml';
import type { Document, Node } from 'yaml';

export type Path = readonly string[];

/** A setting and its new value. `undefined` leaves it out. */
export type Change = readonly [path: Path, value: unknown];

export function withChanges(text: string, changes: readonly Change[]): string {
  const document = documentOf(text);
  for (const [path, value] of changes) change(rootOf(document), path, value);
  return textOf(document);
}

/**
 * A starter model, with all that an earlier model says beside the layout of its table. A sink of a
 * new name gets the settings of the earlier model's first.
 */
export function withSettingsOf(earlier: string, starter: string): string {
  const [from, document] = [rootOf(documentOf(earlier)), documentOf(starter)];
  const root = rootOf(document);
  for (const pair of from.items) {
    const name = nameOf(pair);
    if (name === 'table' || name === 'sinks') continue;
    const own = entryOf(root, name);
    if (own) own.value = pair.value;
    else root.items.push(pair);
  }
  const [old, sinks] = [from, root].map((map) => entryOf(map, 'sinks')?.value);
  if (isMap(old) && isMap(sinks)) {
    for (const sink of sinks.items) {
      const same = entryOf(old, nameOf(sink));
      const settings = (same ?? old.items.at(0))?.value;
      if (!isMap(settings)) continue;
      const copy = settings.clone() as YAMLMap;
      if (!same) copy.delete('column');
      sink.value = copy;
    }
  }
  return textOf(document);
}

/** In the failsafe schema every scalar is text, so a store called 007 is not written back as 7. */
function documentOf(text: string): Document {
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false });
  // Entries that share an alias come apart, so that a change to one leaves the others alone.
  visit(document, { Alias: (_, alias) => alias.resolve(document)?.clone() as Node | undefined });
  visit(document, { Value: (_, node) => void delete node.anchor });
  return document;
}

const textOf = (document: Document): string =>
  document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });

const rootOf = (document: Document): YAMLMap =>
  isMap(document.contents) ? document.contents : (document.contents = new YAMLMap());

const nameOf = ({ key }: Pair): string => String(isScalar(key) ? key.value : key);

const entryOf = (map: YAMLMap, name: string): Pair | undefined =>
  map.items.find((pair) => nameOf(pair) === name);

const nodeOf = (value: unknown): Node =>
  documentOf(stringify(value, { collectionStyle: 'flow', lineWidth: 0 })).contents as Node;

function change(map: YAMLMap, [name, ...rest]: Path, value: unknown): void {
  let entry = entryOf(map, name);
  if (value === undefined && rest.length === 0) {
    map.items = map.items.filter((pair) => pair !== entry);
    return;
  }
  if (value === undefined && !isMap(entry?.value)) return;
  entry ??= added(map, name);
  if (rest.length > 0) {
    change(isMap(entry.value) ? entry.value : (entry.value = new YAMLMap()), rest, value);
    return;
  }
  const comment = isNode(entry.value) ? entry.value.comment : undefined;
  entry.value = Object.assign(nodeOf(value), { comment });
}

/** A new entry goes last, except in the file's own mapping, where it follows `kind`. */
function added(map: YAMLMap, name: string): Pair {
  const pair = new Pair(nodeOf(name));
  const kind = map.items.findIndex((each) => nameOf(each) === 'kind' && isScalar(each.value));
  map.items.splice(kind < 0 ? map.items.length : kind + 1, 0, pair);
  // A line for each setting stays readable in a narrow box.
  if (map.items.length > 1) map.flow = false;
  return pair;
}
