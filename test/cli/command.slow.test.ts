import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createLogger } from '@logjam/core';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { line, request, response, run } from '../../packages/cli/src/run.test-helper.ts';
import { FLAGS } from '../../packages/cli/src/usage/options.ts';
import { scratchFolder } from '../support/bundle.ts';
import { until } from '../support/waiting.ts';
import { root, useCommand } from './command.ts';

const { start, logjam } = useCommand();
const asLog = (...lines) => lines.map((one) => `${one}\n`).join('');
const JSON_LINES = ['--format', 'json'];

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return cwd;
}

test("the version is the packages', and the help and the manual have every flag", async () => {
  const { out } = await logjam(['--version']);
  for (const path of ['package.json', 'packages/cli/package.json'])
    expect(out).toBe(`${JSON.parse(readFileSync(join(root, path), 'utf8')).version}\n`);
  const pages = [['-h'], ['stats', '--help'], ['audit', '--help']].map((args) => logjam(args));
  const help = (await Promise.all(pages)).map((page) => page.out).join('');
  const manual = readFileSync(join(root, 'docs/cli.md'), 'utf8');
  expect(help).toContain('Examples:');
  for (const text of [help, manual])
    expect(Object.keys(FLAGS).filter((flag) => !text.includes(`--${flag}`))).toEqual([]);
});

test.each([
  ['--stauts 5xx', 'Did you mean --status?'],
  ['-status=5xx', 'Did you mean --status?'],
  ['--status', '--status needs a value'],
  ['--grep --follow', '--grep needs a value'],
  ['--status 5', '--status takes a status'],
  ['--slow 500', '--slow takes a time'],
  ['--since yesterday', '--since takes a time ago'],
  ['--level eror', 'Did you mean "error"?'],
  ['--format prety', 'Did you mean "pretty"?'],
  ['--json', 'Did you mean --format json?'],
  ['stats -f', '--follow is for the view'],
  ['--unfinished=no', 'takes no value'],
  ['-f --unfinished', 'does not go with --follow'],
  ['--max-line big', '--max-line must be'],
  ['audit --accept-file no/such', 'cannot read no/such'],
])('%s is refused', (args, message) => {
  expect(() => run(args.split(' '), [])).toThrow(message);
});

test.each([
  ['--stauts', 'unknown flag --stauts. Did you mean --status? See logjam --help.'],
  ['stat', 'cannot read stat: no such file or directory. Did you mean logjam stats?'],
  ['logs', 'cannot read logs: no such file or directory.'],
  ['har app.log .', 'cannot read .: it is a folder.'],
])('%s exits with 2 and prints nothing else', async (args, message) => {
  const cwd = folderWith({ 'app.log': asLog(response('a')) });
  expect(await logjam(args.split(' '), { cwd })).toEqual({
    out: '',
    err: `logjam: ${message}\n`,
    code: 2,
  });
});

test('an exchange that spans rotated files and standard input is whole', async () => {
  const lines = [request('a'), line('one', { id: 'a' }), line('two', { id: 'a' }), response('a')];
  const files = {
    'app.log': asLog(lines[2]),
    'app.log.1': lines[1],
    'app.log.2.gz': gzipSync(lines[0]),
  };
  const args = [...Object.keys(files), '-', '--status', '200', ...JSON_LINES];
  const result = await logjam(args, { cwd: folderWith(files), input: gzipSync(lines[3]) });
  expect(result).toEqual({ out: asLog(...lines), err: '', code: 0 });
});

test('a damaged file costs only its rest, and exits with 2', async () => {
  const log = asLog(response('a'));
  const cwd = folderWith({ 'a.gz': gzipSync(log).subarray(0, -4), 'b.log': log });
  const { out, err, code } = await logjam(['stats', '--json', 'a.gz', 'b.log'], { cwd });
  expect([JSON.parse(out)[0].count, code]).toEqual([2, 2]);
  expect(err).toMatch(/^logjam: cannot read all of a.gz: its gzip data is damaged/);
});

test('other lines pass through the plain view, and are counted elsewhere', async () => {
  const input = asLog('Listening\ton 80', response('a'), '', 'x'.repeat(2000), '{"level":"in');
  const [plain, selected] = await Promise.all(
    [[], ['--id', 'a']].map((args) => logjam([...args, '--max-line', '1KB'], { input })),
  );
  expect(plain.out).toBe(`Listening\ton 80\n${selected.out}\n{"level":"in\n`);
  expect(plain.err).toMatch(/^logjam: skipped 1 line of more than 1,024 bytes[^\n]*\n$/);
  expect(selected.err).toContain('skipped 2 lines that are no records');
});

