// One column's demand over a cover: the several periods that an order must last. The smoother that is
// best one period ahead chases each lump and each gap, which is ruinous over many. So here a few plain
// means are judged on whole covers, and the variance of a cover with mean m is computed, not drawn:
//   variance = dispersion · m + doubt · m².
// The first term is the luck of each period. The second is doubt about the level, which all share.
// A period's exposure is what its season and its known values multiply the level by.
import type { Vector } from '@recourse/two-stage-model';
import { latest, mapNumbers, zeros } from '../lists.js';
import { TUNED } from './tuned.js';

/** What was forecast at the start of a cover that is not yet over. */
interface Issued {
  /** Each candidate's level, and their blend. */
  readonly levels: Vector;
  readonly level: number;
  readonly dispersion: number;
  /** The variance of the level, apart from its drift. */
  readonly unsure: number;
  /** The totals until then. */
  readonly demand: number;
  readonly exposure: number;
}

export interface Cover {
  /** For each rate, the fading sums of demand and of exposure, whose ratio is a mean. */
  readonly demands: Vector;
  readonly exposures: Vector;
  /** For each candidate, its fading loss on the covers that are over. */
  readonly losses: Vector;
  /** Fading sums, whose ratio is the dispersion. Units sold are below it, since a forecast may be 0. */
  readonly squares: number;
  readonly units: number;
  /** The largest error of late. */
  readonly peak: number;
  /** Fading sums, whose ratio is how many times the first guess the level has drifted. */
  readonly drifted: number;
  readonly evidence: number;
  readonly issued: readonly Issued[];
  /** Totals over all rows. */
  readonly demand: number;
  readonly exposure: number;
  readonly rows: number;
  readonly sales: number;
  /** The present run of rows with a sale: how many, their demand and their exposure. */
  readonly run: readonly [number, number, number];
  /** The time of the latest row that had a sale, or that could not show one. */
  readonly sold: number;
}

/** One row, as the cover learns from it. */
interface Sale {
  readonly value: number;
  /** The same, but where the value was hidden, one draw of it in place of its mean. */
  readonly draw: number;
  readonly exposure: number;
  readonly time: number;
  /** A run of sold-out periods has shown the level to be out of date. */
  readonly isDoubted: boolean;
}

/** A first sale's error is taken to be half of it, as a variance. */
const FIRST_NOISE = 0.25;
/** Levels are divided by, so none is below this share of the mean of all rows. */
const LEAST_LEVEL = 1e-9;
/** A run shorter than this is never a launch, and a doubted level counts for this many rows. */
const FEWEST_ROWS = 3;

export const noCover = (): Cover => ({
  ...{ demands: zeros(TUNED.rates.length), exposures: zeros(TUNED.rates.length) },
  ...{ losses: zeros(TUNED.priors.length), squares: 0, units: 0, peak: 0, drifted: 0, evidence: 0 },
  ...{ issued: [], demand: 0, exposure: 0, rows: 0, sales: 0, run: [0, 0, 0], sold: 0 },
});

/** A cover that has learnt this level and this dispersion from some rows. */
export function coverFrom(level: number, dispersion: number, rows: number, time: number): Cover {
  const exposures = TUNED.rates.map((rate) => (1 - (1 - rate) ** rows) / rate);
  const units = level * Math.min(rows, 1 / TUNED.errorFading);
  return {
    ...noCover(),
    ...{ demands: exposures.map((exposure) => level * exposure), exposures },
    ...{ squares: dispersion * units, units, peak: Math.sqrt(dispersion * (dispersion + level)) },
    ...{ demand: level * rows, exposure: rows, rows, sales: rows, sold: time },
  };
}

/** The forecast now. `quick` is the level of the one-period forecast. It needs a first sale. */
export function issue(cover: Cover, quick: number): Issued {
  const { demands, exposures, losses, demand, exposure } = cover;
  const dispersion = cover.squares / cover.units;
  // A mean with one lump behind it is mostly luck. So each starts from a part of a lump, which came
  // at the long mean's pace: the posterior mean of a Poisson rate, under a gamma prior.
  const assumed = TUNED.lumps * dispersion;
  const waited = (assumed * exposures[0]) / demands[0];
  const levels = mapNumbers(losses, (_, k) => {
    const behind = exposures[Math.min(k, exposures.length - 1)];
    return ((k < demands.length ? demands[k] : quick * behind) + assumed) / (behind + waited);
  });
  let [total, mean, square] = [0, 0, 0];
  for (let k = 0; k < levels.length; k++) {
    const weight = TUNED.priors[k] * Math.exp(-losses[k]);
    total += weight;
    mean += weight * levels[k];
    square += weight * levels[k] * levels[k];
  }
  const level = Math.max(mean / total, (LEAST_LEVEL * demand) / exposure);
  // The long mean's own error, and the disagreement of the means.
  const unsure = (dispersion * level) / exposures[0] + Math.max(0, square / total - level * level);
  return { levels, level, dispersion, unsure, demand, exposure };
}

/** The first guess at the variance of the level's drift, over its square. A smooth column drifts little. */
const guessedDrift = ({ level, dispersion }: Issued): number =>
  1 / (1 / TUNED.mostDrift + level / (TUNED.drift * dispersion));

const timesGuess = ({ drifted, evidence }: Cover): number =>
  Math.max(0, (TUNED.driftEvidence + drifted) / (TUNED.driftEvidence + evidence));

/** The variance of the level over a cover, as a share of its square. */
export const doubtOf = (cover: Cover, now: Issued): number =>
  now.unsure / now.level ** 2 + timesGuess(cover) * guessedDrift(now);

