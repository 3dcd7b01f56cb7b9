import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import {
  ClientError,
  DomainError,
  findCause,
  isTransient,
  NotFoundError,
} from '../../packages/core/src/errors/index.ts';
import { serializeError } from '../../packages/core/src/errors/logged/serialize.ts';
import { RequestLog } from '../../packages/core/src/logger/context/request-log.ts';
import { log } from '../../packages/core/src/logger/index.ts';
import { Redaction } from '../../packages/core/src/redact/redaction.ts';
import { defaultSecrets } from '../../packages/core/src/redact/secrets.ts';
import { scratchFolder } from '../support/bundle.ts';
import { answerAll, serialize } from './support.ts';

/** A second copy, minified so that every class is renamed. */
async function bundleCopy() {
  const entry = fileURLToPath(new URL('../../packages/core/src/index.ts', import.meta.url));
  const outfile = join(scratchFolder(), 'copy.cjs');
  await build({ entryPoints: [entry], bundle: true, minify: true, platform: 'node', outfile });
  return outfile;
}

const loadCopy = async () => createRequire(import.meta.url)(await bundleCopy());

test('the built-in classes keep their names under a minifier', async () => {
  const classes = Object.entries(await loadCopy()).filter(([name]) => /^[A-Z].*Error$/.test(name));
  expect(classes).toHaveLength(10);
  for (const [name, ErrorClass] of classes) {
    expect(new ErrorClass('x').stack.split('\n')[0]).toBe(`${name}: x`);
  }
});

test("two copies know each other's errors", async () => {
  const copy = await loadCopy();
  class Theirs extends copy.NotFoundError {}
  class Ours extends NotFoundError {}
  const error = new Theirs({ shoe: [42] });

  expect(copy.NotFoundError).not.toBe(NotFoundError);
  const classes = [NotFoundError, ClientError, DomainError, Theirs, Ours, copy.ConflictError];
  expect(classes.map((each) => error instanceof each)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(new Ours()).toBeInstanceOf(copy.NotFoundError);
  expect(findCause(new Error('x', { cause: error }), NotFoundError)).toBe(error);
  expect(answerAll(error, { answer: 'domain' }).problem.details).toEqual({ shoe: [42] });
  expect(
    serializeError(error, new Redaction(defaultSecrets.extend({ keys: ['shoe'] }))).message,
  ).toBe('shoe="[REDACTED]"');
});

test("one copy's toProblem sees the request that the other is serving", async () => {
  const copy = await loadCopy();
  const request = new RequestLog(log, { id: 'r1' }, undefined);
  expect(request.run(copy.toProblem, new NotFoundError())).toMatchObject({
    status: 404,
    request_id: 'r1',
  });
});

test('an error that ends a worker thread keeps its type, cause and transience', async () => {
  const program = `
    const { UnavailableError } = require(${JSON.stringify(await bundleCopy())});
    throw new UnavailableError('down', { code: 'DB', cause: new Error('password=hunter2') });`;
  const [error] = await once(new Worker(program, { eval: true }), 'error');
  expect(serialize(error)).toMatchObject({
    type: 'UnavailableError',
    stack: expect.stringContaining('[worker eval]'),
    code: 'DB',
    status: 503,
    cause: { message: 'password=[REDACTED]' },
  });
  expect(isTransient(error)).toBe(true);
});

test('an error posted by a worker thread keeps its stack and cause', async () => {
  const program = `require('node:worker_threads').parentPort.postMessage(
    new RangeError('outer', { cause: new TypeError('inner') }))`;
  const [error] = await once(new Worker(program, { eval: true }), 'message');
  expect(serialize(error)).toMatchObject({
    type: 'RangeError',
    stack: expect.stringContaining('[worker eval]'),
    cause: { type: 'TypeError', message: 'inner' },
  });
});
