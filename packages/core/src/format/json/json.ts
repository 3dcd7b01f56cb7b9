import { hostname } from 'node:os';
import { isRawJson } from '../../support/json.ts';
import { memoize } from '../../support/memoize.ts';
import { isoTime } from '../parts/time.ts';
import { toJson, unquoted } from '../parts/values.ts';
import { wellFormed, wellFormedRecord } from '../parts/well-formed.ts';
import { type LogRecord, spareKey } from '../record.ts';

/** Unlike `Object.hasOwn`, V8 answers this for nothing inside a `for…in`. */
const { hasOwnProperty: isOwn } = Object.prototype;
const HEADER_KEYS = new Set(['level', 'time', 'pid', 'hostname', 'msg', 'name']);

/** One field as it was last written in one place of a line. */
interface Member {
  readonly key: string;
  readonly mayClash: boolean;
  readonly isWellFormed: boolean;
  /** `,"key":`, and the same with the quote that opens a string. */
  readonly opening: string;
  readonly openingText: string;
  value: unknown;
  json: string;
}

const MAX_REMEMBERED_LENGTH = 256;

const memberFor = memoize((key): Member => {
  const opening = flat(',', toJson(key), ':');
  return {
    key,
    mayClash: HEADER_KEYS.has(key),
    isWellFormed: wellFormed(key) === key,
    opening,
    openingText: flat(opening, '"'),
    value: undefined,
    json: '',
  };
});

/**
 * One JSON object a line. It is built by hand, so that embedded bodies are never parsed, and from
 * as few pieces as can be, because joining them is most of what a line costs.
 */
export function jsonFormat(): (record: LogRecord) => string {
  const origin = `","pid":${process.pid},"hostname":${toJson(hostname())},"msg":"`;
  /** Those of the last record. The next one tends to have the same keys in the same places. */
  const members: Member[] = [];
  let header = { level: '', time: Number.NaN, msg: '', json: '' };

  return function format(record): string {
    const { level, time, msg, name, fields } = record;
    if (time !== header.time || level !== header.level || msg !== header.msg) {
      const json = `{"level":${toJson(level)},"time":"${isoTime(time)}${origin}${unquoted(msg)}"`;
      header = { level, time, msg, json };
    }
    let line = header.json;
    if (name !== undefined) line += toMember(memberFor('name'), name);
    let place = 0;
    for (const key in fields) {
      const value = fields[key];
      if (value === undefined || !isOwn.call(fields, key)) continue;
      let member = members[place];
      if (member?.key !== key) member = memberFor(key);
      members[place++] = member;
      // Once it is mended, such a key may be the same as another.
      if (!member.isWellFormed) return format(wellFormedRecord(record));
      line += toMember(member.mayClash ? memberFor(keyBesideHeader(record, key)) : member, value);
    }
    return `${line}}`;
  };
}

/** Most fields have the value that they had in the last record. */
function toMember(member: Member, value: unknown): string {
  if (typeof value === 'object') return member.opening + valueToJson(value);
  if (value === member.value) return member.json;
  const isText = typeof value === 'string';
  const json = isText
    ? `${member.openingText}${unquoted(value)}"`
    : member.opening + valueToJson(value);
  if (json.length <= MAX_REMEMBERED_LENGTH) {
    member.value = value;
    member.json = json;
  }
  return json;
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
