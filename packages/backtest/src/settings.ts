// The table of a policy's settings. The command's flags, a live store's settings, the web page's
// choices and the checks follow from it, so a new setting is an entry here and a use in buildPolicy.
import { learners, priceRules } from '@recourse/core-learners';
import { solverNames } from '@recourse/lp-adapters';
import { InputError } from '@recourse/two-stage-model';

/** The three ways to decide. */
type Mode = 'dal' | 'built-in forecast' | 'given forecast';

export interface Setting {
  readonly help: string;
  /** What the flag's value is called. A setting with none is a switch. */
  readonly value?: string;
  /** The value is one of these, or a whole number from `least`, or else any text. */
  readonly choices?: readonly string[];
  readonly least?: number;
  readonly default?: string | number | boolean;
  /** The one way to decide that reads it, if the others do not. */
  readonly only?: Mode;
}

const namesOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table)[];

export const policySettings = {
  policy: {
    help: 'ial decides with a forecast, and dal without one',
    value: 'name',
    choices: ['ial', 'dal'],
    default: 'ial',
  },
  prices: {
    help: 'the rule that steers towards the targets',
    value: 'rule',
    choices: namesOf(priceRules),
    default: 'debt',
  },
  season: {
    help: 'for the built-in forecast: rows in a season',
    value: 'rows',
    least: 1,
    only: 'built-in forecast',
  },
  holidays: {
    help: 'for the built-in forecast: public holidays, such as US or DE-BW',
    value: 'region',
    only: 'built-in forecast',
  },
  widen: {
    help: 'take --forecast as it is, even when outcomes keep falling outside it',
    default: true,
    only: 'given forecast',
  },
  learner: {
    help: 'for --policy dal: how it learns what to order',
    value: 'name',
    choices: namesOf(learners),
    only: 'dal',
  },
  salesOnly: { help: 'decide from sales alone, without seeing the demand that was lost' },
  solver: { help: 'the LP solver', value: 'name', choices: solverNames, default: 'auto' },
  seed: { help: 'the seed of every random choice', value: 'n', least: 0, default: 1 },
} as const satisfies Record<string, Setting>;

type Table = typeof policySettings;

type ValueOf<Entry> = Entry extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Entry extends { least: number }
    ? number
    : Entry extends { value: string }
      ? string
      : boolean;

/** A policy's settings as plain JSON: what flags give, a job carries and a store keeps. */
export type PlainSettings = { readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

type Defaulted = { [Name in keyof Table]: Table[Name] extends { default: unknown } ? Name : never };

/** The same, with each default written out. */
export type FullSettings = PlainSettings & Required<Pick<PlainSettings, Defaulted[keyof Table]>>;

const entries = Object.entries(policySettings) as [keyof Table, Setting][];

/** The settings among some options or flags, with their defaults. */
export const settingsIn = (options: PlainSettings): FullSettings =>
  Object.fromEntries(
    entries.map(([name, setting]) => [name, options[name] ?? setting.default]),
  ) as FullSettings;

const MISPLACED: Record<Mode, string> = {
  dal: 'is for deciding without a forecast. Add --policy dal, or leave it out.',
  'built-in forecast': 'is for the built-in forecast, which is not used here. Leave it out.',
  'given forecast': 'is for a forecast of your own. Add --forecast, or leave it out.',
};

/** A setting that would do nothing is more likely a slip than a wish. */
export function refuseIdleSettings(settings: PlainSettings, forecastGiven: boolean): void {
  const { policy } = settings;
  if (policy === 'dal' && forecastGiven) {
    throw new InputError(
      '--policy dal decides without a forecast. Leave out either it or --forecast.',
    );
  }
  const mode = policy === 'dal' ? policy : forecastGiven ? 'given forecast' : 'built-in forecast';
  for (const [name, { only = mode, default: usual }] of entries) {
    const given = settings[name] ?? usual;
    if (only === mode || given === usual) continue;
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    throw new InputError(`--${given === false ? 'no-' : ''}${flag} ${MISPLACED[only]}`);
  }
}
