import { targetLabel } from '@recourse/backtest';
import type { Summary } from '@recourse/two-stage-model';

/** How many targets a warning names. A table of many sinks may lose all of them at once. */
const NAMED = 3;

/** One warning for the targets that the policy gave up, if there are any. */
export function hopelessWarnings({ constraints }: Summary): string[] {
  const lost = constraints.flatMap(({ name, hopelessFrom }) =>
    hopelessFrom ? [`${targetLabel(name)} from period ${hopelessFrom}`] : [],
  );
  if (lost.length === 0) return [];
  const others = lost.length > NAMED ? `, and ${lost.length - NAMED} more` : '';
  return [
    `Out of reach: ${lost.slice(0, NAMED).join(', ')}${others}. Even serving all later demand ` +
      'could not make up the shortfall, so Recourse aimed at the target only for the periods that ' +
      'were left. Lower the target, or check the rows just before that period.',
  ];
}
