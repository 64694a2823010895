/** Entries sorted into groups. `firsts` has the first entry of each group. */
interface Groups {
  readonly groupOf: Int32Array;
  readonly firsts: number[];
}

/** Numbers the distinct values in order of appearance. */
export function grouped<T>(values: readonly T[]): Groups {
  const groups = new Map<T, number>();
  const firsts: number[] = [];
  const groupOf = new Int32Array(values.length);
  values.forEach((value, entry) => {
    let group = groups.get(value);
    if (group === undefined) groups.set(value, (group = firsts.push(entry) - 1));
    groupOf[entry] = group;
  });
  return { groupOf, firsts };
}

/** Numbers the distinct values in rising order. */
export function ranked(values: readonly number[]): Groups {
  const firsts: number[] = [];
  const groupOf = new Int32Array(values.length);
  for (const entry of [...values.keys()].sort((a, b) => values[a] - values[b])) {
    if (values[entry] !== values[firsts[firsts.length - 1]]) firsts.push(entry);
    groupOf[entry] = firsts.length - 1;
  }
  return { groupOf, firsts };
}
