import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/bundle.ts';
import { parseLines, run, upTo } from './program.ts';

/** Oldest first. An exit can leave a compression half done, and then the plain file counts. */
function readLogs(folder) {
  const names = readdirSync(folder).sort();
  return names
    .filter((name) => !name.endsWith('.part') && !names.includes(name.slice(0, -'.gz'.length)))
    .map((name) => {
      const bytes = readFileSync(join(folder, name));
      return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
    });
}

test.each([
  ['in one burst', false, ''],
  ['over many turns, with gzip', true, 'if (n % 100 === 0) await new Promise(setImmediate);'],
])('100,000 lines %s survive rotation and process.exit()', async (_, gzip, pause) => {
  const folder = scratchFolder();
  const { stderr } = await run(`
    configure({ outputs: [{ to: { file: '${folder}/app.log', rotate: { size: 200_000, gzip: ${gzip} } } }] });
    (async () => {
      for (let n = 0; n < 100_000; n++) { log.info('é', { n }); ${pause} }
      process.exit();
    })();`);
  const files = readLogs(folder);
  const numbers = files.flatMap((bytes) => parseLines(String(bytes)).map(({ n }) => n));
  expect([stderr, numbers.length]).toEqual(['', 100_000]);
  expect(numbers.findIndex((n, index) => n !== index)).toBe(-1);
  expect(Math.max(...files.map((bytes) => bytes.length))).toBeLessThanOrEqual(200_000);
});

const workers = (to, padding) => `
  import cluster from 'node:cluster';
  if (cluster.isPrimary) for (let n = 0; n < 4; n++) cluster.fork({ WORKER: n });
  else (async () => {
    configure({ outputs: [{ to: ${to} }] });
    for (let n = 0; n < 3000; n++) {
      log.info('x '.repeat(n % 50 ? 20 : ${padding}), { n: process.env.WORKER * 3000 + n });
      if (n % 200 === 0) await new Promise((done) => setTimeout(done, 5));
    }
    process.exit();
  })();`;

const sortedNumbers = (lines) =>
  parseLines(lines)
    .map(({ n }) => n)
    .sort((a, b) => a - b);

test.each(['undefined', '{ size: 100_000 }'])(
  'cluster workers share a file, with rotate: %s',
  async (rotate) => {
    const folder = scratchFolder();
    const { stderr } = await run(workers(`{ file: '${folder}/app.log', rotate: ${rotate} }`, 8000));
    expect(stderr).toBe('');
    expect(sortedNumbers(readLogs(folder).join(''))).toEqual(upTo(12_000));
  },
);

test('cluster workers share a slow pipe, while their lines fit in one atomic write', async () => {
  const { stdout } = await run(workers(`'stdout'`, 1500), { shell: '"$@" | { sleep 0.5; cat; }' });
  expect(sortedNumbers(stdout)).toEqual(upTo(12_000));
});
