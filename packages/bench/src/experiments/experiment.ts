// What an experiment is made of. Its `design` is called twice. The first call only lists the parts,
// which can then run anywhere and in any order. The second is given their samples, and reports on them.
import type { ExperimentResult } from './types.js';

/** Texts by their paths within the folder of public data. */
export type Files = Readonly<Record<string, string>>;

export interface Settings {
  readonly seeds: number;
  readonly horizon: number;
}

/** Replications that share their set-up. */
export interface Part<Sample> {
  readonly seeds: readonly number[];
  /** How many seeds make a job. Default 5. */
  readonly batch?: number;
  readonly files?: readonly string[];
  /** Sets up, given the text of each of `files`. What a seed then gives must be plain JSON. */
  open(...texts: string[]): Replication<Sample> | Promise<Replication<Sample>>;
}

type Replication<Sample> = (seed: number) => Sample | Promise<Sample>;

/** Lists a part, and gives its samples. On the first call of `design` there are none. */
export type Replicate = <Sample>(part: Part<Sample>) => readonly Sample[];

type Findings = Pick<ExperimentResult, 'notes' | 'tables' | 'figures'>;

export interface Experiment {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** A setting that is left out is fixed by the experiment or its data. */
  readonly full: Partial<Settings>;
  readonly quick: Partial<Settings>;
  design(settings: Settings, replicate: Replicate): () => Findings;
}

export const seedsFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => first + k);
