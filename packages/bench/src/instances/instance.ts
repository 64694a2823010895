import { random } from '@recourse/core-learners';
import { drawRows, type Problem, type Row, type Schedule } from '@recourse/two-stage-model';

/** A problem with the true distribution of each of its periods. */
export interface Instance {
  readonly problem: Problem;
  readonly schedule: Schedule;
  readonly horizon: number;
}

/** One replication's outcomes. The seed alone decides them, so every policy meets the same ones. */
export const drawInstance = ({ problem, schedule, horizon }: Instance, seed: number): Row[] => [
  ...drawRows(schedule, problem.columns, horizon, random(seed, 'outcomes')),
];
