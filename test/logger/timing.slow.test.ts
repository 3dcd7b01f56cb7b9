import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/bundle.ts';
import { parseLines, run, start, upTo } from './program.ts';

const messages = (lines) => parseLines(lines).map(({ msg }) => msg);
const DIE = `process.kill(process.pid, 'SIGKILL');`;

/** A program that sends itself one request, and runs `handler` for it. */
const serving = (handler, options = '{}') => `
  import { createServer, get } from 'node:http';
  import { withLogjam } from '@logjam/core';
  const server = createServer(withLogjam((req, res) => { ${handler} }, ${options}));
  server.listen(0, '127.0.0.1', () => get({ host: '127.0.0.1', port: server.address().port }));`;

describe('a process that is killed', () => {
  test('in an endless loop has written its error, and what waited before it', async () => {
    const { child } = await start(
      serving(`log.info('a'); log.error('x'); process.stderr.write('looping'); for (;;);`),
    );
    const stdout = text(child.stdout);
    await once(child.stderr, 'data');
    child.kill('SIGKILL');
    expect(messages(await stdout)).toEqual(['REQUEST', 'a', 'x']);
  });

  test('by a hook that logs and raises SIGTERM again has written that line', async () => {
    const hook = `process.once('SIGTERM', () => { log.info('closing'); process.kill(process.pid, 'SIGTERM'); });`;
    const { child } = await start(hook + serving(`process.stderr.write('busy');`));
    const stdout = text(child.stdout);
    await once(child.stderr, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
    expect(messages(await stdout)).toEqual(['REQUEST', 'closing']);
  });

  test('has written what waited in other outputs and loggers than those of the error', async () => {
    const file = join(scratchFolder(), 'app.log');
    const setUp = `configure({ outputs: [{ to: { file: '${file}' } }] });`;
    const { stdout } = await run(setUp + serving(`createLogger().error('x'); ${DIE}`));
    expect([messages(readFileSync(file, 'utf8')), messages(stdout)]).toEqual([['REQUEST'], ['x']]);
  });
});

test.each([
  ['as JSON', '', '{}'],
  ['without a context', '', '{ context: false }'],
  ['field by field', `configure({ fields: { a: 1 } });`, '{ context: false }'],
  [
    'under `sync: false` on Lambda',
    `process.env.AWS_LAMBDA_FUNCTION_NAME = 'f'; configure({ sync: false });`,
    '{}',
  ],
])('the lines of a request wait for the end of the turn, %s', async (_, setUp, options) => {
  const handler = `res.end(); res.on('finish', () => process.nextTick(() => { ${DIE} }));`;
  const { stdout } = await run(`${setUp} log.info('up'); ${serving(handler, options)}`);
  expect(messages(stdout)).toEqual(['up']);
});

describe('sync', () => {
  const program = serving(`log.info('a'); ${DIE}`);
  const untilThereIs = (file) => `until [ -e ${file} ]; do sleep 0.05; done`;

  test.each([
    'AWS_LAMBDA_FUNCTION_NAME',
    'K_SERVICE',
    'FUNCTION_TARGET',
    'FUNCTIONS_WORKER_RUNTIME',
    'VERCEL',
    'NETLIFY',
  ])('is on where %s is set', async (name) => {
    const { stdout } = await run(program, { env: { [name]: '1' } });
    expect(messages(stdout)).toEqual(['REQUEST', 'a']);
  });

  test("is an output's own choice, or else its logger's", async () => {
    const outputs = `[{ to: 'stdout' }, { to: 'stderr', sync: false }]`;
    const { stdout, stderr } = await run(
      `configure({ sync: true, outputs: ${outputs} }); ${program}`,
    );
    expect([messages(stdout), messages(stderr)]).toEqual([['REQUEST', 'a'], []]);
  });

  test.each([
    ['stdout', `'stdout'`, '"$@" | { LATE; cat; }'],
    ['stderr', `'stderr'`, '"$@" 2>&1 | { LATE; cat; }'],
    // The shell opens the reading end first, as logjam refuses a FIFO that has none.
    ['a FIFO', `{ file: '/dev/fd/3' }`, 'mkfifo fifo; { LATE; cat; } <fifo & exec "$@" 3>fifo'],
  ])('waits for %s while that is full', async (_, to, shell) => {
    const folder = scratchFolder();
    const { stdout } = await run(
      `import fs from 'node:fs';
      // Nothing reads until the program has had to wait, or is about to die.
      const { wait } = Atomics;
      Atomics.wait = (...args) => (fs.writeFileSync('go', ''), wait(...args));
      // The clock stands still, so the reader is in time however busy the machine is.
      performance.now = () => 0;
      configure({ sync: true, outputs: [{ to: ${to} }] });
      for (let n = 0; n < 200; n++) log.info('x '.repeat(n % 50 ? 500 : 50_000), { n });
      fs.writeFileSync('go', '');
      ${DIE}`,
      { shell: `cd '${folder}'; ${shell.replace('LATE', untilThereIs('go'))}` },
    );
    expect(stdout.match(/(?<="n":)\d+(?=}\n)/g).map(Number)).toEqual(upTo(200));
  });

  test('waits once for a pipe that is not read, and again after it has been', async () => {
    const reader = `${untilThereIs('go')}; head -c 200000; touch read; ${untilThereIs('done')}; cat`;
    const { stderr } = await run(
      `
      import fs from 'node:fs';
      // Each look at the clock finds it a second later.
      let now = 0, slept = 0;
      const { wait } = Atomics;
      performance.now = () => (now += 1000);
      Atomics.wait = (...args) => (slept++, wait(...args));
      configure({ sync: true });
      function callsThatWait() {
        let count = 0;
        for (let n = 0; n < 2000; n++) {
          const before = slept;
          log.info('x '.repeat(500));
          if (slept > before) count++;
        }
        return count;
      }
      console.error(callsThatWait());
      fs.writeFileSync('go', '');
      const watching = setInterval(() => {
        if (!fs.existsSync('read')) return;
        clearInterval(watching);
        console.error(callsThatWait());
        fs.writeFileSync('done', '');
        performance.now = () => 0;
      }, 10);`,
      { shell: `cd '${scratchFolder()}'; "$@" | { ${reader}; }` },
    );
    expect(stderr).toBe('1\n1\n');
  });
});

