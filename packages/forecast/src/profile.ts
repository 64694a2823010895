// The shape of one season: how each slot compares with the mean of the cycle that it ends.
import type { Vector } from '@recourse/two-stage-model';
import { slotOf, tickOf, type Cycle, type Moment } from './calendar.js';
import { clamp } from './clamp.js';

const EFFECT_RATE = 0.08;

interface Slot {
  /** The latest row in this slot, and its values. */
  readonly row: number;
  readonly values: Vector;
  readonly visits: number;
  /** For each column, a factor; for a signed column, an offset. */
  readonly effects: Vector;
}

export interface Profile {
  readonly cycle: Cycle;
  readonly firstTick: number;
  readonly slots: readonly (Slot | null)[];
  /** Each column's mean over the latest cycle. Null until a whole cycle has passed. */
  readonly means: Vector | null;
  /** For each column, how far a new reading usually is from its slot's effect. */
  readonly scatter: Vector;
  /** For each column, the number of rows at which its mean was not zero. */
  readonly active: Vector;
}

export function startProfile(cycle: Cycle, first: Moment): Profile {
  const slots = new Array<null>(cycle.length).fill(null);
  return { cycle, firstTick: tickOf(cycle, first), slots, means: null, scatter: [], active: [] };
}

/** The effects of a period's slot, where they are known. */
export function effectsAt(profile: Profile, moment: Moment): Vector | undefined {
  return profile.means ? profile.slots[slotOf(profile.cycle, moment)]?.effects : undefined;
}

/** Whether the table leaves this slot out, as it may weekends or nights. */
export function isSkipped(profile: Profile, moment: Moment): boolean {
  const slot = profile.slots[slotOf(profile.cycle, moment)];
  return profile.means !== null && !(slot && isRecent(slot, profile, moment));
}

export function updateProfile(
  profile: Profile,
  moment: Moment,
  values: Vector,
  signed: readonly boolean[],
): Profile {
  const { cycle } = profile;
  const index = slotOf(cycle, moment);
  const old = profile.slots[index];
  const slot = { row: moment.row, values, visits: (old?.visits ?? 0) + 1, effects: [] };
  const slots = profile.slots.with(index, slot);
  if (!profile.means && tickOf(cycle, moment) - profile.firstTick < cycle.length)
    return { ...profile, slots };

  const recent = slots.filter(
    (other): other is Slot => !!other && isRecent(other, profile, moment),
  );
  const means = meansOf(recent);
  const readingOf = (row: Vector): Vector =>
    row.map((value, j) => (signed[j] ? value - means[j] : means[j] > 0 ? value / means[j] : 1));
  if (!profile.means) {
    const read = slots.map((other) => other && { ...other, effects: readingOf(other.values) });
    const active = means.map((mean) => (mean === 0 ? 0 : recent.length + 1));
    return { ...profile, slots: read, means, scatter: values.map(() => 0), active };
  }

  const reading = readingOf(values);
  const effects = (old?.effects ?? reading).slice();
  const scatter = profile.scatter.slice();
  const active = profile.active.map((rows, j) => (means[j] === 0 ? rows : rows + 1));
  for (let j = 0; j < effects.length; j++) {
    // A column that starts late has a reading only once it has filled a cycle.
    const visits = Math.min(slot.visits, Math.floor(active[j] / recent.length));
    if (visits === 0 || means[j] === 0) continue;
    const gap = reading[j] - effects[j];
    // A holiday or a surge moves an effect no further than an ordinary reading could.
    const limit =
      visits > 2
        ? 1.5 * Math.max(scatter[j], 1e-4 * (signed[j] ? Math.abs(means[j]) : 1))
        : Infinity;
    effects[j] += Math.max(EFFECT_RATE, 1 / visits) * clamp(gap, limit);
    const scatterRate = visits > 1 ? Math.max(0.05, 2 / active[j]) : 0;
    scatter[j] += scatterRate * (Math.min(Math.abs(gap), 4 * limit) - scatter[j]);
  }
  slots[index] = { row: slot.row, values, visits: slot.visits, effects };
  return { cycle, firstTick: profile.firstTick, slots, means, scatter, active };
}

function meansOf(slots: readonly Slot[]): Vector {
  const sums = slots[0].values.map(() => 0);
  for (const { values } of slots) for (let j = 0; j < sums.length; j++) sums[j] += values[j];
  return sums.map((sum) => sum / slots.length);
}

const isRecent = (slot: Slot, { cycle }: Profile, { row }: Moment): boolean =>
  row - slot.row <= Math.max(60, 4 * cycle.length);
