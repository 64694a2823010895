// The shape of one season: how each slot compares with the mean of the cycle that it ends.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { mapNumbers, zeros } from '../lists.js';
import { slotOf, tickOf, type Cycle, type Moment } from './calendar.js';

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
  /** For each column, Σ (effect − 1) · (next reading − 1) and Σ (effect − 1)². See `effectOf`. */
  readonly agreement: Vector;
  readonly contrast: Vector;
}

/** An effect is a mean over some 12 cycles. The scatter and the sums are over some 20 and 50 rows. */
const EFFECT_RATE = 0.08;
const SCATTER_RATE = 0.05;
const SUM_MEMORY = 0.98;
/** In scatters: the most that one reading moves an effect, and the scatter itself. */
const ORDINARY = 1.5;
const LOUDEST = 6;
/** The scatter is at least this share of the mean, or an exact season could never change. */
const LEAST_SCATTER = 1e-4;
/** Added to both sums, so that a season which has shown no contrast yet is believed. */
const LEAST_CONTRAST = 0.01;
/** A cycle needs this many slots for its smoothness to be measured. */
const LONG_CYCLE = 12;
/** A first cycle is disbelieved up to the first smoothness, and believed in full from the second. */
const ROUGH = 0.2;
const SMOOTH = 0.7;
/** A slot is out of use once it has had no row for this many cycles, and this many rows. */
const IDLE_CYCLES = 4;
const IDLE_ROWS = 60;

export function startProfile(cycle: Cycle, first: Moment): Profile {
  const slots = new Array<null>(cycle.length).fill(null);
  const lists = { scatter: [], active: [], agreement: [], contrast: [] };
  return { cycle, firstTick: tickOf(cycle, first), slots, means: null, ...lists };
}

/** A period's slot, once its effects are known. */
export const slotAt = (profile: Profile, moment: Moment): Slot | null =>
  profile.means && profile.slots[slotOf(profile.cycle, moment)];

/** An effect is part noise. It is shrunk by the slope of later readings on earlier effects. */
export function effectOf(profile: Profile, slot: Slot | null, j: number, signed: boolean): number {
  if (signed || !slot) return slot?.effects[j] ?? Number(!signed);
  const slope = (profile.agreement[j] + LEAST_CONTRAST) / (profile.contrast[j] + LEAST_CONTRAST);
  return 1 + (slot.effects[j] - 1) * share(slope);
}

const share = (value: number): number => Math.max(0, Math.min(1, value));

/** Whether the table leaves this slot out, as it may weekends or nights. */
export function isSkipped(profile: Profile, moment: Moment): boolean {
  const slot = slotAt(profile, moment);
  return profile.means !== null && !(slot && isRecent(slot, profile, moment));
}

export function updateProfile(
  profile: Profile,
  moment: Moment,
  values: Vector,
  signed: readonly boolean[],
): Profile {
  const { cycle, firstTick } = profile;
  const index = slotOf(cycle, moment);
  const old = profile.slots[index];
  const slot = { row: moment.row, values, visits: (old?.visits ?? 0) + 1, effects: [] };
  const slots = profile.slots.with(index, slot);
  if (!profile.means && tickOf(cycle, moment) - firstTick < cycle.length)
    return { ...profile, slots };

  const recent = slots.filter(
    (other): other is Slot => !!other && isRecent(other, profile, moment),
  );
  const means = meansOf(recent);
  const readingOf = (row: Vector): Vector =>
    mapNumbers(row, (value, j) =>
      signed[j] ? value - means[j] : means[j] > 0 ? value / means[j] : 1,
    );
  if (!profile.means) {
    const read = slots.map((other) => other && { ...other, effects: readingOf(other.values) });
    return {
      ...profile,
      slots: read,
      means,
      scatter: means.map(() => 0),
      active: means.map((mean) => (mean === 0 ? 0 : recent.length + 1)),
      agreement: means.map((_, j) =>
        firstBelief(read.flatMap((one) => (one ? one.effects[j] - 1 : []))),
      ),
      contrast: means.map(() => 1),
    };
  }

  const reading = readingOf(values);
  const effects = (old?.effects ?? reading).slice();
  const scatter = profile.scatter.slice();
  const agreement = profile.agreement.slice();
  const contrast = profile.contrast.slice();
  const active = profile.active.map((rows, j) => (means[j] === 0 ? rows : rows + 1));
  for (let j = 0; j < effects.length; j++) {
    // A column that starts late has a reading only once it has filled a cycle.
    const visits = Math.min(slot.visits, Math.floor(active[j] / recent.length));
    if (visits === 0 || means[j] === 0) continue;
    const gap = reading[j] - effects[j];
    const usual = Math.max(scatter[j], LEAST_SCATTER * (signed[j] ? Math.abs(means[j]) : 1));
    // Once the scatter is known, a holiday moves an effect no further than an ordinary day could.
    const limit = visits > 2 ? usual : Infinity;
    if (visits > 1) {
      agreement[j] =
        SUM_MEMORY * agreement[j] +
        (effects[j] - 1) * (effects[j] - 1 + clamp(gap, LOUDEST * limit));
      contrast[j] = SUM_MEMORY * contrast[j] + (effects[j] - 1) ** 2;
      // The first cycle gave no gaps, so only about half of the active rows have had one.
      scatter[j] +=
        Math.max(SCATTER_RATE, 2 / active[j]) *
        (Math.min(Math.abs(gap), LOUDEST * limit) - scatter[j]);
    }
    effects[j] += Math.max(EFFECT_RATE, 1 / visits) * clamp(gap, ORDINARY * limit);
  }
  slots[index] = { row: slot.row, values, visits: slot.visits, effects };
  return { cycle, firstTick, slots, means, scatter, active, agreement, contrast };
}

/** One cycle has no later readings to judge it by. But in noise, a slot is not like the next. */
function firstBelief(effects: Vector): number {
  if (effects.length < LONG_CYCLE) return 1;
  let [products, squares] = [0, 0];
  effects.forEach((effect, i) => {
    products += effect * effects[(i + 1) % effects.length];
    squares += effect * effect;
  });
  return squares > 0 ? share((products / squares - ROUGH) / (SMOOTH - ROUGH)) : 0;
}

function meansOf(slots: readonly Slot[]): Vector {
  const sums = zeros(slots[0].values.length);
  for (let s = 0; s < slots.length; s++)
    for (let j = 0; j < sums.length; j++) sums[j] += slots[s].values[j];
  return mapNumbers(sums, (sum) => sum / slots.length);
}

const isRecent = (slot: Slot, { cycle }: Profile, { row }: Moment): boolean =>
  row - slot.row <= Math.max(IDLE_ROWS, IDLE_CYCLES * cycle.length);
