// Parquet has no place for a time zone, a duration or a period. Arrow and pandas note them beside the data.
import type { FileMetaData } from 'hyparquet';
import { z } from 'zod';
import { readerOf, take, type Reader } from './encodings.js';

/** What the writer has noted of a column. */
export interface Note {
  /** Of a timestamp: its zone, or null where it is a clock's time that belongs to none. */
  readonly zone?: string | null;
  /** Of a duration: s, ms, us or ns. */
  readonly duration?: string;
  /** Of a period of pandas: its frequency, such as D or W-SUN. */
  readonly period?: string;
}

/** The notes by column, and the names of any that could not be read. The data may be sound all the same. */
export function notesOf({ key_value_metadata = [] }: FileMetaData) {
  const unread: string[] = [];
  const read = (name: string, notesIn: (text: string) => [string, Note][]) => {
    const text = key_value_metadata.find(({ key }) => key === name)?.value;
    try {
      return text === undefined ? [] : notesIn(text);
    } catch {
      unread.push(name);
      return [];
    }
  };
  // A program that changes a table brings Arrow's note up to date, and may only copy the other.
  const notes = new Map([...read('pandas', pandasNotes), ...read('ARROW:schema', arrowNotes)]);
  return { notes, unread };
}

const PANDAS = z.object({
  columns: z.array(
    z.object({
      field_name: z.unknown().optional(),
      pandas_type: z.unknown().optional(),
      numpy_type: z.unknown().optional(),
      metadata: z.object({ timezone: z.string().nullish() }).nullish(),
    }),
  ),
});

function pandasNotes(text: string): [string, Note][] {
  // Python writes NaN and Infinity, which JSON does not have.
  const json = text.replace(/"(?:[^"\\]+|\\.)*"?|NaN|-?Infinity/g, (word) =>
    word.startsWith('"') ? word : 'null',
  );
  const { columns = [] } = PANDAS.safeParse(JSON.parse(json)).data ?? {};
  return columns.map(({ field_name, pandas_type, numpy_type, metadata }) => {
    const [, kind, unit] = /^(timedelta64|period)\[(.*)\]$/.exec(String(numpy_type)) ?? [];
    const note = {
      zone: metadata?.timezone ?? (pandas_type === 'datetime' ? null : undefined),
      ...(kind && { [kind === 'period' ? 'period' : 'duration']: unit }),
    };
    return [String(field_name), note];
  });
}

/** The places of fields, and the codes of types and units, in Arrow's Message.fbs and Schema.fbs. */
const ARROW = {
  message: { header: 2 },
  schema: { fields: 1 },
  field: { name: 0, typeCode: 2, type: 3, metadata: 6 },
  timestamp: { code: 10, zone: 1 },
  duration: { code: 18, unit: 0 },
  units: ['s', 'ms', 'us', 'ns'],
};

function arrowNotes(base64: string): [string, Note][] {
  const reader = readerOf(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  // The message follows its length, and in all but old files a mark before that.
  const message = new Table(reader, reader.view.getInt32(0, true) === -1 ? 8 : 4);
  const { field: at, timestamp, duration, units } = ARROW;
  const fields = message.table(ARROW.message.header)?.tables(ARROW.schema.fields) ?? [];
  return fields.map((field) => {
    const [code, type] = [field.byte(at.typeCode), field.table(at.type)];
    const pairs = new Map(field.tables(at.metadata).map((pair) => [pair.text(0), pair.text(1)]));
    const isPeriod = pairs.get('ARROW:extension:name') === 'pandas.period';
    const frequency = /"freq": *"([^"]*)"/.exec(pairs.get('ARROW:extension:metadata') ?? '');
    const note = {
      ...(code === timestamp.code && { zone: type?.text(timestamp.zone) || null }),
      ...(code === duration.code && { duration: units[type?.byte(duration.unit) ?? 1] }),
      ...(isPeriod && { period: frequency?.[1] ?? '' }),
    };
    return [field.text(at.name) ?? '', note];
  });
}

/** A table of FlatBuffers, whose fields may each be absent. Reading beyond the bytes throws. */
class Table {
  private readonly start: number;

  constructor(
    private readonly reader: Reader,
    pointer: number,
  ) {
    this.start = this.follow(pointer);
  }

  byte(field: number): number | undefined {
    return this.read(field, (at) => this.reader.view.getUint8(at));
  }

  text(field: number): string | undefined {
    return this.read(field, (at) => new TextDecoder().decode(take(...this.list(at))));
  }

  table(field: number): Table | undefined {
    return this.read(field, (at) => new Table(this.reader, at));
  }

  tables(field: number): Table[] {
    const tables: Table[] = [];
    const [{ offset }, length] = this.read(field, (at) => this.list(at)) ?? [this.reader, 0];
    for (let i = 0; i < length; i++) tables.push(new Table(this.reader, offset + 4 * i));
    return tables;
  }

  private list(pointer: number): [Reader, number] {
    const [{ view }, start] = [this.reader, this.follow(pointer)];
    return [{ view, offset: start + 4 }, view.getUint32(start, true)];
  }

  private follow(pointer: number): number {
    return pointer + this.reader.view.getUint32(pointer, true);
  }

  /** A table points back to a list of where its fields are, after two sizes. */
  private read<Value>(field: number, valueAt: (at: number) => Value): Value | undefined {
    const { view } = this.reader;
    const [places, entry] = [this.start - view.getInt32(this.start, true), 4 + 2 * field];
    const offset = entry < view.getUint16(places, true) ? view.getUint16(places + entry, true) : 0;
    return offset === 0 ? undefined : valueAt(this.start + offset);
  }
}
