import { basename } from 'node:path';
import { refuseIdleSettings, settingsIn } from '@recourse/backtest';
import type { SharedPast } from '@recourse/forecast';
import { problemOf, type Model, type Sheet } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import { loadSheet, nameOf } from '../files.js';
import { tableFlagsOf, type CatalogueFlags, type PolicyFlags } from '../flags.js';
import type { PoolFlags, TableFlags } from '../flags.js';

export interface RunFlags extends PolicyFlags, TableFlags, CatalogueFlags, PoolFlags {
  readonly history?: number;
  readonly compare: boolean;
  readonly out?: string;
  readonly report: boolean;
  readonly json?: boolean;
}

/** A model, and where it was read. */
export interface ModelFile {
  readonly path: string;
  readonly model: Model;
}

/** All that one backtest needs, as plain JSON, so that it can be sent to any worker. */
export interface RunSpec {
  readonly title: string;
  readonly model: Model;
  readonly sheet: Sheet;
  readonly forecast?: Sheet;
  /** With `--pool`: what the item shares with the others. */
  readonly shared?: SharedPast;
  readonly table: TableFlags;
  readonly settings: Omit<PolicyFlags, 'forecast'> & Pick<RunFlags, 'history' | 'compare'>;
}

/** What a run writes to its folder. */
export const RUN_FILES = ['decisions.csv', 'summary.json', 'report.html'];

export async function loadSpec(
  { model }: ModelFile,
  data: string,
  flags: RunFlags,
): Promise<RunSpec> {
  refuseIdleFlags(flags);
  const { history, compare, encoding } = flags;
  const { columns } = problemOf(model);
  return {
    title: basename(nameOf(data)),
    model,
    sheet: await loadSheet(data, flags, columns),
    forecast:
      flags.forecast === undefined
        ? undefined
        : await loadSheet(flags.forecast, { encoding }, columns),
    table: tableFlagsOf(flags),
    settings: { ...settingsIn(flags), history, compare },
  };
}

/** A flag that would do nothing is more likely a slip than a wish. */
function refuseIdleFlags(flags: RunFlags): void {
  const needs = (flag: keyof RunFlags, met: boolean, mend: string): void => {
    if (flags[flag] !== undefined && !met) throw new InputError(`--${flag} ${mend}`);
  };
  refuseIdleSettings(flags, flags.forecast !== undefined);
  const perItem = 'shares out the items of --by COLUMN. Add --by, or leave it out.';
  needs(
    'pool',
    flags.by !== undefined,
    'joins the items of --by COLUMN. Add --by, or leave it out.',
  );
  needs(
    'pool',
    flags.policy === 'ial' && flags.forecast === undefined,
    'is for the built-in forecast, which is not used here. Leave it out.',
  );
  needs('workers', flags.by !== undefined, perItem);
  needs('queue', flags.by !== undefined, perItem);
  needs('out', flags.out !== '', 'is empty. Name a folder.');
}
