import { AssertionError } from 'node:assert';
import { inspect, types } from 'node:util';
import { isPlainObject } from '../support/json.ts';
import { check } from '../support/validate.ts';
import type { LoggedRecord } from './recording-logger.ts';

type Fields = Readonly<Record<string, unknown>>;

const RECORDS_SHOWN = 20;

/**
 * Gives the first record that matches, or throws and says how the closest one differs. Text is
 * looked for in the message, a pattern is tried on it, and fields may be a part of the record.
 *
 * @example
 * expectLogged(logger, 'charged');
 * expectLogged(logger, { level: 'error', error: { message: /declined/ } });
 */
export function expectLogged(
  recorder: { readonly records: readonly LoggedRecord[] },
  expected: string | RegExp | Fields,
): LoggedRecord {
  const records = recorder?.records;
  check(Array.isArray(records), "expectLogged's first argument", 'a recording logger', recorder);
  const isText = typeof expected === 'string' && expected !== '';
  const isFields = isPlainObject(expected) && Object.keys(expected).length > 0;
  const isTelling = isText || isFields || types.isRegExp(expected);
  check(isTelling, "expectLogged's second argument", 'some text, a pattern or fields', expected);

  const misses = records.map((record) => ({ record, differences: compare(record, expected) }));
  const [closest] = misses.sort((a, b) => a.differences.length - b.differences.length);
  if (closest?.differences.length === 0) return closest.record;

  const lines = [`No record matches ${show(expected)}.`];
  if (closest !== undefined && isFields) {
    lines.push(`The closest is ${summarize(closest.record)}`, ...closest.differences.map(indent));
  }
  lines.push(...listRecords(records));
  throw new AssertionError({ message: lines.join('\n'), stackStartFn: expectLogged });
}

function compare(record: LoggedRecord, expected: string | RegExp | Fields): string[] {
  if (typeof expected === 'string') return record.msg.includes(expected) ? [] : ['msg'];
  return differences(record, types.isRegExp(expected) ? { msg: expected } : expected, '');
}

function differences(actual: unknown, expected: unknown, path: string): string[] {
  const isSameKind = Array.isArray(expected)
    ? Array.isArray(actual) && actual.length === expected.length
    : isPlainObject(expected) && isPlainObject(actual);
  if (isSameKind) {
    return Object.entries(expected as Fields).flatMap(([key, value]) =>
      differences((actual as Fields)[key], value, path ? `${path}.${key}` : key),
    );
  }
  const matches = types.isRegExp(expected)
    ? typeof actual === 'string' && actual.search(expected) !== -1
    : actual === expected;
  return matches ? [] : [`${path}: expected ${show(expected)}, got ${show(actual)}`];
}

function listRecords(records: readonly LoggedRecord[]): string[] {
  if (records.length === 0) return ['Nothing was logged.'];
  const part =
    records.length > RECORDS_SHOWN ? ` (the last ${RECORDS_SHOWN} of ${records.length})` : '';
  return [`Logged${part}:`, ...records.slice(-RECORDS_SHOWN).map(summarize).map(indent)];
}

function summarize({ level, time: _, msg, ...fields }: LoggedRecord): string {
  return `${level} ${show(msg)}${Object.keys(fields).length > 0 ? ` ${show(fields)}` : ''}`;
}

function show(value: unknown): string {
  return inspect(value, { breakLength: Infinity, compact: true, depth: 4, maxStringLength: 120 });
}

function indent(line: string): string {
  return `  ${line}`;
}
