// What a plan had to assume. Only the misses have figures, so that a catalogue's items share the rest.
import { isNetwork } from '@recourse/two-stage-model';
import type { Preview, Problem, Row } from '@recourse/two-stage-model';
import { inForm } from '../numbers.js';
import { targetLabel } from '../words.js';
import type { OrderPlan, PlanOptions } from './types.js';

/** A replay stops in the middle of its horizon, where it may well be this share of a target behind. */
const USUAL_MISS = 0.03;
/** A shorter replay than four weeks of days says nothing of a target. */
const FEWEST_PERIODS = 28;

export function* cautions(
  problem: Problem,
  rows: readonly Row[],
  ahead: readonly Preview[],
  options: PlanOptions,
  { horizon, replay }: Omit<OrderPlan, 'plan'>,
): Generator<string> {
  const usesKnown = options.policy !== 'dal' && !options.predictions;
  const unknown = ahead.findIndex(({ known }) => !known);
  if (usesKnown && unknown >= 0 && rows.some(({ known }) => known)) {
    yield (
      `The known columns have no values from ${ahead[unknown].date ?? `period ${unknown + 1}`}, ` +
      'so they are taken to be as usual. To give them, end the table with rows that have a date, ' +
      'those values and no demand.'
    );
  }
  if (options.salesOnly && !rows.some(({ soldOut }) => soldOut?.includes(true))) {
    yield (
      'No row is marked as sold out, so past sales may be taken for demand. Name the column ' +
      'that says so with --in-stock.'
    );
  }
  for (const { name, orderEvery } of (isNetwork(problem) && problem.stock?.sources) || []) {
    if (orderEvery === 1 || options.stock) continue;
    yield (
      `"${name}" has orderEvery, which counts from period 1, so today is taken as an order ` +
      'day. Plan only on those days, or name them with orderOn.'
    );
  }
  const total = problem.constraints.find(({ form }) => form === 'total');
  if (total && options.horizon === undefined) {
    yield (
      `${targetLabel(total.name)} is taken as a total for the next ${horizon} periods. Write what is left ` +
      'of it in the model, and give the periods that are left with --horizon.'
    );
  }
  const missed = replay?.constraints.filter(
    ({ form, met, target, achieved }) =>
      form !== 'total' && !met && Math.abs(achieved - target) > USUAL_MISS * Math.abs(target),
  );
  if (replay && replay.periods >= FEWEST_PERIODS && missed?.length) {
    const [{ name, form, target, achieved }, ...others] = missed;
    yield (
      `On the table's own rows, ${targetLabel(name)} came to ${inForm(achieved, form, 3)} and not ` +
      `${inForm(target, form, 3)}${others.length > 0 ? `, and ${others.length} more fell short` : ''}. ` +
      'The orders try to make that up. "recourse check" says whether it can be reached.'
    );
  }
}
