import { Piscina } from 'piscina';
import { failureOf } from '../errors.js';
import type { Outcome, Workers } from './job.js';
import { pack, type Parcel } from './parcel.js';

interface ThreadWorkers extends Workers {
  /** Does a job that is packed already. */
  deliver(parcel: Parcel): Promise<Outcome>;
}

/** Does jobs on worker threads of this process. */
export function threadWorkers(threads: number): ThreadWorkers {
  const piscina = new Piscina<Parcel, string>({
    filename: new URL('perform.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  // A thread that dies with a job rejects that job; one that dies idle is just replaced.
  piscina.on('error', () => undefined);
  const deliver = (parcel: Parcel): Promise<Outcome> =>
    piscina.run(parcel).then((text) => JSON.parse(text) as Outcome, failureOf);
  return {
    capacity: 4 * threads,
    run: (job) => deliver(pack(job)),
    deliver,
    close: () => piscina.destroy(),
  };
}
