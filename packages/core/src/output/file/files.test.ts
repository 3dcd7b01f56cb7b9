import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { RequestLog } from '../../logger/context/request-log.ts';
import { configure, createLogger, log } from '../../logger/index.ts';

vi.mock('node:timers/promises', () => ({ setTimeout: vi.fn() }));

let folder: string;
let file: string;
let failures: string[];

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'logjam-'));
  file = join(folder, 'app.log');
  failures = [];
});

afterEach(() => {
  vi.useRealTimers();
  fs.rmSync(folder, { recursive: true });
  expect(failures).toEqual([]);
});

const onError = (error) => failures.push(error.message);
const open = (to) =>
  createLogger({ level: 'info', format: '{msg}', onError, outputs: [{ to: { file, ...to } }] });
const names = () => fs.readdirSync(folder).sort();
const read = (path = file) => fs.readFileSync(path, 'utf8');
const contents = () =>
  names().map((name) => {
    const bytes = fs.readFileSync(join(folder, name));
    return String(name.endsWith('.gz') ? gunzipSync(bytes) : bytes);
  });

async function writeAll(to, ...texts) {
  const logger = open(to);
  for (const text of texts) logger.info(text);
  await logger.close();
}

test("a request's lines of one turn are written together, at its end", async () => {
  file = join(folder, 'new/folder/app.log');
  const logger = open();
  const request = new RequestLog(logger, { id: 'r1' }, undefined).logger;
  request.info('a');
  request.warn('b');
  expect(read()).toBe('');
  await new Promise(setImmediate);
  expect(read()).toBe('a\nb\n');
  await logger.close();
});

test('a file is appended to, or emptied first', async () => {
  await writeAll({ mode: 0o600 }, 'a');
  await writeAll({}, 'b');
  expect([read(), fs.statSync(file).mode & 0o777]).toEqual(['a\nb\n', 0o600]);
  await writeAll({ append: false }, 'c');
  expect(read()).toBe('c\n');
});

test('a path that cannot be opened throws at start-up', () => {
  expect(() => open({ file: folder })).toThrow('EISDIR');
});

test('configure keeps the files open unless it is given outputs', async () => {
  configure({ level: 'info', format: '{msg}', outputs: [{ to: { file, append: false } }] });
  log.info('a');
  configure({ format: '<{msg}>' });
  log.info('b');
  configure({ outputs: [{ to: { file } }] });
  log.info('c');
  await log.close();
  expect(read()).toBe('a\n<b>\n<c>\n');
});

test('reopen follows logrotate, and keeps the old file if there can be no new one', async () => {
  const logger = open({ append: false });
  logger.info('a');
  fs.renameSync(file, `${file}.1`);
  fs.mkdirSync(file);
  logger.reopen();
  expect(failures.splice(0)).toEqual([expect.stringContaining('cannot reopen')]);
  logger.info('b');
  fs.rmdirSync(file);
  logger.reopen();
  logger.info('c');
  await logger.close();
  expect(contents()).toEqual(['c\n', 'a\nb\n']);
});

describe.each([undefined, { size: '1MB' }])('with rotate: %j', (rotate) => {
  test.each([
    ['half', 'half\na\nb\n'],
    ['x'.repeat(4096), `${'x'.repeat(4096)}\na\nb\n`],
    ['whole\n', 'whole\na\nb\n'],
    ['', 'a\nb\n'],
  ])('the first record starts a line, whatever the file ends in (%#)', async (old, expected) => {
    fs.writeFileSync(file, old);
    await writeAll({ rotate }, 'a', 'b');
    expect(read()).toBe(expected);
  });

  test("a record starts a line after another writer's half line, and after reopen", async () => {
    const logger = open({ rotate });
    logger.info('a');
    fs.appendFileSync(file, 'half');
    logger.info('b');
    fs.renameSync(file, `${file}.1`);
    fs.writeFileSync(file, 'half');
    logger.reopen();
    logger.info('c');
    await logger.close();
    expect(contents()).toEqual(['half\nc\n', 'a\nhalf\nb\n']);
  });

  test.each([
    ['deleted', () => fs.rmSync(file), ['b\n']],
    ['gone with its folder', () => fs.rmSync(folder, { recursive: true }), ['b\n']],
    ['moved', () => fs.renameSync(file, `${file}.1`), ['b\n', 'a\n']],
    [
      'replaced',
      () => {
        fs.writeFileSync(`${file}.new`, 'edited\n', { mode: 0o600 });
        fs.renameSync(`${file}.new`, file);
      },
      ['edited\nb\n'],
    ],
  ])('the next line goes to the path when the file is %s', async (_, change, expected) => {
    const logger = open({ rotate, mode: 0o600 });
    logger.info('a');
    change();
    logger.info('b');
    await logger.close();
    expect([contents(), fs.statSync(file).mode & 0o777]).toEqual([expected, 0o600]);
  });

  test('lines wait while a deleted file cannot be made again', async () => {
    const logger = open({ rotate });
    fs.rmSync(file);
    fs.mkdirSync(file);
    logger.info('a');
    expect(failures.splice(0)).toEqual([expect.stringContaining('cannot write')]);
    fs.rmdirSync(file);
    logger.info('b');
    await logger.close();
    expect(read()).toBe('a\nb\n');
  });
});