describe('a patched process.stdout.write', () => {
  const STAMP = `const write = process.stdout.write;
    process.stdout.write = (line, ...rest) => write.call(process.stdout, '>' + line, ...rest);`;

  test('gets each line in a call of its own, for as long as it is there', async () => {
    const { stdout } = await run(`
      configure({ format: '{msg}' });
      log.info('before');
      ${STAMP}
      ${serving(`log.info('é'); log.error('x'); process.stdout.write = write; log.error('after'); ${DIE}`)}`);
    expect(stdout).toBe('before\n>REQUEST\n>é\n>x\nafter\n');
  });

  test('loses nothing to a slow pipe', async () => {
    const { child } = await start(`${STAMP}
      configure({ format: '{n} {msg}' });
      for (let n = 0; n < 5000; n++) log.info('x'.repeat(200), { n });
      console.error('went on');
      log.flush().then(() => process.exit());`);
    await once(child.stderr, 'data');
    expect((await text(child.stdout)).match(/\d+/g).map(Number)).toEqual(upTo(5000));
  });

  test('that drops the callback does not hold up a flush', async () => {
    const { stderr } = await run(`
      process.stdout.write = () => true;
      log.info('a');
      log.flush().then(() => console.error('flushed'));
      setImmediate(() => process.exit());`);
    expect(stderr).toBe('flushed\n');
  });

  test('that logs what it is given does not get its own lines back', async () => {
    const { stdout, stderr } = await run(`
      process.stdout.write = (line) => { log.info(line.trim()); return true; };
      console.log('a'); console.log('b');`);
    expect([messages(stdout), stderr]).toEqual([['a', 'b'], '']);
  });

  test("on stderr gets the logger's own failures", async () => {
    const { stdout } = await run(`
      process.stderr.write = (line) => process.stdout.write(line);
      createLogger({ format: () => 7 }).info('a');`);
    expect(stdout).toMatch(/^logjam: could not format a record/);
  });
});
