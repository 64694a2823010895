import { refuseIdleSettings } from '@recourse/backtest';
import type { Model } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import type { CatalogueFlags, PolicyFlags, WorkerFlags, TableFlags } from '../flags.js';

export interface RunFlags extends PolicyFlags, TableFlags, CatalogueFlags, WorkerFlags {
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

/** What a run writes to its folder. */
export const RUN_FILES = ['decisions.csv', 'summary.json', 'report.html'];

/** A flag that would do nothing is more likely a slip than a wish. */
export function refuseIdleFlags(flags: RunFlags): void {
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