test('a record after close is reported', async () => {
  const logger = open();
  await Promise.all([logger.close(), logger.close()]);
  logger.info('late');
  expect([read(), ...failures.splice(0)]).toEqual(['', expect.stringContaining('was closed')]);
});

test('size counts bytes and what was there before, and never splits a line', async () => {
  await writeAll({}, 'old');
  await writeAll({ rotate: { size: 10 } }, 'éé', 'a', 'longer than a file', 'b', 'c');
  expect(contents()).toEqual(['old\néé\n', 'a\n', 'longer than a file\n', 'b\nc\n']);
});

test.each([
  ['hour', ['22:59\n', '23:00\n23:59\n', '00:00\n']],
  ['day', ['22:59\n23:00\n23:59\n', '00:00\n']],
])('a new file starts every %s', async (every, expected) => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const logger = open({ rotate: { every } });
  for (const time of ['01T22:59', '01T23:00', '01T23:59', '02T00:00']) {
    vi.setSystemTime(`2020-03-${time}Z`);
    logger.info(time.slice(3));
    await logger.flush();
  }
  await logger.close();
  expect(contents()).toEqual(expected);
  expect(names().slice(-2)).toEqual(['app.2020-03-01T23-59-00-000Z.log', 'app.log']);
});

test("yesterday's file is rotated after a restart", async () => {
  await writeAll({}, 'old');
  fs.utimesSync(file, new Date('2020-03-01Z'), new Date('2020-03-01Z'));
  await writeAll({ rotate: { every: 'day' } }, 'new');
  expect([names()[0], ...contents()]).toEqual([
    'app.2020-03-01T00-00-00-000Z.log',
    'old\n',
    'new\n',
  ]);
});

test('a writer that was idle does not rotate a file that another has begun today', async () => {
  fs.writeFileSync(file, '');
  fs.utimesSync(file, new Date('2020-03-01Z'), new Date('2020-03-01Z'));
  const idle = open({ rotate: { every: 'day' } });
  await writeAll({ rotate: { every: 'day' } }, 'a');
  // An hour ahead, so that the test may run at midnight.
  fs.utimesSync(file, new Date(), new Date(Date.now() + 3_600_000));
  idle.info('b');
  await idle.close();
  expect(contents()).toEqual(['a\nb\n']);
});

test("another process's line that lands just after the rotation is compressed too", async () => {
  const other = fs.openSync(file, 'a');
  fs.writeSync(other, 'a\n');
  // The wait before compressing lasts for as long as the other process needs.
  vi.useFakeTimers({ toFake: ['Date'], now: 0 });
  vi.mocked(setTimeout).mockImplementationOnce(async () => fs.writeSync(other, 'late\n'));
  await writeAll({ rotate: { size: 2, gzip: true } }, 'b');
  fs.closeSync(other);
  expect([names()[0].endsWith('.gz'), ...contents()]).toEqual([true, 'a\nlate\n', 'b\n']);
});

test('the newest are kept, compressed and as private as the live file', async () => {
  await writeAll({ mode: 0o600, rotate: { size: 2, keep: 2, gzip: true } }, ...'abcde');
  expect(contents()).toEqual(['c\n', 'd\n', 'e\n']);
  expect(names().map((name) => name.endsWith('.log.gz'))).toEqual([true, true, false]);
  expect(fs.statSync(join(folder, names()[0])).mode & 0o777).toBe(0o600);
});

test('old archives go, strangers stay, and a compression that was cut short is redone', async () => {
  const recent = `app.${new Date().toISOString().replace(/[:.]/g, '-')}.log`;
  const old = '2020-03-01T00-00-00-000Z';
  const strangers = [`api.${old}.log`, `app.${old}.log.bak`, 'app.error.log'];
  for (const name of [...strangers, `app.${old}.log.gz`, recent, `${recent}.gz.x1.part`]) {
    fs.writeFileSync(join(folder, name), name);
  }
  await writeAll({ rotate: { every: 'day', size: '1MB', maxAge: '1d', gzip: true } });
  expect(names()).toEqual([...strangers, `${recent}.gz`, 'app.log'].sort());
  expect(contents()).toContain(recent);
});

test('a rotation that fails is reported, and loses nothing', async () => {
  // The name is legal, but an archive's, with its time added, is too long.
  file = join(folder, 'x'.repeat(250));
  await writeAll({ rotate: { size: 2 } }, ...'abc');
  expect([read(), ...failures.splice(0)]).toEqual([
    'a\nb\nc\n',
    expect.stringContaining('cannot rotate'),
  ]);
});
