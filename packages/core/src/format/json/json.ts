import { hostname } from 'node:os';
import { isRawJson } from '../../support/json.ts';
import { memoize } from '../../support/memoize.ts';
import { isoTime } from '../parts/time.ts';
import { toJson, unquoted } from '../parts/values.ts';
import { wellFormed, wellFormedRecord } from '../parts/well-formed.ts';
import { type LogRecord, spareKey } from '../record.ts';

const HEADER_KEYS = new Set(['level', 'time', 'pid', 'hostname', 'msg', 'name']);
/** A record whose fields may be JSON already. Only a logger that `takesJson` is given one. */
export interface WrittenRecord extends LogRecord {
  /** Stands in place of `fields`: `,"id":"7","status":200`. */
  members?: string;
}

/** All that stands between two values: `","key":"`, with or without the quote at either end. */
interface Joint {
  readonly key: string;
  readonly mayClash: boolean;
  readonly isWellFormed: boolean;
  readonly afterText: readonly [beforeOther: string, beforeText: string];
  readonly afterOther: readonly [beforeOther: string, beforeText: string];
}

const jointFor = memoize((key): Joint => {
  const member = `,${toJson(key)}:`;
  return {
    key,
    mayClash: HEADER_KEYS.has(key),
    isWellFormed: wellFormed(key) === key,
    afterText: [flat('"', member), flat('"', member, '"')],
    afterOther: [flat(member, ''), flat(member, '"')],
  };
});

const recurringMessage = memoize((msg) => flat(unquoted(msg), '"'));
const nameMember = recurringJsonMember('name');

/**
 * One JSON object a line. It is built by hand, so that embedded bodies are never parsed, and from
 * as few pieces as can be, because joining them is most of what a line costs.
 */
export function jsonFormat(): (record: WrittenRecord) => string {
  const origin = `","pid":${process.pid},"hostname":${toJson(hostname())},"msg":"`;
  /** Those of the last record. The next one tends to have the same keys in the same places. */
  const joints: Joint[] = [];
  let header = '';
  let headerLevel = '';
  let headerTime = Number.NaN;

  return function format(record): string {
    const { level, time, msg, name, fields } = record;
    if (time !== headerTime || level !== headerLevel) {
      header = flat('{"level":', toJson(level), ',"time":"', isoTime(time), origin);
      headerLevel = level;
      headerTime = time;
    }
    if (record.members !== undefined) {
      const start = header + recurringMessage(msg);
      return `${name === undefined ? start : start + nameMember(name)}${record.members}}`;
    }
    let line = header + unquoted(msg);
    if (name !== undefined) line += `","name":"${unquoted(name)}`;
    let isInText = true;
    let place = 0;
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      if (value === undefined) continue;
      let joint = joints[place];
      if (joint?.key !== key) joint = jointFor(key);
      joints[place++] = joint;
      // Once it is mended, such a key may be the same as another.
      if (!joint.isWellFormed) return format(wellFormedRecord(record));
      if (joint.mayClash) joint = jointFor(keyBesideHeader(record, key));
      const ways: Joint['afterText'] = isInText ? joint.afterText : joint.afterOther;
      isInText = typeof value === 'string';
      line += isInText ? ways[1] + unquoted(value as string) : ways[0] + valueToJson(value);
    }
    return line + (isInText ? '"}' : '}');
  };
}

/** Compiles the writer of a field whose name is known at start-up. It gives `,"name":value`. */
export function jsonMember(name: string): (value: unknown) => string {
  const [beforeOther, beforeText] = jointFor(name).afterOther;
  return (value) =>
    typeof value === 'string'
      ? `${beforeText}${unquoted(value)}"`
      : beforeOther + valueToJson(value);
}

/** `jsonMember` for text that logjam has made or checked, and that has nothing to escape. */
export function plainJsonMember(name: string): (value: unknown) => string {
  const beforeText = jointFor(name).afterOther[1];
  return (value) => `${beforeText}${value as string}"`;
}

/** `jsonMember` for text that comes again and again. Each is written once, as one piece. */
export function recurringJsonMember(name: string): (value: unknown) => string {
  const write = jsonMember(name);
  const recall = memoize((text) => flat(`,${toJson(name)}:`, toJson(text)));
  let lastText: unknown;
  let lastMember = '';
  return (value) => {
    if (value === lastText) return lastMember;
    if (typeof value !== 'string') return write(value);
    lastMember = recall(value);
    lastText = value;
    return lastMember;
  };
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
