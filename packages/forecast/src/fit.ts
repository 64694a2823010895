// Learns from one row. Each step explains a part of the value, and hands the rest to the next.
import type { Vector } from '@recourse/two-stage-model';
import { learn, startColumn, type Column } from './column/column.js';
import { moveLevels, rateOf } from './column/smoothers.js';
import { FIRST_RUN, runAfter } from './column/sold-out.js';
import { noTally, updateTally } from './column/tally.js';
import { clockOf, exposureOf, quickLevel } from './cover/ahead.js';
import { noCover, updateCover } from './cover/cover.js';
import { isClosed, updateClosures } from './known/closures.js';
import { startEffects } from './known/effects.js';
import { explain, settle, type Explained } from './known/learn.js';
import { latest, mapNumbers } from './lists.js';
import { outlookAt, type Fit, type PeriodOutlook } from './outlook.js';
import { demandOf, missOf, ordinaryOf, surpriseOf, unseen, type Seen } from './reading.js';
import type { Cycle, Moment } from './season/calendar.js';
import { startProfile, updateProfile, type Profile } from './season/profile.js';
import { startYear, updateYear, type Year } from './season/year.js';

/** These stand in for residuals until real ones push them out. */
const FIRST_RESIDUALS = [-1.5, 1.5, -0.5, 0.5];
/** A run of sold-out periods that had under one chance in 400 shows the level to be out of date. */
const SOLD_OUT_PROOF = 6;
/** Such a level then counts for this many rows, so that it rises quickly. */
const DOUBTED_AGE = 2;
/** A level that rests on fewer rows than this is in doubt whenever it sells out. */
const YOUNG = 8;

export function startFit(
  cycles: readonly Cycle[],
  signed: readonly boolean[],
  first: Moment,
  span?: number,
): Fit {
  return {
    columns: signed.map((isSigned) => startColumn(cycles.length, isSigned)),
    tallies: signed.map(() => noTally),
    soldOutRuns: signed.map(() => FIRST_RUN),
    profiles: cycles.map((cycle) => startProfile(cycle, first)),
    year: null,
    effects: null,
    closures: [],
    residuals: FIRST_RESIDUALS.map((residual) => signed.map(() => residual)),
    covers: span ? { span, columns: signed.map(noCover) } : undefined,
  };
}

export const signsOf = (fit: Fit): boolean[] =>
  fit.columns.map(({ smoothers }) => smoothers.signed);

