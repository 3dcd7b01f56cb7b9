import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { bundleProgram } from '../support/bundle.ts';
import { recipe } from '../support/recipes.js';

/** Runs a recipe and then `use`, in a process of its own, and gives the lines of its stdout. */
async function run(heading, use, env = {}) {
  const program = await bundleProgram(`${recipe(heading).replaceAll("'logjam/", "'@logjam/")}
    import { once } from 'node:events';
    import { createServer } from 'node:http';

    async function visit(server, ...calls) {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      for (const [path, init] of calls)
        await (await fetch('http://127.0.0.1:' + server.address().port + path, init)).text();
      server.close();
    }
    const post = (body, headers) => ({
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    ${use}`);
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [program], { env });
  expect(stderr).toBe('');
  return stdout.split(/(?<=\n)/);
}

const parse = (lines) => lines.map((line) => JSON.parse(line));

test('Docker: a record with a full body fits in a line, and probes leave none', async () => {
  const lines = await run(
    'Docker and Kubernetes',
    `visit(createServer(app), ['/healthz'], ['/readyz'], ['/orders', post({ note: 'é '.repeat(9000) })]);`,
  );
  expect(parse(lines)).toMatchObject([{ uri: '/orders' }, { uri: '/orders', status: 404 }]);
  expect(Buffer.byteLength(lines[0])).toBeGreaterThan(8192);
  expect(Buffer.byteLength(lines[0])).toBeLessThanOrEqual(16_384);
});

test('Lambda: both records are out before the process is frozen', async () => {
  const id = 'Root=1-67891233-abcdef012345678912345678';
  const event = {
    httpMethod: 'POST',
    path: '/orders',
    headers: { 'content-type': 'application/json', 'x-amzn-trace-id': id },
    body: '{"item":"tea","password":"hunter2"}',
    requestContext: { identity: { sourceIp: '203.0.113.9' } },
  };
  const lines = await run(
    'AWS Lambda',
    // With the listeners gone, nothing can be written on the way out.
    `handler(${JSON.stringify(event)}, {}).then(() => process.removeAllListeners('exit').exit());`,
    { AWS_LAMBDA_FUNCTION_NAME: 'shop' },
  );
  expect(parse(lines)).toMatchObject([
    { id, request_body: { item: 'tea', password: '[REDACTED]' } },
    { id, status: 201, route: '/orders' },
  ]);
});

test('Cloud Functions: a record has a severity and a request', async () => {
  const id = '105445aa7843bc8bf206b12000100000/1;o=1';
  const lines = await run(
    'Cloud Run and Cloud Functions',
    `import { getTestServer } from '@google-cloud/functions-framework/testing';
    visit(getTestServer('shop'), ['/orders', post({ item: 'tea' }, { 'x-cloud-trace-context': '${id}' })]);`,
    { K_SERVICE: 'shop', GOOGLE_CLOUD_PROJECT: 'acme' },
  );
  expect(parse(lines)).toMatchObject([
    { severity: 'INFO', id, request_body: '{"item":"tea"}' },
    { severity: 'INFO', id, httpRequest: { requestMethod: 'POST', status: 201 } },
  ]);
});

test('Datadog: a 500 is an error of the service', async () => {
  const lines = await run(
    'Datadog',
    `visit(createServer(app.use((_req, res) => res.sendStatus(500))), ['/orders']);`,
  );
  expect(parse(lines)[1]).toMatchObject({
    status: 'error',
    service: 'shop',
    http: { status_code: 500 },
  });
});
