import type { Summary } from '@recourse/two-stage-model';

/** How many targets a warning names. A table of many sinks may lose all of them at once. */
const NAMED = 3;

/** One warning for the targets that the policy gave up, if there are any. */
export function hopelessWarnings({ constraints }: Summary): string[] {
  const lost = constraints.flatMap(({ name, hopelessFrom }) =>
    hopelessFrom ? [`${name} from period ${hopelessFrom}`] : [],
  );
  if (lost.length === 0) return [];
  const others = lost.length > NAMED ? `, and ${lost.length - NAMED} more` : '';
  return [
    `Out of reach: ${lost.slice(0, NAMED).join(', ')}${others}. Serving all later demand could ` +
      'not make up the shortfall, so the policy stopped paying for it, and aimed at the target ' +
      'for the periods that were left. Lower the target, or look at the periods just before.',
  ];
}
