import { hostname } from 'node:os';
import { isRawJson } from '../../support/json.ts';
import { memoize } from '../../support/memoize.ts';
import type { LogRecord } from '../record.ts';
import { toJson } from './escape.ts';
import { keyBesideHeader, mayBeInHeader } from './header.ts';
import { isoTime } from './time.ts';

/** Empty for a key that may have to be renamed, which spares all others a second look-up. */
const openMember = memoize((key) => (mayBeInHeader(key) ? '' : `,${toJson(key)}:`));

/** One JSON object a line. It is built by hand, so that embedded bodies are never parsed. */
export function jsonFormat(): (record: LogRecord) => string {
  const origin = `","pid":${process.pid},"hostname":${toJson(hostname())},"msg":`;
  let header = '';
  let headerLevel = '';
  let headerTime = Number.NaN;

  return (record) => {
    const { level, time, fields } = record;
    if (time !== headerTime || level !== headerLevel) {
      // `join` gives a flat string, which is cheaper to copy into each line than a rope.
      header = ['{"level":', toJson(level), ',"time":"', isoTime(time), origin].join('');
      headerLevel = level;
      headerTime = time;
    }
    let line = header + toJson(record.msg);
    if (record.name !== undefined) line += `,"name":${toJson(record.name)}`;
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      if (value === undefined) continue;
      line += (openMember(key) || `,${toJson(keyBesideHeader(record, key))}:`) + valueToJson(value);
    }
    return `${line}}`;
  };
}

export function valueToJson(value: unknown): string {
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null';
  return isRawJson(value) ? value.text : toJson(value);
}
