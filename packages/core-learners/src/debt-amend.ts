// What the debt rule keeps when the model is changed within a horizon.
import type { DebtState } from './debt-account.js';
import type { PriceChange } from './types.js';

/** An account goes on where it was. With another target, its level starts from the new estimate. */
export function amendDebt(
  old: DebtState,
  fresh: DebtState,
  changes: readonly PriceChange[],
): DebtState {
  const accounts = fresh.accounts.map((start, i) => {
    const { from, retargeted, owed } = changes[i];
    const kept = from === undefined ? undefined : old.accounts[from];
    if (!kept || kept.size === 0) return { ...start, debt: owed, total: start.size * old.period };
    if (!retargeted) return kept;
    const { hard, room, level } = start;
    return { ...kept, hard, room, level, debt: kept.debt + owed, waived: 0, hopelessFrom: 0 };
  });
  // A plan is the new model's, and how the plans have turned out still holds.
  const plans = fresh.plans?.map((plan, i) => {
    const { meant = 0, lost = 0, squares = 0 } = old.plans?.[changes[i].from ?? -1] ?? {};
    return plan && { ...plan, meant, lost, squares };
  });
  return { ...old, accounts, plans };
}
