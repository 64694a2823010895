// Short lists of numbers, made thousands of times a second. The engine's own `map` and `fill` start
// each list as one of integers and then convert it, which takes several times as long as these.

export function zeros(length: number): number[] {
  const list = new Array<number>(length);
  for (let i = 0; i < length; i++) list[i] = 0;
  return list;
}

export function mapNumbers<Entry>(
  entries: readonly Entry[],
  numberOf: (entry: Entry, index: number) => number,
): number[] {
  const list = new Array<number>(entries.length);
  for (let i = 0; i < entries.length; i++) list[i] = numberOf(entries[i], i);
  return list;
}

/** The last `kept` of a list and one more entry. */
export function latest<Entry>(list: readonly Entry[], entry: Entry, kept: number): Entry[] {
  const isFull = list.length >= kept;
  const last = list.slice(isFull ? list.length - kept : 0);
  if (isFull) last.shift();
  last.push(entry);
  return last;
}
