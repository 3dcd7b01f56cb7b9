import { isRawJson } from '../../support/json.ts';
import { memoize } from '../../support/memoize.ts';
import { ownHostname } from '../parts/origin.ts';
import { isoTime } from '../parts/time.ts';
import { toJson, unquoted } from '../parts/values.ts';
import { wellFormed, wellFormedRecord } from '../parts/well-formed.ts';
import { type LogRecord, spareKey } from '../record.ts';

/** Unlike `Object.hasOwn`, V8 answers this for nothing inside a `for…in`. */
const { hasOwnProperty: isOwn } = Object.prototype;
const HEADER_KEYS = new Set(['level', 'time', 'pid', 'hostname', 'msg', 'name']);

/** How a field starts: `,"key":`, and the same with the quote that opens a string. */
interface Opening {
  readonly key: string;
  readonly mayClash: boolean;
  readonly isWellFormed: boolean;
  readonly ofOther: string;
  readonly ofText: string;
}

/** A field as it was last written in one place of a line. */
interface Member {
  readonly opening: Opening;
  readonly value: unknown;
  readonly json: string;
}

const openingFor = memoize((key): Opening => {
  const ofOther = flat(',', toJson(key), ':');
  const isWellFormed = wellFormed(key) === key;
  return { key, mayClash: HEADER_KEYS.has(key), isWellFormed, ofOther, ofText: flat(ofOther, '"') };
});

/**
 * One JSON object a line. It is built by hand, so that embedded bodies are never parsed, and from
 * as few pieces as can be, because joining them is most of what a line costs.
 */
export function jsonFormat(): (record: LogRecord) => string {
  const origin = `","pid":${process.pid},"hostname":${toJson(ownHostname())},"msg":"`;
  /** Those of the last record. The next one tends to have the same keys and values in the same places. */
  const members: Member[] = [];
  let header = { level: '', time: Number.NaN, msg: '', json: '' };

  return function format(record): string {
    const { level, time, msg, name, fields } = record;
    if (time !== header.time || level !== header.level || msg !== header.msg) {
      const json = `{"level":${toJson(level)},"time":"${isoTime(time)}${origin}${unquoted(msg)}"`;
      header = { level, time, msg, json };
    }
    let line = header.json;
    if (name !== undefined) line += toMember(openingFor('name'), name);
    let place = 0;
    for (const key in fields) {
      const value = fields[key];
      if (value === undefined || !isOwn.call(fields, key)) continue;
      const last = members[place];
      const opening = last?.opening.key === key ? last.opening : openingFor(key);
      // Once it is mended, such a key may be the same as another.
      if (!opening.isWellFormed) return format(wellFormedRecord(record));
      if (opening.mayClash) line += toMember(openingFor(keyBesideHeader(record, key)), value);
      else if (typeof value === 'object') line += toMember(opening, value);
      else {
        if (last?.opening !== opening || last.value !== value)
          members[place] = { opening, value, json: toMember(opening, value) };
        line += (members[place++] as Member).json;
      }
    }
    return `${line}}`;
  };
}

function toMember({ ofText, ofOther }: Opening, value: unknown): string {
  return typeof value === 'string' ? `${ofText}${unquoted(value)}"` : ofOther + valueToJson(value);
}

export function valueToJson(value: unknown): string {
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null';
  return isRawJson(value) ? wellFormed(value).text : toJson(value);
}

/** `+` would keep the pieces, to be walked again for every line that holds them. */
function flat(...pieces: string[]): string {
  return pieces.join('');
}

/** The key that a field is written under, beside the keys that every record starts with. */
export function keyBesideHeader(record: LogRecord, key: string): string {
  const isTaken = key === 'name' ? record.name !== undefined : HEADER_KEYS.has(key);
  return isTaken ? spareKey(record.fields, key) : key;
}
