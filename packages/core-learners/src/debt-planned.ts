// The debt rule's price for a target that is planned afresh in each period, from a forecast. The plan's
// price loses just the allowance, if the forecast is right. A shortfall goes as 1 / price, so
//   price = planned price · bias / aim.
// The bias is how much more has been lost than was meant, and the aim is the share of the allowance
// that is left to lose once the debt is repaid. Shortfalls come in lumps, and both are weighed by the
// number of lumps behind them: one unlucky day says little of the price, and cannot be made up for.
import { GRACE, usualSize, type Account, type DebtState, type Planned } from './debt-account.js';
import type { PlannedPrice } from './types.js';

/** A plan is trusted as much as this many lumps of shortfall. */
const TRUST = 3;
/**
 * The margin is SAFETY · n^LATE lumps, where the horizon allows n. Left alone, the shortfall would vary
 * by √n of them. But early luck is made up for, so only the later luck needs a margin.
 */
const [SAFETY, LATE] = [2, 0.25];
/** The margin is at most this share of the horizon's allowance. More would buy mostly idle stock. */
const MOST_SAVED = 0.35;

export const replanned = (old: Planned | null | undefined, plan: PlannedPrice): Planned => ({
  meant: old?.meant ?? 0,
  lost: old?.lost ?? 0,
  squares: old?.squares ?? 0,
  ...plan,
});

export const plannedPrice = (plan: Planned, account: Account, state: DebtState): number =>
  Math.max(0, (plan.price + plan.paid) / shareToLose(plan, account, state) - plan.paid);

/** Enters a period. What is lost towards a hopeless target says nothing of its price. */
export function enterPeriod(
  plan: Planned,
  account: Account,
  state: DebtState,
  { excess, size }: { readonly excess: number; readonly size: number },
): Planned {
  if (account.hopelessFrom) return { ...plan, meant: 0, lost: 0, squares: 0 };
  // The period's demand is size · (1 + room), and no plan can mean to lose more.
  const { room } = account;
  const lost = Math.max(0, excess + room * size);
  return {
    ...plan,
    meant:
      plan.meant +
      (plan.due ?? size * Math.min(1 + room, room * shareToLose(plan, account, state))),
    lost: plan.lost + lost,
    squares: plan.squares + lost * lost,
  };
}

/** aim / bias. */
function shareToLose(plan: Planned, account: Account, { horizon, period }: DebtState): number {
  const { meant, lost, squares, allowance } = plan;
  const { room, total, debt, hopelessFrom } = account;
  // A shortfall far beyond the forecast shows that lumps are larger, more than that they are frequent.
  const lump = Math.max(plan.lump, lost > 0 ? squares / lost : 0);
  const { periods: fixed = 0, loss: coming = 0 } = plan.decided ?? {};
  const open = Math.max(0, horizon - period - fixed) + (plan.grace ?? GRACE);
  const ahead = Math.max(allowance, room * usualSize(account, period)) * open;
  if (hopelessFrom || !(plan.lump > 0 && ahead > 0)) return 1;

  // The posterior mean of a Poisson rate of lumps, under a gamma prior whose mean is the plan.
  const bias = (TRUST * lump + lost) / (TRUST * lump + meant);
  const whole = ahead + room * total;
  const margin = Math.min(
    SAFETY * lump * (whole / lump) ** LATE,
    (plan.mostSaved ?? MOST_SAVED) * whole,
  );
  const owed = (debt + bias * coming - fixed * allowance + margin) / ahead;
  // With n lumps still allowed, a change of price decides the share n / (n + 1) of what is lost, and
  // chance the rest. No period can repay more than its allowance, or spend more than as much again.
  const steered = ahead / (ahead + lump);
  return (1 - (steered * owed) / Math.hypot(1, owed)) / bias;
}
