// Runs in a process of its own, because Nest has one logger for the whole process.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { releases } from './releases.js';

/** Values that depend on the run or the machine. Only their types are compared. */
const VARYING =
  /\.(time|pid|hostname|latency|latency_human|ttfb|stack|caller\.(file|line|column))$/;

const steady = (line) =>
  line
    .replace(/\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/g, 'a UUID')
    .replace(/(127\.0\.0\.1):\d+/g, '$1:port');

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** Where `now` differs from `then` by more than an added key. */
function breaks(then, now, path, varies) {
  const unless = (was, is) => (was === is ? [] : [`${path}: was ${was}, is ${is}`]);
  if (typeOf(now) !== typeOf(then)) return unless(typeOf(then), typeOf(now));
  if (typeof then !== 'object' || then === null) return varies(path) ? [] : unless(then, now);
  const keys = [...Object.keys(then), ...(Array.isArray(then) ? ['length'] : [])];
  return keys.flatMap((key) => breaks(then[key], now[key], `${path}.${key}`, varies));
}

/** The records under names that are the same in every run. */
function byName(lines) {
  const named = {};
  for (const line of lines) {
    const record = JSON.parse(steady(line));
    const name = `${record.id ?? 'no id'}, ${record.msg}`;
    named[name] = [...(named[name] ?? []), record];
  }
  return named;
}

test.each(releases)('the traffic of $commit gives the same records', async ({ folder, log }) => {
  const { writeLog, varying } = await import(join(folder, 'program.js'));
  const [then, now] = [byName(log.trimEnd().split('\n')), byName(await writeLog())];
  const varies = (path) => VARYING.test(path) || varying?.test(path);
  expect(breaks(then, now, 'log', varies)).toEqual([]);
  expect(Object.keys(now).filter((name) => !then[name])).toEqual([]);
});