/** `span` is the number of periods in a cover. */
export function updateCover(cover: Cover, sale: Sale, quick: number, span: number): Cover {
  const { value, draw, exposure, time } = sale;
  if (cover.units === 0) return beforeFirstSale(cover, sale);
  const now = issue(cover, quick);
  const expected = now.level * exposure;
  const limit = sale.isDoubted ? TUNED.doubtedLuck * value : TUNED.record * cover.peak;
  const error = Math.min(Math.abs(draw - expected), limit);
  // The guess at a hidden value errs upwards, which only a doubted level needs. It needs less than
  // the one-period forecast does, as an order multiplies it by the whole cover.
  const believed = sale.isDoubted
    ? Math.min(value, Math.sqrt(value * draw))
    : Math.min(draw, expected + limit);
  const kept = 1 - TUNED.errorFading;
  const [length, inRun, exposed] = cover.run;
  const next: Writable<Cover> = {
    demands: mapNumbers(cover.demands, (sum, k) => (1 - TUNED.rates[k]) * sum + believed),
    exposures: mapNumbers(cover.exposures, (sum, k) => (1 - TUNED.rates[k]) * sum + exposure),
    losses: cover.losses,
    squares: kept * cover.squares + error * error,
    units: kept * cover.units + believed,
    peak: Math.max(kept * cover.peak, draw - expected),
    drifted: cover.drifted,
    evidence: cover.evidence,
    // A level that is out of date says nothing of how levels drift.
    issued: sale.isDoubted ? [] : latest(cover.issued, now, span),
    demand: cover.demand + value,
    exposure: cover.exposure + exposure,
    rows: cover.rows + 1,
    sales: cover.sales + Number(value > 0),
    run: value > 0 ? [length + 1, inRun + believed, exposed + exposure] : [0, 0, 0],
    sold: value > 0 ? time : cover.sold,
  };
  if (next.issued.length === span) judge(next, span);
  if (sale.isDoubted) restart(next, believed / exposure, FEWEST_ROWS);
  else if (isLaunch(next)) restart(next, next.run[1] / next.run[2], next.run[2]);
  return next;
}

/** The zeros before a first sale count, as it may be a rare one. A launch soon shows itself. */
function beforeFirstSale(cover: Cover, { value, exposure, time }: Sale): Cover {
  const rows = cover.rows + 1;
  return {
    ...cover,
    demands: cover.demands.map(() => value),
    exposures: cover.exposures.map((sum, k) => (1 - TUNED.rates[k]) * sum + exposure),
    ...{ squares: (value * value * (cover.rows + FIRST_NOISE)) / rows, units: value, peak: value },
    ...{ demand: value, exposure: cover.exposure + exposure, rows, sales: Number(value > 0) },
    run: value > 0 ? [1, value, exposure] : [0, 0, 0],
    sold: time,
  };
}

/** Scores the cover that has just ended. Covers overlap, so each counts for 1 / span. */
function judge(cover: Writable<Cover>, span: number): void {
  const then = cover.issued[0];
  const [demand, exposure] = [cover.demand - then.demand, cover.exposure - then.exposure];
  const mean = then.level * exposure;
  const steady = then.dispersion * mean + then.unsure * exposure * exposure;
  const drift = guessedDrift(then) * mean * mean;
  const variance = steady + timesGuess(cover) * drift;
  if (!(variance > 0)) return;

  // Fisher scoring of variance = steady + times · drift. A gamma's squared error has the relative
  // variance 2 + 6 / shape, so a lumpy cover says little.
  const noisiness = 1 + (3 * variance) / (mean * mean);
  const square = Math.min((demand - mean) ** 2, TUNED.loudest * noisiness * variance);
  const weight = drift / (variance * variance * noisiness * span);
  const kept = 1 - TUNED.errorFading;
  cover.drifted = kept * cover.drifted + weight * (square - steady);
  cover.evidence = kept * cover.evidence + weight * drift;

  // Each candidate's loss is Poisson's deviance, f − y + y · log(y / f), over the dispersion.
  const cushion = (TUNED.cushion * (mean + demand)) / 2;
  const [y, scale] = [demand + cushion, cover.units / (cover.squares * span)];
  let least = Infinity;
  const losses = mapNumbers(cover.losses, (loss, k) => {
    const f = then.levels[k] * exposure + cushion;
    const sum = (1 - TUNED.lossFading) * loss + scale * (f - y + y * Math.log(y / f));
    if (sum < least) least = sum;
    return sum;
  });
  for (let k = 0; k < losses.length; k++) losses[k] -= least;
  cover.losses = losses;
}

/** Whether the run has just become too long for an item that sold as seldom as this one did. */
function isLaunch({ run: [length], rows, sales }: Cover): boolean {
  if (length < FEWEST_ROWS || 2 * (sales - length) > rows - length) return false;
  const chance = (sales - length + 1) / (rows - length + 1);
  const isProved = (run: number): boolean =>
    run >= FEWEST_ROWS && chance ** (run - 1) < TUNED.launch;
  return isProved(length) && !isProved(length - 1);
}

/** Raises each mean that is below a new level to it, with no more than so much exposure behind it. */
function restart(cover: Writable<Cover>, level: number, most: number): void {
  const { demands, exposures } = cover;
  cover.exposures = exposures.map((sum, k) =>
    demands[k] < level * sum ? Math.min(sum, most) : sum,
  );
  cover.demands = demands.map((sum, k) => Math.max(level, sum / exposures[k]) * cover.exposures[k]);
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
