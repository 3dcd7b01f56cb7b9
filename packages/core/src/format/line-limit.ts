import { TRUNCATED } from '../redact/markers.ts';
import { check } from '../support/validate.ts';
import type { Format, Layout, LogRecord } from './record.ts';
import {
  type Floors,
  type Member,
  measureMember,
  type Rank,
  shrinkMembers,
  sizeOfAll,
  toObject,
} from './shrink.ts';

/** Enough for a UUID or a trace id to stay whole, and for any number. */
const LEAST_FLOOR = 40;
/** Enough for any request id and any error's type. */
const VITAL_FLOOR = 260;
const LEAST_FOR_A_FUNCTION = 128;
const MAX_TRIES = 16;
/** A line that has this much of the limit is not worth another try. */
const FULL_ENOUGH = 0.97;

const RANKS = new Map<string, Rank>([
  ['id', 'vital'],
  ['status', 'needed'],
  ['method', 'needed'],
  ['error', 'needed'],
  ['err', 'needed'],
]);

const LONG = 'x'.repeat(1000);
/** A failed exchange. What is left of it with all else cut away is the least that a limit must hold. */
const PROBE: LogRecord = {
  level: 'error',
  time: 0,
  msg: 'RESPONSE',
  fields: {
    id: '0'.repeat(36),
    method: 'DELETE',
    status: 500,
    error: { type: 'x'.repeat(24), message: LONG, stack: LONG },
    response_body: LONG,
  },
  requestId: '',
  exchange: { phase: 'response', extra: () => undefined },
};

/**
 * The same format, with no record longer than `limit` bytes. It is the record that is cut and not
 * the line, so whatever the format writes is still valid. Throws if the limit is too small.
 */
export function limitLines(layout: Layout, limit: number, where: string): Layout {
  const { format, extras = [] } = layout;
  const least = layout.isForeign
    ? LEAST_FOR_A_FUNCTION
    : bytesOf(format(new Cuts(PROBE, extras).to(0, floorsFor(0))));
  const expected = `at least ${least} in this format, to hold an id, a status and an error's type`;
  check(limit >= least, where, expected, limit);

  function limited(record: LogRecord): string | undefined {
    const line = format(record);
    // No character takes more than three bytes, so most lines need no counting.
    if (line === undefined || line.length * 3 < limit || bytesOf(line) <= limit) return line;
    return longestWithin(limit, new Cuts(record, extras), format, bytesOf(line));
  }
  // Fields that are JSON already could not be cut one by one.
  return { ...layout, format: limited };
}

/**
 * A format may escape, repeat or leave out a value, so the room that the values can have is found
 * by trying. The line grows nearly in step with it, and the first guess is mostly right.
 */
function longestWithin(
  limit: number,
  cuts: Cuts,
  format: Format,
  whole: number,
): string | undefined {
  const floors = floorsFor(limit);
  let best = format(cuts.to(0, floors));
  if (bytesOf(best) > limit) return lastResort(limit, cuts, format);
  let fits = { room: 0, bytes: bytesOf(best) };
  let over = { room: cuts.size, bytes: whole };
  const aim = (limit * (1 + FULL_ENOUGH)) / 2;
  for (let tries = 0; tries < MAX_TRIES && fits.bytes < limit * FULL_ENOUGH; tries++) {
    // Halving in between bounds the search where the growth is far from even.
    const part = tries % 2 === 0 ? (aim - fits.bytes) / (over.bytes - fits.bytes) : 0.5;
    const room = fits.room + (over.room - fits.room) * part;
    const line = format(cuts.to(room, floors));
    const tried = { room, bytes: bytesOf(line) };
    if (tried.bytes > limit) over = tried;
    else [fits, best] = [tried, line];
  }
  return best;
}

/** For a tight limit and a long message or id, or for a function that adds long text of its own. */
function lastResort(limit: number, cuts: Cuts, format: Format): string | undefined {
  let line: string | undefined;
  for (const vital of [VITAL_FLOOR, LEAST_FLOOR]) {
    line = format(cuts.to(0, { ...floorsFor(0), vital, needed: TRUNCATED.length + 7 }));
    if (line === undefined || bytesOf(line) <= limit) return line;
  }
  const start = Buffer.alloc(limit - TRUNCATED.length - 1);
  // `write` stops before a character that does not fit whole.
  return start.toString('utf8', 0, start.write(line ?? '')) + TRUNCATED;
}

function floorsFor(limit: number): Floors {
  const part = (divisor: number): number => Math.max(limit / divisor, LEAST_FLOOR);
  // A few whole items of a list tell more than a stub of each.
  return { vital: VITAL_FLOOR, needed: part(16), item: part(32), other: LEAST_FLOOR };
}

/** With the line break. */
function bytesOf(line: string | undefined): number {
  return line === undefined ? 0 : Buffer.byteLength(line) + 1;
}

/** Makes smaller copies of one record. Its message, fields and extras compete for the same room. */
class Cuts {
  readonly size: number;
  readonly #record: LogRecord;
  readonly #message: Member;
  readonly #name: Member;
  readonly #fields: readonly Member[];
  readonly #extras: readonly Member[];
  readonly #all: readonly Member[];

  constructor(record: LogRecord, extras: readonly string[]) {
    const { msg, name, fields, exchange } = record;
    const measureAll = (entries: [string, unknown][]): Member[] =>
      entries
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => measureMember(key, value, RANKS.get(key)));
    const absent = [...new Set(extras)].filter((key) => fields[key] === undefined);
    this.#record = record;
    this.#message = measureMember('msg', msg, 'needed');
    this.#name = measureMember('name', name);
    this.#fields = measureAll(Object.entries(fields));
    this.#extras = measureAll(absent.map((key) => [key, exchange?.extra(key)]));
    this.#all = [this.#message, this.#name, ...this.#extras, ...this.#fields];
    this.size = sizeOfAll(this.#all);
  }

  to(room: number, floors: Floors): LogRecord {
    const kept = shrinkMembers(this.#all, room, floors);
    const fields = this.#fields.filter((member) => kept.has(member));
    const { exchange } = this.#record;
    const extra = (field: string): unknown => {
      const member = this.#extras.find(({ key }) => key === field);
      return member ? kept.get(member) : exchange?.extra(field);
    };
    return {
      ...this.#record,
      msg: kept.get(this.#message) as string,
      name: kept.get(this.#name) as string | undefined,
      fields: toObject(
        fields.map((member) => [member, kept.get(member)]),
        this.#fields.length,
      ),
      exchange: exchange && { ...exchange, extra },
    };
  }
}
