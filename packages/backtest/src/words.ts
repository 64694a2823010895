// The planner's words for the names in a summary. The terminal, the report and the page share them.
// They are here because loading the report's charts would slow every command.
import { readDate } from '@recourse/two-stage-model';

const POLICIES = new Map([
  ['ial', 'Recourse'],
  ['dal', 'Recourse without a forecast'],
]);

/** `ial` is "Recourse", and `dal` is "Recourse without a forecast". */
export const policyLabel = (policy: string): string => POLICIES.get(policy) ?? policy;

const BASELINES = new Map([
  ['each sink sized alone', 'each store sized alone'],
  ['each sink sized on like periods', 'each store sized on similar periods'],
  ['clairvoyant bound', 'with perfect foresight'],
]);

/** A baseline's name, or the bound's, in lower case. Only a network's commitment is an order. */
export function baselineLabel(name: string, isNetwork = true): string {
  return BASELINES.get(name) ?? (isNetwork ? name.replace('commitment', 'order') : name);
}

const TARGETS = new Map([
  ['fillRate', 'fill rate at'],
  ['inStockRate', 'in-stock rate at'],
  ['cap', 'cap at'],
  ['budget', 'budget of'],
]);

/** `fillRate:north` is "fill rate at north". A name that the user chose stays as it is. */
export function targetLabel(name: string): string {
  const [kind, ...subject] = name.split(':');
  const words = TARGETS.get(kind);
  return words && subject.length > 0 ? `${words} ${subject.join(':')}` : name;
}

const HOUR = 3_600_000;

/** The mean hours between rows. A table of days may leave out weekends, and months vary. */
const LENGTHS = [
  { noun: 'hour', least: 0.95, most: 1.05 },
  { noun: 'day', least: 23, most: 36 },
  { noun: 'week', least: 160, most: 180 },
  { noun: 'month', least: 670, most: 750 },
];

/** "hour", "day", "week" or "month" where the first and last of `periods` dates show it, or "period". */
export function periodNoun(
  first: string | undefined,
  last: string | undefined,
  periods: number,
): string {
  if (first === undefined || last === undefined || periods < 2) return 'period';
  const hours = (readDate(last).wall - readDate(first).wall) / HOUR / (periods - 1);
  return LENGTHS.find(({ least, most }) => least <= hours && hours <= most)?.noun ?? 'period';
}
