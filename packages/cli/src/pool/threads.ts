import { Piscina } from 'piscina';
import { failureOf } from '../errors.js';
import type { Outcome, Pool } from './job.js';

/** Does jobs on worker threads of this process. */
export function threadPool(threads: number): Pool {
  const piscina = new Piscina<string, string>({
    filename: new URL('perform.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  // A thread that dies with a job rejects that job; one that dies idle is just replaced.
  piscina.on('error', () => undefined);
  return {
    capacity: 4 * threads,
    run: (job) =>
      piscina.run(JSON.stringify(job)).then((text) => JSON.parse(text) as Outcome, failureOf),
    close: () => piscina.destroy(),
  };
}
