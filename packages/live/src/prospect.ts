// Whether a target is likely to be met by the horizon's end.
import { excessOf } from '@recourse/two-stage-model';
import type { ConstraintSummary, LongTermConstraint } from '@recourse/two-stage-model';
import type { Progress } from './types.js';

/** The latest periods that show how the policy is doing: eight weeks of days. */
export const RECENT = 56;
/** With fewer periods than a week, their spread says nothing. */
const FEWEST = 7;
/** A higher price is taken to win back this share of the shortfall that a share allows. */
const SHARE_REPAID = 0.5;
/** For another target, it is taken to move each period by this many standard deviations. */
const OTHER_REPAID = 0.3;
/** Φ⁻¹(0.8). An end is called likely, or unlikely, at a chance of four in five. */
const FOUR_IN_FIVE = 0.84;

interface Evidence {
  readonly done: number;
  readonly horizon: number;
  /** The constraint's use and bound in each of the latest periods. */
  readonly recent: readonly { readonly use: number; readonly bound: number }[];
}

const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/**
 * The debt D so far must be gone after the R periods that are left. In each of them it moves by a
 * drift m, with the recent standard deviation σ. So the target is met with the chance Φ(z), where
 * z = −(D + R · m) / (σ √R). The drift is what a rising price can win back, unless the recent
 * periods have clearly gone on losing ground, in which case it is theirs.
 */
export function prospectOf(
  constraint: LongTermConstraint,
  { target, achieved, met, direction, hopelessFrom }: ConstraintSummary,
  { done, horizon, recent }: Evidence,
): Progress['prospect'] {
  const left = horizon - done;
  if (left === 0) return met ? 'met' : 'missed';
  if (constraint.hard) {
    const scale = constraint.form === 'total' ? 1 : done / horizon;
    return met || achieved * scale <= target ? 'likely' : 'missed';
  }
  if (hopelessFrom) return 'unlikely';
  if (recent.length < FEWEST) return 'too early';

  const excesses = recent.map(
    ({ use, bound }) => excessOf([constraint], { use: [use], bound: [bound] })[0],
  );
  const mean = meanOf(excesses);
  const deviation = Math.sqrt(meanOf(excesses.map((excess) => (excess - mean) ** 2)));
  const isShare = constraint.form === 'share';
  const whole = meanOf(recent.map(({ bound }) => bound)) / (target || 1);
  const isFixedTotal = constraint.form === 'total' && constraint.target !== undefined;
  const due = isFixedTotal ? (target * done) / horizon : target;
  const per = { share: whole * done, average: done, total: 1 }[constraint.form];
  const debt = (direction === 'atMost' ? achieved - due : due - achieved) * per;

  const repaid = isShare ? SHARE_REPAID * (1 - target) * whole : OTHER_REPAID * deviation;
  // The recent mean excess is above zero by two standard errors.
  const isLosing = debt > 0 && mean > (2 * deviation) / Math.sqrt(recent.length);
  const lead = -(debt + left * (isLosing ? mean : -repaid));
  const doubt = FOUR_IN_FIVE * deviation * Math.sqrt(left);
  return lead >= doubt ? 'likely' : lead < -doubt ? 'unlikely' : 'uncertain';
}
