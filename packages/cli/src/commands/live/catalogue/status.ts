import { policyLabel, targetLabel } from '@recourse/backtest';
import type { Catalogue, Status } from '@recourse/live';
import { RecourseError } from '@recourse/two-stage-model';
import { abridged } from '../../../catalogue/messages.js';
import { counted, figure, table, targetAndAchieved } from '../../../layout.js';
import { describeTotals, objectiveName } from '../../../run/describe.js';
import { print } from '../../../terminal.js';
import { ESTIMATED, PROSPECTS } from '../describe-status.js';
import { nextCommand, type JsonFlag } from '../shared.js';
import { show } from './results.js';

/** The worst first. */
const AT_RISK = ['missed', 'unlikely', 'uncertain'] as const;

export function catalogueStatus(catalogue: Catalogue, { json }: JsonFlag): void {
  const members = catalogue.items();
  const [done, failed] = [new Map<string, Status>(), new Map<string, Error>()];
  for (const { name } of members.filter(({ started, left }) => started && !left)) {
    try {
      done.set(name, catalogue.item(name).status());
    } catch (error) {
      if (!(error instanceof RecourseError)) throw error;
      failed.set(name, error);
    }
  }
  const waiting = members.flatMap(({ name, started, left }) => (started || left ? [] : name));
  const left = members.flatMap((member) => (member.left ? member.name : []));
  const text = (): void =>
    print([
      ...heading([...done.values()]),
      ...(waiting.length > 0
        ? [`Waiting for a first row: ${counted(waiting.length, 'item')}.`]
        : []),
      ...(left.length > 0 ? [`Left the catalogue: ${counted(left.length, 'item')}.`] : []),
      ...targets(done),
    ]);
  show({ done, failed }, { json, more: { waiting, left }, text });
}

function heading(statuses: readonly Status[]): string[] {
  if (statuses.length === 0) return ['No item has started.'];
  const { policy, sense, period, last, lastDate, next, estimated } = statuses.reduce((a, b) =>
    b.period > a.period ? b : a,
  );
  const total = statuses.reduce((sum, { objective }) => sum + objective, 0);
  return [
    `${policyLabel(policy)}, ${counted(statuses.length, 'item')}: period ${period - 1} of ${last} is done` +
      (lastDate === undefined ? '.' : `; the last date seen is ${lastDate}.`),
    `${objectiveName({ sense })} so far: ${figure(total)}`,
    ...(statuses.some(({ periods }) => periods > 0) ? describeTotals(statuses) : []),
    ...(estimated ? [ESTIMATED] : []),
    nextCommand(next, period),
  ];
}

/** How many targets have each prospect, and then those that are at risk. */
function targets(statuses: ReadonlyMap<string, Status>): string[] {
  const all = [...statuses].flatMap(([item, { constraints }]) =>
    constraints.map((each) => ({ item, ...each })),
  );
  if (all.length === 0) return [];
  const counts = Object.entries(PROSPECTS).flatMap(([kind, words]) => {
    const count = all.filter(({ prospect }) => prospect === kind).length;
    return count > 0 ? `${figure(count)} ${words}` : [];
  });
  const rows = AT_RISK.flatMap((kind) => all.filter(({ prospect }) => prospect === kind)).map(
    (each) => [
      each.item,
      targetLabel(each.name),
      ...targetAndAchieved(each),
      PROSPECTS[each.prospect],
    ],
  );
  const lines = table('lllrl', [['Item', 'Target', 'Wanted', 'So far'], ...rows]);
  return [
    '',
    `Targets: ${counts.join('; ')}.`,
    ...(rows.length > 0 ? ['', ...abridged(lines)] : []),
  ];
}
