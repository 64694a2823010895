/**
 * Drops all that it can from `items` while what is left still `fails`: the deletion filter of
 * Chinneck and Dravnieks (1991), tried on halves first so that k culprits among n take about
 * 2k · log₂(n / k) tests. After `mostTests` it keeps the rest, which still fail together.
 */
export function shrink<T>(
  items: readonly T[],
  fails: (kept: readonly T[]) => boolean,
  mostTests: number,
): { kept: readonly T[]; isMinimal: boolean } {
  let kept = items;
  let tests = 0;
  const drop = (group: readonly T[]): void => {
    if (group.length === 0 || ++tests > mostTests) return;
    const dropped = new Set(group);
    const rest = kept.filter((item) => !dropped.has(item));
    if (fails(rest)) kept = rest;
    else if (group.length > 1) {
      drop(group.slice(0, group.length >> 1));
      drop(group.slice(group.length >> 1));
    }
  };
  drop(items);
  return { kept, isMinimal: tests <= mostTests };
}
