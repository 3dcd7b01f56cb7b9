import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/bundle.ts';
import { parseLines, run, start, upTo } from './program.ts';

const droppedIn = (stderr) =>
  [...stderr.matchAll(/dropped (\d+) line/g)].reduce((sum, [, count]) => sum + Number(count), 0);

test('a closed pipe is reported, and the app goes on', async () => {
  const { child, exited } = await start(`
    process.stdin.resume().on('end', async () => {
      for (let n = 0; n < 50; n++) { log.info({ n }); await log.flush(); }
      console.error('went on');
    });`);
  child.stdout.destroy();
  await once(child.stdout, 'close');
  child.stdin.end();
  expect((await text(child.stderr)).split('\n')).toEqual([
    expect.stringMatching(/^logjam: cannot write to stdout: EPIPE/),
    'went on',
    'logjam: dropped 50 lines meant for stdout',
    '',
  ]);
  expect(await exited).toBe(0);
});

test.runIf(existsSync('/dev/full'))(
  'a full disk is reported, and the other outputs go on',
  async () => {
    const { stdout, stderr, code } = await run(`
    configure({ outputs: [{ to: { file: '/dev/full' } }, { to: 'stdout' }] });
    for (let n = 0; n < 2000; n++) log.info({ n });`);
    expect(stderr).toContain('ENOSPC');
    expect([parseLines(stdout).length, droppedIn(stderr), code]).toEqual([2000, 2000, 0]);
  },
);

test('a file that fills up in mid-line goes on from there once it has room', async () => {
  const file = join(scratchFolder(), 'app.log');
  const { stdout, stderr } = await run(
    `import fs from 'node:fs';
    process.on('SIGXFSZ', () => {});
    configure({ outputs: [{ to: { file: '${file}' } }] });
    for (let n = 0; n < 100; n++) log.info({ n });
    log.flush().then(() => {
      process.stdout.write(fs.readFileSync('${file}'));
      fs.truncateSync('${file}');
    });`,
    { shell: 'ulimit -f 16; exec "$@"' },
  );
  expect(stderr).toMatch(/^logjam: cannot write to .*EFBIG[^\n]*\n$/);
  expect(parseLines(stdout + readFileSync(file, 'utf8')).map(({ n }) => n)).toEqual(upTo(100));
});

describe.each(['undefined', `{ size: '1MB' }`])(
  'a disk that fills in mid-line, with rotate: %s',
  (rotate) => {
    /** The disk takes four bytes of the second line, and then nothing until `free` has run. */
    async function fileAfter(free) {
      const file = join(scratchFolder(), 'app.log');
      const { stderr } = await run(`
      import fs from 'node:fs';
      const file = '${file}';
      const open = () => configure({ format: '{msg}', outputs: [{ to: { file, rotate: ${rotate} } }] });
      const { writeSync } = fs;
      let room = 10;
      fs.writeSync = (fd, bytes, ...rest) => {
        if (fd <= 2) return writeSync(fd, bytes, ...rest);
        if (room === 0) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
        const taken = writeSync(fd, Buffer.from(bytes).subarray(rest[0]).subarray(0, room));
        room -= taken;
        return taken;
      };
      open();
      (async () => {
        for (const text of ['first', 'second', 'third']) log.info(text);
        ${free};
        room = 1000;
        log.info('last');
      })();`);
      expect(stderr).toContain('ENOSPC');
      return readFileSync(file, 'utf8');
    }

    test.each([
      ['there is room again', '', 'first\nsecond\nthird\nlast\n'],
      ['the file is reopened', 'log.reopen()', 'first\nsecond\nthird\nlast\n'],
      ['the file is deleted', 'fs.rmSync(file)', 'second\nthird\nlast\n'],
      ['the logger starts anew', 'await log.close(); open()', 'first\nseco\nlast\n'],
      [
        'another process writes first',
        `writeSync(fs.openSync(file, 'a'), '\\nother\\n')`,
        'first\nseco\nother\nsecond\nthird\nlast\n',
      ],
    ])('each record is a whole line once %s', async (_, free, expected) => {
      expect(await fileAfter(free)).toBe(expected);
    });
  },
);

test('a stalled pipe does not stall the app, and every line is written or counted', async () => {
  const { child } = await start(`
    for (let n = 0; n < 3000; n++) log.info('x '.repeat(5000), { n });
    setImmediate(async () => { await log.flush(); log.info('recovered'); });`);
  // Nothing reads stdout until the queue has overflowed, which a blocked app would never get to.
  await once(child.stderr, 'readable');
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr)]);
  const records = parseLines(stdout);
  expect(records.pop().msg).toBe('recovered');
  expect(stderr).toContain('the queue for stdout is full');
  expect(stdout.length).toBeLessThan(18 * 1024 * 1024);
  expect(records.length + droppedIn(stderr)).toBe(3000);
});

test('a pipe that nobody ever reads does not keep the process alive', async () => {
  const { child, exited } = await start(`
    // Each look at the clock finds it a second later, so the exit's patience is soon spent.
    let now = 0;
    performance.now = () => (now += 1000);
    for (let n = 0; n < 20000; n++) log.info({ n });`);
  const stderr = await text(child.stderr);
  expect(await exited).toBe(0);
  expect(droppedIn(stderr)).toBeGreaterThan(10_000);
});

test('failures on stderr are redacted, escaped and rate-limited', async () => {
  const { stderr } = await run(`
    configure({ scrubbers: [function picky({ fields }) { throw new Error('password=hunter2\\n' + fields.n); }] });
    for (let n = 0; n < 1000; n++) log.info({ n: n >> 1 });`);
  expect(stderr.split('\n').slice(0, -1)).toHaveLength(10);
  expect(stderr).toContain('scrubber picky failed: password=[REDACTED]\\n1 (1 earlier');
});

test('an onError that throws, rejects or logs does no harm', async () => {
  const { stderr, code } = await run(`
    const scrubbers = [({ msg }) => { throw new Error(msg); }];
    createLogger({ scrubbers, onError() { throw new Error(); } }).info('throws');
    createLogger({ scrubbers, async onError() { throw new Error(); } }).info('rejects');
    configure({ scrubbers, onError: () => log.error('logs') });
    log.info();`);
  expect([stderr.match(/\w+$/gm), code]).toEqual([['throws', 'logs', 'rejects'], 0]);
});

test('a wrong LOG_LEVEL does not make the default logger throw', async () => {
  const { stdout, stderr } = await run(`log.info('hi');`, { env: { LOG_LEVEL: 'debgu' } });
  expect(stderr).toContain('Did you mean "debug"?');
  expect(parseLines(stdout)).toMatchObject([{ msg: 'hi' }]);
});