/** `kept` is the number of residual vectors to keep. */
export function updateFit(fit: Fit, seen: Seen, kept: number, hasYear: boolean): Fit {
  const outlook = outlookAt(fit, seen);
  const { columns: outlooks, inputs } = outlook;

  // 1. What was the demand? A closed period hides all of it, and one that sold out hides a part.
  const closures = inputs?.isTold
    ? updateClosures(
        fit.closures,
        inputs.known,
        mapNumbers(outlooks, (one, j) => surpriseOf(fit.columns[j], one, seen, j)),
      )
    : fit.closures;
  const demands = outlooks.map((one, j) =>
    inputs && seen.values[j] === 0 && isClosed(closures, inputs.known, j)
      ? unseen(one)
      : demandOf(fit.columns[j], one, outlook.shock, fit.soldOutRuns[j], seen, j),
  );
  const soldOutRuns = mapNumbers(demands, (demand, j) => runAfter(fit.soldOutRuns[j], demand));

  // 2. How much of the error do the known columns explain? Until the first week is over,
  // they would only be blamed for the weekdays.
  const isEarly = fit.profiles[0]?.cycle.unit === 'millisecond' && !fit.profiles[0].means;
  const explained =
    inputs &&
    explain(
      fit.effects ?? startEffects(outlooks),
      inputs,
      outlooks.map((one, j) =>
        isEarly ? { error: 0, precision: 0 } : missOf(fit.columns[j], one, demands[j]),
      ),
    );

  // 3. The rest is what an ordinary period would have had. The levels and the seasons learn that.
  const liftOf = (j: number): number =>
    explained ? explained.impact.lifts[j] + explained.shock : 0;
  const sightings = outlooks.map((one, j) =>
    ordinaryOf(fit.columns[j], one, demands[j], liftOf(j)),
  );
  const lessons = outlooks.map(({ seasons, ordinary }, j) => {
    const column = fit.columns[j];
    if (sightings[j].weight === 0) return { column, believed: ordinary.point, residual: 0 };
    const isDoubted = soldOutRuns[j] > SOLD_OUT_PROOF && column.age > DOUBTED_AGE;
    return learn(
      isDoubted ? { ...column, age: DOUBTED_AGE } : column,
      seasons,
      ordinary,
      sightings[j],
    );
  });
  const believed = mapNumbers(lessons, (lesson) => lesson.believed);
  const signed = signsOf(fit);
  const profiles = fit.profiles.map((profile) => updateProfile(profile, seen, believed, signed));
  const columns = lessons.map(({ column }, j) => startSeasons(column, j, fit.profiles, profiles));

  // 4. Keep the errors. Where a row says little of a column, an older error is used again.
  const older = fit.residuals[seen.row % fit.residuals.length];
  const residual = mapNumbers(lessons, (lesson, j) =>
    fit.columns[j].size > 0 && sightings[j].weight > 0.5 ? (lesson.residual ?? older[j]) : older[j],
  );
  const tallies = fit.tallies.map((tally, j) => {
    if (demands[j].chance === 1) return tally;
    const { mean, index, offset } = outlooks[j];
    const value = seen.soldOut?.[j] ? null : seen.values[j];
    const size = fit.columns[j].size * index * Math.exp(offset);
    return updateTally(tally, value, demands[j].draw - mean, mean, size);
  });
  // 5. Where stock is ordered, judge the cover that ends with this row.
  const covers = fit.covers && {
    span: fit.covers.span,
    columns: fit.covers.columns.map((cover, j) => {
      const [{ mean: value, draw, chance }, time] = [demands[j], clockOf(seen)];
      const exposure = exposureOf(cover, outlooks[j], liftOf(j));
      if (chance === 1 || !(exposure > 0))
        return seen.soldOut?.[j] ? { ...cover, sold: time } : cover;
      const span = fit.covers?.span ?? 1;
      const isDoubted =
        chance > 0 && (soldOutRuns[j] > SOLD_OUT_PROOF || fit.columns[j].age < YOUNG);
      const sale = { value, draw, exposure, time, isDoubted };
      return updateCover(
        cover,
        sale,
        quickLevel(fit.columns[j], outlooks[j].ordinary.level, span),
        span,
      );
    }),
  };
  const takenUp = (j: number): number =>
    columns[j].age <= 1
      ? 1
      : rateOf(columns[j].smoothers, fit.columns[j].age) * sightings[j].weight;
  return {
    columns,
    tallies,
    soldOutRuns,
    profiles,
    year:
      hasYear && !signed.includes(true)
        ? markYear(fit.year ?? startYear(), seen, outlook, believed, explained)
        : null,
    effects: explained ? settle(explained, inputs, takenUp) : null,
    closures,
    residuals: seen.row === 0 ? fit.residuals : latest(fit.residuals, residual, kept),
    covers,
  };
}

/** When a season first takes effect, its smoothers start from the mean of the cycle. */
function startSeasons(
  column: Column,
  j: number,
  before: readonly Profile[],
  after: readonly Profile[],
): Column {
  if (after.every(({ means }, p) => !means || before[p].means)) return column;
  const levels = after.map(({ means }, p) => (before[p].means ? undefined : means?.[j]));
  return { ...column, smoothers: moveLevels(column.smoothers, [undefined, ...levels]) };
}

/** The year's own effect goes back into the day's demand, since next year must see it again. */
function markYear(
  year: Year,
  seen: Moment,
  { columns }: PeriodOutlook,
  believed: Vector,
  explained?: Explained,
): Year {
  let demand = 0;
  let point = 0;
  let level = 0;
  for (let j = 0; j < columns.length; j++) {
    const { ordinary, offset } = columns[j];
    const lift = explained
      ? explained.impact.lifts[j] - explained.impact.knownLifts[j] + explained.shock
      : 0;
    demand += believed[j] * Math.exp(offset + lift);
    point += ordinary.point;
    level += ordinary.level;
  }
  return updateYear(year, seen, demand, point, level);
}
