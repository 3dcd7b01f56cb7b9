import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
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

test('cluster workers share a file', async () => {
  const folder = scratchFolder();
  const { stderr } = await run(workers(`{ file: '${folder}/app.log' }`, 8000));
  expect(stderr).toBe('');
  expect(sortedNumbers(readLogs(folder).join(''))).toEqual(upTo(12_000));
});

describe('four processes that rotate one file', () => {
  /** They start together, and each is slow to rename, so that they meet at every rotation. */
  async function archivesOf(rotate, eachLine = '') {
    const folder = scratchFolder();
    const { stderr } = await run(`
      import cluster from 'node:cluster';
      import fs from 'node:fs';
      if (cluster.isPrimary) {
        const all = [0, 1, 2, 3].map((n) => cluster.fork({ WORKER: n }));
        const meet = () => Promise.all(all.map((one) => new Promise((done) => one.once('message', done))))
          .then(() => { meet(); for (const one of all) one.send('go'); });
        meet();
      } else (async () => {
        const meet = () => new Promise((done) => process.once('message', done).send('here'));
        const { renameSync } = fs;
        fs.renameSync = (...paths) => {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + 2 * process.env.WORKER);
          renameSync(...paths);
        };
        configure({ outputs: [{ to: { file: '${folder}/app.log', rotate: ${JSON.stringify(rotate)} } }] });
        await meet();
        for (let n = 0; n < 3000; n++) {
          ${eachLine}
          log.info('x '.repeat(n % 50 ? 20 : 2500), { n: process.env.WORKER * 3000 + n });
        }
        await log.close();
        process.exit();
      })();`);
    const files = readLogs(folder);
    expect(stderr).toBe('');
    expect(sortedNumbers(files.join(''))).toEqual(upTo(12_000));
    return files.slice(0, -1);
  }

  test.each([false, true])('fill each archive, with gzip: %s', async (gzip) => {
    const archives = await archivesOf({ size: 100_000, gzip });
    const sizes = archives.map(({ length }) => length);
    expect(sizes.length).toBeGreaterThan(20);
    expect(sizes.filter((size) => size < 90_000 || size > 120_000)).toEqual([]);
  });

  test('make one archive an hour', async () => {
    const nextHour = `if (n % 500 === 0) { await meet(); Date.now = () => n * 7200; }`;
    const archives = await archivesOf({ every: 'hour' }, nextHour);
    expect(archives.map((bytes) => parseLines(String(bytes)).length)).toEqual(Array(5).fill(2000));
  });
});

test('a process that dies as it rotates does not stop the next one', async () => {
  const folder = scratchFolder();
  const program = (start) => `${start}
    configure({ format: '{msg}', outputs: [{ to: { file: '${folder}/app.log', rotate: { size: 4 } } }] });
    for (const text of 'abc') log.info(text);`;
  await run(program(`require('node:fs').renameSync = () => process.kill(process.pid, 'SIGKILL');`));
  expect(readdirSync(folder)).toContain('.app.log.lock');
  const { stderr } = await run(program(''));
  expect(readdirSync(folder)).not.toContain('.app.log.lock');
  expect([stderr, ...readLogs(folder).map(String).filter(Boolean)]).toEqual([
    '',
    'a\nb\n',
    'a\nb\n',
    'c\n',
  ]);
});

test('a file that cannot be read is written to all the same', async () => {
  const file = join(scratchFolder(), 'app.log');
  writeFileSync(file, 'old\n');
  chmodSync(file, 0o222);
  chmodSync(dirname(file), 0o755);
  const { stderr } = await run(`
    if (process.getuid() === 0) process.setuid('nobody');
    configure({ format: '{msg}', outputs: [{ to: { file: '${file}' } }] });
    log.info('new');`);
  chmodSync(file, 0o600);
  expect([stderr, readFileSync(file, 'utf8')]).toEqual(['', 'old\nnew\n']);
});

test('cluster workers share a slow pipe, while their lines fit in one atomic write', async () => {
  const { stdout } = await run(workers(`'stdout'`, 1500), { shell: '"$@" | { sleep 0.5; cat; }' });
  expect(sortedNumbers(stdout)).toEqual(upTo(12_000));
});
