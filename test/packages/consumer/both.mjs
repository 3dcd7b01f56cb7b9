// A process that imports and requires each entry point must get the very same things.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const core = require('@logjam/core');
const ADAPTERS = [
  '@logjam/express',
  '@logjam/fastify',
  '@logjam/koa',
  '@logjam/nest',
  '@logjam/hono',
  '@logjam/next',
];

for (const name of ['@logjam/core', '@logjam/core/testing', ...ADAPTERS]) {
  const imported = await import(name);
  const required = require(name);
  assert.deepEqual(Object.keys(imported), Object.keys(required).sort());
  for (const key of Object.keys(required)) assert.equal(imported[key], required[key], key);
  if (ADAPTERS.includes(name))
    for (const key of Object.keys(core)) assert.equal(required[key], core[key], key);
}

// The source is strict, as all ES modules are. A function that is not has its own `caller`.
assert.equal(Object.hasOwn(core.withLogjam, 'caller'), false);

const { createRecordingLogger, expectLogged } = require('@logjam/core/testing');
const { log } = await import('@logjam/koa');
const recorder = createRecordingLogger();
core.configure({ outputs: [recorder.output] });
core.withContext({ job: 7 }, () => log.info('started', { pin: 1234 }));
expectLogged(recorder, { job: 7, pin: '[REDACTED]' });
console.log('logged and redacted');
