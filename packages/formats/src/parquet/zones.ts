// Parquet keeps an instant in UTC. A shop's days and hours are those of its own clock.
import type { FileMetaData } from 'hyparquet';
import { z } from 'zod';
import { isoOf } from '../cells/date.js';

const PANDAS = z.object({
  columns: z.array(
    z.object({
      field_name: z.string().nullish(),
      metadata: z.object({ timezone: z.string().nullish() }).nullish(),
    }),
  ),
});

/** The time zone that pandas has noted for a column. */
export function zoneOf({ key_value_metadata }: FileMetaData, column: string): string | undefined {
  const note = key_value_metadata?.find(({ key }) => key === 'pandas')?.value;
  const columns = PANDAS.safeParse(JSON.parse(note ?? '{}')).data?.columns;
  return columns?.find(({ field_name }) => field_name === column)?.metadata?.timezone ?? undefined;
}

/** Clocks change only at a whole quarter of an hour, so a zone is asked once for each. */
const QUARTER = 900_000;

/** Spells an instant as a zone's clock showed it, with the offset: 2026-03-02T00:00:00+01:00. */
export function clockIn(zone = 'UTC'): (instant: unknown) => string {
  const offsetAt = offsetsOf(zone);
  const known = new Map<number, string>();
  return (value) => {
    const instant = Number(value);
    const quarter = Math.floor(instant / QUARTER);
    const offset = known.get(quarter) ?? offsetAt(instant);
    known.set(quarter, offset);
    const lead = -Date.parse(`1970-01-01T00:00${offset}`);
    return isoOf(instant + lead, true) + offset;
  };
}

function offsetsOf(zone: string): (instant: number) => string {
  const offsetIn = (text: string) => /[+-]\d\d:\d\d/.exec(text)?.[0] ?? 'Z';
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
    return (instant) => offsetIn(format.format(instant));
  } catch {
    // The zone is a fixed offset, or has a name that this system does not know.
    return () => offsetIn(zone);
  }
}
