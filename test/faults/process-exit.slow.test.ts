import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { parseLines } from '../logger/program.ts';
import { bundleProgram } from '../support/bundle.ts';
import { frameworks } from '../support/frameworks.ts';

const program = `
  import { log } from '@logjam/core';
  import { frameworks } from './support/frameworks.ts';

  function exit() {
    log.info('last words');
    process.exit();
  }
  frameworks[process.argv[2]].build({ options: {}, routes: { 'GET /': exit } }).then(({ server }) => {
    server.listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port));
  });
`;

test('a line that is logged just before process.exit() is written, on every framework', async () => {
  const file = await bundleProgram(program);
  for (const [index, { name }] of frameworks.entries()) {
    const child = spawn(process.execPath, [file, index], { env: {} });
    const lines = (await text(child.stdout)).trim().split('\n');
    const [request, last] = lines.map((line) => JSON.parse(line));
    expect([request, last], name).toMatchObject([
      { msg: 'REQUEST' },
      { msg: 'last words', id: request.id },
    ]);
  }
});

test.each([
  ['process.exit()', 'process.exit()'],
  ['an uncaught exception', "process.nextTick(() => { throw new Error('end'); })"],
])('the records that are still drafts at %s are written', async (_, ending) => {
  const file = await bundleProgram(`
    import { createServer } from 'node:http';
    import { withLogjam } from '@logjam/core';

    const handler = (req, res) => res.on('finish', () => ${ending}).end('bye');
    const server = createServer(withLogjam(handler)).listen(0, '127.0.0.1', () => {
      fetch('http://127.0.0.1:' + server.address().port);
    });
  `);
  const child = spawn(process.execPath, [file], { env: {} });
  const lines = (await text(child.stdout)).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { msg: 'REQUEST' },
    { msg: 'RESPONSE', response_body: 'bye' },
  ]);
});

describe('a request that is open when the process ends', () => {
  const program = `
    import { Json, log } from '@logjam/core';
    import { frameworks } from './support/frameworks.ts';

    const [framework, ending, options] = process.argv.slice(2);
    const ENDINGS = {
      exit: () => process.exit(),
      throw: () => { throw new Error('in a timer'); },
      handled() {
        process.on('uncaughtException', () => log.flush().then(() => process.kill(process.pid)));
        throw new Error('in a timer');
      },
      reject: () => Promise.reject(new Error('in a timer')),
    };
    function handler({ body }) {
      log.debug('held ' + body.password);
      return new Promise(() => setTimeout(ENDINGS[ending]));
    }
    const logjam = { redact: { keys: ['ward'] }, filters: [['application/json', Json, [['$.scan', 'redact']]]] };
    const routes = { 'POST /scans': { logjam, handler }, 'POST /other': handler };
    frameworks[framework].build({ options: JSON.parse(options), routes }).then(({ server }) =>
      server.listen(0, '127.0.0.1', () =>
        fetch('http://127.0.0.1:' + server.address().port + '/other?ward=7', {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: '{"scan":1,"password":"hunter22"}',
        }),
      ),
    );
  `;

  async function run(file, family, ending, options) {
    const index = frameworks.findIndex((framework) => framework.family === family);
    const child = spawn(process.execPath, [file, index, ending, JSON.stringify(options)], {
      env: {},
    });
    const [stdout, stderr, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'exit'),
    ]);
    expect([code, stderr.includes('Error: in a timer')]).toEqual(
      { exit: [0, false], handled: [null, false] }[ending] ?? [1, true],
    );
    return parseLines(stdout);
  }

  test('leaves its REQUEST by the strictest rules, and its held lines', async () => {
    const file = await bundleProgram(program);
    const strict = {
      msg: 'REQUEST',
      uri: '/other?ward=[REDACTED]',
      request_body: { scan: '[REDACTED]' },
    };
    const held = { msg: 'held [REDACTED]', held: true };
    const hold = 'debug';

    expect(await run(file, 'express', 'exit', {})).toMatchObject([strict]);
    expect(await run(file, 'koa', 'throw', { hold })).toMatchObject([strict, held]);
    expect(await run(file, 'express', 'handled', { hold })).toMatchObject([strict, held]);
    expect(await run(file, 'express', 'reject', { hold, request: false })).toMatchObject([held]);
    expect(await run(file, 'fastify', 'throw', { hold, sample: 0 })).toMatchObject([
      { msg: 'REQUEST', uri: '/other?ward=7' },
      held,
    ]);
    expect(await run(file, 'fastify', 'exit', { sample: 0 })).toEqual([]);
  });
});
