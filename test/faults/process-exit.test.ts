import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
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
