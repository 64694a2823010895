// Which earlier periods a planner would look at: last Mondays for a Monday, last Mays for a May.
import type { Vector } from '@recourse/core-learners';
import { readDate } from '@recourse/two-stage-model';

/** Eight weeks of one weekday: as far back as the 56 rows of the rule that ignores seasons. */
const LIKE_PERIODS = 8;
const DAY = 86_400_000;
const WEEK = 7 * DAY;

/** The seasons of an undated table, in rows: quarters, working days, days, months, hours, weeks. */
const ROW_SEASONS = [4, 5, 7, 12, 24, 52, 168];

/** A period's place in each season that the table might have. The first season is none at all. */
function placesOf(row: number, date?: string): number[] {
  if (date === undefined) return [0, ...ROW_SEASONS.map((length) => row % length)];
  const { wall } = readDate(date);
  const clock = new Date(wall);
  const weekOfYear = Math.floor((wall - Date.UTC(clock.getUTCFullYear(), 0)) / WEEK);
  return [0, clock.getUTCDay(), wall % DAY, wall % WEEK, clock.getUTCMonth(), weekOfYear];
}

interface Period {
  readonly values: Vector;
  readonly total: number;
}

interface Season {
  /** The last periods in each place. */
  readonly places: Map<number, Period[]>;
  /** How far the mean of those has been from each period's total, in all. */
  error: number;
}

/**
 * Remembers the last eight like periods. They are alike by the season that has predicted total
 * demand best so far, so hourly, weekly, monthly and undated tables need no setting.
 */
export class LikePeriods {
  private readonly seasons: Season[] = [];
  private rows = 0;

  /** Their demands, for the period that comes `ahead` rows after the next and has this date. */
  of(date?: string, ahead = 0): Vector[] {
    const places = placesOf(this.rows + ahead, date);
    const errors = this.seasons.map(({ error }) => error);
    const best = errors.indexOf(Math.min(...errors));
    return best < 0 ? [] : this.periodsAt(best, places[best]).map(({ values }) => values);
  }

  push(values: Vector, date?: string): void {
    const period = { values, total: values.reduce((sum, demand) => sum + demand, 0) };
    const places = placesOf(this.rows++, date);
    places.forEach((place, s) => {
      const season = (this.seasons[s] ??= { places: new Map(), error: 0 });
      const like = this.periodsAt(s, place);
      const mean = like.reduce((sum, { total }) => sum + total, 0) / (like.length || 1);
      season.error += Math.abs(period.total - mean);
    });
    places.forEach((place, s) => {
      const like = this.seasons[s].places.get(place) ?? [];
      if (like.push(period) > LIKE_PERIODS) like.shift();
      this.seasons[s].places.set(place, like);
    });
  }

  /** A place that has not come round yet takes the last periods of all. */
  private periodsAt(season: number, place: number): readonly Period[] {
    return this.seasons[season].places.get(place) ?? this.seasons[0].places.get(0) ?? [];
  }
}
