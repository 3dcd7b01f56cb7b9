import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { createLogger, type OutputOptions } from 'logjam';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let folder: string;
let file: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'logjam-'));
  file = join(folder, 'app.log');
});

afterEach(() => {
  vi.useRealTimers();
  rmSync(folder, { recursive: true });
});

const loggerTo = (to: OutputOptions['to']) =>
  createLogger({ level: 'info', outputs: [{ to, format: '{msg}' }] });

async function writeEach(to: OutputOptions['to'], ...messages: string[]) {
  const logger = loggerTo(to);
  for (const message of messages) {
    logger.info(message);
    await logger.flush();
  }
  await logger.close();
}

/** The text of each file, oldest first. */
const contents = () =>
  readdirSync(folder)
    .sort()
    .map((name) => {
      const bytes = readFileSync(join(folder, name));
      return name.endsWith('.gz') ? `gzip ${gunzipSync(bytes)}` : String(bytes);
    });

test('an output has its own level and format options', () => {
  const to = new PassThrough();
  const logger = createLogger({
    level: 'info',
    outputs: [
      {
        to,
        level: 'warn',
        format: 'text',
        prefix: 'shop',
        colors: true,
        levelColors: { warn: ['blue'] },
      },
    ],
  });
  logger.info('quiet');
  logger.warn('loud');
  const text = String(to.read());
  expect(text).toMatch(/^[^\n]*shop[^\n]*loud[^\n]*\n$/);
  expect(text).toContain('\u001b[34m');
});

test('append and mode', async () => {
  await writeEach({ file, mode: 0o600 }, 'one');
  await writeEach({ file, append: true }, 'two');
  expect([contents(), statSync(file).mode & 0o777]).toEqual([['one\ntwo\n'], 0o600]);
  await writeEach({ file, append: false }, 'three');
  expect(contents()).toEqual(['three\n']);
});

test.each([6, '0.006KB'])('rotate.size of %s, with keep and gzip', async (size) => {
  await writeEach({ file, rotate: { size, keep: 1, gzip: true } }, 'one', 'two', 'six');
  expect(contents()).toEqual(['gzip two\n', 'six\n']);
});

test.each(['hour', 'day'] as const)('rotate.every %s', async (every) => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const logger = loggerTo({ file, rotate: { every } });
  logger.info('one');
  await logger.flush();
  vi.setSystemTime(Date.now() + (every === 'hour' ? 1 : 24) * 3_600_000);
  logger.info('two');
  await logger.close();
  expect(contents()).toEqual(['one\n', 'two\n']);
});

test.each(['14d', 3_600_000])('rotate.maxAge of %s', async (maxAge) => {
  const old = join(folder, 'app.2020-01-01T00-00-00-000Z.log');
  writeFileSync(old, 'old\n');
  utimesSync(old, new Date('2020-01-01'), new Date('2020-01-01'));
  await writeEach({ file, rotate: { size: '10MB', maxAge } }, 'new');
  expect(contents()).toEqual(['new\n']);
});

test('reopen', async () => {
  const logger = loggerTo({ file });
  logger.info('one');
  await logger.flush();
  renameSync(file, join(folder, 'app.1.log'));
  logger.reopen();
  logger.info('two');
  await logger.close();
  expect(contents()).toEqual(['one\n', 'two\n']);
});
