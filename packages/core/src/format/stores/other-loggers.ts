import {
  headline,
  isErrorField,
  isLoggedError,
  type LoggedError,
} from '../../errors/logged/logged-error.ts';
import type { Fields } from '../../support/json.ts';
import { SEVERITY } from '../levels.ts';

/* How pino and winston write a record's level, time, message and error. */

const LEVELS: Readonly<Record<string, string>> = {
  ...{ silly: 'trace', verbose: 'debug', default: 'info', notice: 'info', warning: 'warn' },
  ...{ crit: 'fatal', critical: 'fatal', alert: 'fatal', emerg: 'fatal', emergency: 'fatal' },
};
const DATE = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;

/** `undefined` unless it has a level, and a message or a time. `moved` may have either of those. */
export function fromOtherLogger(document: Fields, moved: Fields): Fields | undefined {
  const timeKey = ['time', 'timestamp', '@timestamp'].find((key) => key in document);
  const messageKey = ['msg', 'message'].find((key) => typeof document[key] === 'string');
  const { level: given, pid, hostname, name, id, reqId, ...rest } = document;
  const level = levelOf(given);
  const time = timeOf(timeKey ? document[timeKey] : moved.time);
  const isPino = given !== undefined && /^\d+$/.test(String(given));
  // winston writes no time unless it is asked to.
  const isComplete = time
    ? messageKey || isPino
    : !timeKey && (messageKey === 'message' || (isPino && messageKey));
  if (!level || !isComplete) return undefined;
  const msg = messageKey ? rest[messageKey] : '';
  for (const key of [timeKey, messageKey, 'msg', 'time']) if (key) delete rest[key];
  const record: Fields = { level, time, pid, hostname, msg, name, id: id ?? reqId, ...rest };
  if (id !== undefined) record.reqId = reqId;
  if (record.error === undefined && isErrorField('err', record.err)) {
    record.error = record.err;
    record.err = undefined;
  }
  if (typeof record.stack === 'string' && isLoggedError(record.error)) {
    addStacks(record.error, record.stack.split('\ncaused by: '));
    record.stack = undefined;
  }
  return record;
}

/** A custom level of pino's goes by the standard one below it. */
function levelOf(given: unknown): string | undefined {
  if (typeof given !== 'string' && typeof given !== 'number') return undefined;
  const name = String(given).toLowerCase();
  if (!/^\d+$/.test(name)) return Object.hasOwn(LEVELS, name) ? LEVELS[name] : name;
  return Object.entries(SEVERITY).findLast(([, least]) => Number(name) >= least)?.[0] ?? 'trace';
}

/** A number may count seconds, or any of their thousandths down to nanoseconds. */
export function timeOf(given: unknown): string | undefined {
  const text = typeof given === 'string' || typeof given === 'number' ? String(given) : '';
  let time = DATE.test(text) ? Date.parse(text.replace(' ', 'T')) : Number(text || Number.NaN);
  if (!DATE.test(text) && time >= 1e8) {
    if (time < 1e11) time *= 1000;
    while (time >= 1e14 && time < 1e21) time /= 1000;
  }
  const isTime = time >= 1e11 && time < 1e14;
  return isTime ? new Date(time).toISOString() : undefined;
}

/** Where the frames stand apart from their error, they are in the text that `errorToText` makes. */
function addStacks(error: LoggedError | undefined, [text, ...causes]: readonly string[]): void {
  if (!error || text === undefined) return;
  const frames = text.split('\n').filter((line) => /^ {4}(?:at |\.{3} )/.test(line));
  if (frames.length > 0)
    error.stack ??= [headline(error.type, error.message), ...frames].join('\n');
  addStacks(error.cause, causes);
}
