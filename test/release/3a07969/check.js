// This manual shows no commands to play, so uses.js says what to do with each sample.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { releases } from '../releases.js';
import { app, newFolder } from '../support/built.js';
import { uses } from './uses.js';

const { pages } = releases.find(({ folder }) => folder === import.meta.dirname);
const samples = pages.map(({ name, blocks }) => ({ name, code: blocks[0].content }));
cpSync(import.meta.dirname, app, { recursive: true });

/** An OpenTelemetry collector that keeps what it is sent. */
async function startCollector(context) {
  const received = [];
  const server = createServer(async (req, res) => {
    received.push(await text(req));
    res.end('{}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close());
  return { received, url: `http://127.0.0.1:${server.address().port}` };
}

function expectAll(output, expected) {
  for (const part of expected) {
    const isThere = typeof part === 'string' ? output.includes(part) : part.test(output);
    assert.ok(isThere, `${part} is not in:\n${output}`);
  }
}

test('every sample has a use', () => {
  assert.deepEqual(
    samples.map(({ name }) => name),
    Object.keys(uses),
  );
});

for (const { name, code } of samples) {
  test(`3a07969 ${name}`, async (context) => {
    const { names = [], shows, hides = [], stderr, sends } = uses[name];
    const cwd = newFolder();
    const program = transformSync(`${code}\nexport { ${names} };`, {
      loader: 'ts',
      target: 'es2022',
    });
    writeFileSync(join(cwd, 'sample.js'), program.code);
    writeFileSync(join(cwd, 'migrate'), '#!/bin/sh\necho migrated >&2\n', { mode: 0o755 });
    const collector = await startCollector(context);
    const env = { PARTNER_KEY: 'partner-0451', OTEL_EXPORTER_OTLP_ENDPOINT: collector.url };

    const output = await promisify(execFile)(process.execPath, ['../run-one.js', name], {
      cwd,
      env,
      timeout: 120_000,
      killSignal: 'SIGKILL',
    });
    expectAll(output.stdout, shows);
    for (const part of hides) assert.ok(!output.stdout.includes(part), `${part} is shown`);
    if (stderr) expectAll(output.stderr, stderr);
    else assert.equal(output.stderr, '');
    if (sends) expectAll(collector.received.join(), [sends]);
  });
}
