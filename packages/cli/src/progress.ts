import { figure } from './layout.js';
import { note, overwrite } from './terminal.js';

/** Says what is being done, and how much of it is finished. With no total, `done` counts rounds. */
export type Progress = (task: string, done?: number, total?: number) => void;

/** Milliseconds before the first line, and between lines. A log gets few. */
const PACE = process.stderr.isTTY ? { first: 500, next: 100 } : { first: 15_000, next: 15_000 };

/**
 * Shows progress on standard error while the work lasts. It is written from the work's own calls,
 * as a backtest leaves no turn to a timer.
 */
export async function withProgress<T>(work: (progress: Progress) => T | Promise<T>): Promise<T> {
  let due = Date.now() + PACE.first;
  let latest = { task: '', since: 0, from: 0 };
  const progress: Progress = (task, done = 0, total) => {
    const now = Date.now();
    const isNew = task !== latest.task;
    if (isNew) latest = { task, since: now, from: done };
    // A step that cannot report again must replace the line of the one before.
    if (now < due && !(isNew && total === undefined && process.stderr.isTTY)) return;
    due = Math.max(due, now + PACE.next);
    const show = process.stderr.isTTY ? overwrite : note;
    if (total === undefined)
      return show(done > 0 ? `${task}: round ${figure(done)}` : `${task}...`);
    const left = ((now - latest.since) / (done - latest.from)) * (total - done);
    const estimate = now - latest.since > 2000 && left < Infinity ? `, ${duration(left)} left` : '';
    show(`${task}: ${figure(done)} of ${figure(total)}${estimate}`);
  };
  try {
    return await work(progress);
  } finally {
    overwrite('');
  }
}

/** Names a step that cannot say how far it has come. */
export const during = <T>(task: string, work: () => T | Promise<T>): Promise<T> =>
  withProgress((progress) => {
    progress(task);
    return work();
  });

const duration = (ms: number): string =>
  ms < 100_000 ? `${Math.ceil(ms / 1000)} s` : `${Math.round(ms / 60_000)} min`;