test('a closed pipe ends it quietly', async () => {
  const { child, ended } = start([]);
  child.stdout.destroy();
  child.stdin.write(asLog(response('a')));
  expect(await ended).toMatchObject({ err: '', code: 0 });
});

test('colour and progress are for a terminal, and NO_COLOR has the last word', async () => {
  const cwd = folderWith({
    'app.log': asLog(response('a', { response_body: 'x'.repeat(2.2e6) })),
    'terminal.cjs': 'process.stdout.isTTY = process.stderr.isTTY = true;',
  });
  const node = ['--require', './terminal.cjs'];
  const runs = [{}, { node }, { node, env: { NO_COLOR: '1', FORCE_COLOR: '1' } }];
  const [piped, terminal, plain] = await Promise.all(
    runs.map((one) =>
      logjam(['stats', 'app.log'], { cwd, ...one, env: { TERM: 'xterm', ...one.env } }),
    ),
  );
  expect([piped, terminal, plain].map(({ out }) => out.includes('\x1b'))).toEqual([
    false,
    true,
    false,
  ]);
  expect(piped.err).toBe('');
  expect(terminal.err).toMatch(/read \d+% of 2 MB\r.\[K$/);
});

test('a line far larger than the heap is skipped', async () => {
  const input = Buffer.concat([Buffer.alloc(1e8, 'x'), Buffer.from(`\n${response('a')}`)]);
  const { out, err } = await logjam(JSON_LINES, { input, node: ['--max-old-space-size=32'] });
  expect(out).toBe(asLog(response('a')));
  expect(err).toContain('skipped 1 line of more than 4,194,304 bytes');
});

describe('--follow', () => {
  test('goes through a half line, a rename and a truncation', async () => {
    const lines = ['one', 'two', 'three', 'four', 'five'].map((msg) => `${line(msg)}\n`);
    const path = join(folderWith({ 'app.log': lines[0] + lines[1].slice(0, 9) }), 'app.log');
    const { printed } = start(['-f', path, ...JSON_LINES]);
    const shows = (count) => until(() => expect(printed.out).toBe(lines.slice(0, count).join('')));
    await shows(1);
    appendFileSync(path, lines[1].slice(9));
    await shows(2);
    renameSync(path, `${path}.1`);
    writeFileSync(path, '');
    appendFileSync(`${path}.1`, lines[2]);
    await shows(3);
    appendFileSync(path, lines[3]);
    await shows(4);
    writeFileSync(path, lines[4]);
    await shows(5);
    expect(printed.err).toBe('');
  });

  test.each([false, true])(
    "loses nothing in a burst of logjam's rotations, gzip: %s",
    async (gzip) => {
      const file = join(scratchFolder(), 'app.log');
      const logger = createLogger({ outputs: [{ to: { file, rotate: { size: 1000, gzip } } }] });
      logger.info('0');
      await logger.flush();
      const { printed } = start(['-f', file, '--format', '{msg}']);
      await until(() => expect(printed.out).toBe('0\n'));
      const numbers = Array.from({ length: 100 }, (_, number) => `${number}`);
      for (const number of numbers.slice(1)) logger.info(number);
      await logger.close();
      await until(() => expect(printed.out).toBe(asLog(...numbers)));
    },
  );
});

test('no entry point of the library reaches the command', async () => {
  const inputsOf = async (...entries) => {
    const entryPoints = entries.map((entry) => join(root, 'packages', entry));
    const external = ['@nestjs/*', '@opentelemetry/*'];
    const options = {
      bundle: true,
      write: false,
      metafile: true,
      platform: 'node',
      outdir: 'none',
    };
    const { metafile } = await build({ ...options, entryPoints, external, logLevel: 'silent' });
    return Object.keys(metafile.inputs).filter((path) => /cli\/src|src\/command/.test(path));
  };
  const library = ['core', 'express', 'fastify', 'koa', 'nest'].map(
    (name) => `${name}/src/index.ts`,
  );
  expect(await inputsOf('cli/src/bin.ts')).not.toEqual([]);
  expect(await inputsOf(...library, 'core/src/testing.ts', 'core/src/adapter.ts')).toEqual([]);
});

test('the audit does not pass a log in another format', async () => {
  const cwd = folderWith({ 'app.log': 'level=info msg=hello\n' });
  const { err, code } = await logjam(['audit', 'app.log'], { cwd });
  expect(err).toContain("checked nothing. Write the log with format: 'json'.");
  expect(code).toBe(2);
});
