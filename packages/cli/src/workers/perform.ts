// What a worker thread runs.
import { failureOf } from '../errors.js';
import type { ItemJob, ItemResult, Job, Outcome, PlanJob, PlanResult } from './job.js';
import { unpack, type Parcel } from './parcel.js';

/** Takes and gives JSON text, so that a thread and the queue see the very same values. */
export default async function perform(parcel: Parcel): Promise<string> {
  let outcome: Outcome;
  try {
    outcome = { result: await resultOf(unpack(parcel)) };
  } catch (error) {
    outcome = failureOf(error);
  }
  return JSON.stringify(outcome);
}

/** Each kind loads its own code, since loading is most of the time of a small batch. */
async function resultOf(job: Job): Promise<unknown> {
  if (job.kind === 'item') return runItem(job);
  if (job.kind === 'plan') return planJob(job);
  return (await import('@recourse/bench')).runExperimentJob(job.replication);
}

async function planJob({ spec, lengths }: PlanJob): Promise<PlanResult> {
  const { planItem } = await import('@recourse/catalogue/internal');
  const warnings: string[] = [];
  const result = await planItem(spec, lengths, { warn: (more) => warnings.push(...more) });
  return { result, warnings };
}

async function runItem(job: ItemJob): Promise<ItemResult> {
  const { execute } = await import('../run/execute.js');
  const warnings: string[] = [];
  let decisions: string | undefined;
  let report: string | undefined;
  const { summary, figures } = await execute(job.spec, job.compare, {
    warn: (more) => warnings.push(...more),
    decisions: job.decisions ? (line) => (decisions = (decisions ?? '') + line) : undefined,
    report: job.report ? (html) => (report = html) : undefined,
  });
  return { summary, warnings, decisions, report, figures };
}
