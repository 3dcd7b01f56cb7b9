import { expect, test } from 'vitest';
import { parseEntry } from '../input/entry.ts';
import { fakeStream, outgoing, response, run } from '../run.test-helper.ts';
import { Notes } from '../terminal/notes.ts';
import { Output } from '../terminal/output.ts';
import { readOptions } from '../usage/options.ts';
import { Histogram } from './histogram.ts';
import { Stats } from './stats.ts';

const YEAR = 365 * 86_400_000;
/** An hour, in which the latency doubles, one request fails, and six minutes are silent. */
const HOUR = Array.from({ length: 3600 }, (_, second) => second)
  .filter((second) => second < 720 || second >= 1080)
  .map((second) =>
    parseEntry(
      response('a', {
        at: 1000 * second,
        latency: second < 1800 ? 50 : 100,
        status: second === 2000 ? 500 : 200,
      }),
    ),
  );

function draw(entries, columns) {
  const [out, err] = [{ ...fakeStream(true), columns }, fakeStream()];
  const notes = new Notes(err);
  const output = new Output(out, false, notes);
  const stats = new Stats(readOptions(['stats']), output, notes);
  for (const entry of entries) stats.add(entry);
  stats.end();
  output.flush();
  return { lines: out.text().split('METHOD')[0].split('\n').slice(0, -2), err: err.text() };
}

test('a change, a gap and a single failure can be seen', () => {
  const { lines } = draw(HOUR, 52);
  expect(lines.slice(0, 3)).toEqual([
    'requests ▇▇▇▇▇▇   ▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇ peak 120/2m',
    'failures ······   ·······▇············· peak 1/2m',
    'p95      ▄▄▄▄▄▄   ▄▄▄▄▄▄▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇ peak 100.0ms',
  ]);
  expect(lines[3]).toMatch(/^ {9}2026-03-0\d \d\d:\d\d +.*\d\d:\d\d$/);
});

test('one failure shows beside thousands', () => {
  const outage = Array(5000).fill(parseEntry(response('a', { status: 503 })));
  expect(draw([...HOUR, ...outage], 80).lines[1]).toMatch(/^failures ▇[· ]+▁·+ peak/);
});

test('the order of the records does not matter, nor does one with no time', () => {
  expect(draw([{ ...HOUR[0], time: 0 }, ...HOUR.toReversed()], 80)).toEqual(draw(HOUR, 80));
});

test('records a year off are left out, and reported', () => {
  const [early, late] = [-YEAR, YEAR].map((at) => parseEntry(response('a', { at })));
  expect(draw([late, ...HOUR, early], 80)).toEqual({
    lines: draw(HOUR, 80).lines,
    err: 'logjam: the chart leaves out 2 requests far in time from the others.\n',
  });
});

test.each([40, 41, 60, 80, 300, 0, undefined])('it fits %s columns, for any span', (columns) => {
  for (const gap of [0.01, 7, 1000, 100_000, YEAR]) {
    const entries = HOUR.map((entry, at) => ({ ...entry, time: 1e12 + Math.floor(at * gap) }));
    const { lines } = draw(entries, columns);
    expect(lines).toHaveLength(4);
    for (const { length } of lines) expect(length).toBeLessThanOrEqual(columns || 80);
  }
});

test('it is left out with few requests, at one instant, with no room, in JSON and in a pipe', () => {
  expect(draw(HOUR.slice(0, 19), 80).lines).toEqual([]);
  expect(draw(Array(50).fill(HOUR[0]), 80).lines).toEqual([]);
  expect(draw(HOUR, 20).lines).toEqual([]);
  const log = HOUR.map(({ text }) => text);
  expect(run(['stats'], log).out).toMatch(/^METHOD/);
  expect(run(['stats', '--json'], log, { isTTY: true }).out).toMatch(/^\[/);
});

test('with --outgoing it draws the calls', () => {
  const log = Array.from({ length: 40 }, (_, at) => outgoing('a', { at: 1000 * at }));
  expect(run(['stats', '--outgoing'], log, { isTTY: true }).out).toMatch(/^calls +▇+ peak 2\/2s/);
});

test('merged histograms give a percentile within 3%', () => {
  const [low, high] = [new Histogram(), new Histogram()];
  for (let latency = 1; latency <= 1000; latency++) (latency > 500 ? high : low).add(latency);
  low.merge(high);
  expect(Math.abs(low.percentile(95) / 950 - 1)).toBeLessThan(0.03);
});
