// What a worker thread runs.
import { runExperimentJob } from '@recourse/bench';
import { failureOf } from '../errors.js';
import { execute } from '../run/execute.js';
import type { ItemJob, ItemResult, Outcome } from './job.js';
import { unpack, type Parcel } from './parcel.js';

/** Takes and gives JSON text, so that a thread and the queue see the very same values. */
export default async function perform(parcel: Parcel): Promise<string> {
  let outcome: Outcome;
  try {
    const job = unpack(parcel);
    outcome = {
      result: await (job.kind === 'item' ? runItem(job) : runExperimentJob(job.replication)),
    };
  } catch (error) {
    outcome = failureOf(error);
  }
  return JSON.stringify(outcome);
}

async function runItem(job: ItemJob): Promise<ItemResult> {
  const warnings: string[] = [];
  let decisions: string | undefined;
  let report: string | undefined;
  const { summary } = await execute(job.spec, {
    warn: (more) => warnings.push(...more),
    decisions: job.decisions ? (line) => (decisions = (decisions ?? '') + line) : undefined,
    report: job.report ? (html) => (report = html) : undefined,
  });
  return { summary, warnings, decisions, report };
}
