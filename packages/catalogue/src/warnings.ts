// What a backtest must say of how it ended.
import { targetLabel, type Backtest } from '@recourse/backtest';

/** How many targets a warning names. A table of many sinks may lose all of them at once. */
const NAMED = 3;

const OPENINGS = {
  history: 'the stock that Recourse would have had at the end of the history',
  nothing: 'no stock, as there is no --history',
};

export function resultWarnings(summary: Backtest, unreachable?: string): string[] {
  const { openingStock } = summary;
  // It has no figures, so that a catalogue's items share one warning.
  const opening =
    openingStock &&
    `the model gives no onHand or onOrder, so the run starts from ${OPENINGS[openingStock.from]}.`;
  return [opening, unreachable, hopelessWarning(summary)].flatMap((text) => text ?? []);
}

/** One warning for the targets that the policy gave up, if there are any. */
function hopelessWarning({ constraints }: Backtest): string | undefined {
  const lost = constraints.flatMap(({ name, hopelessFrom }) =>
    hopelessFrom ? [`${targetLabel(name)} from period ${hopelessFrom}`] : [],
  );
  if (lost.length === 0) return undefined;
  const others = lost.length > NAMED ? `, and ${lost.length - NAMED} more` : '';
  return (
    `Out of reach: ${lost.slice(0, NAMED).join(', ')}${others}. Even serving all later demand ` +
    'could not make up the shortfall, so Recourse aimed at the target only for the periods that ' +
    'were left. Lower the target, or check the rows just before that period.'
  );
}
