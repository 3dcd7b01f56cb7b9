import { configure, noteError, withContext } from '@logjam/core';
import { createRecordingLogger } from '@logjam/core/testing';
import { expect, onTestFinished, test } from 'vitest';
import { everyTransport, familyOf } from '../../support/frameworks.ts';
import { GET, serve } from '../../support/serve.ts';

test.each(everyTransport)(
  '$name: an error that the app catches and notes counts as thrown',
  async (framework) => {
    const app = await serve(framework, {
      options: { sample: 0 },
      routes: {
        'GET /': ({ native, send }) => {
          noteError(
            native.ctx ?? native.request ?? native.req,
            new RangeError('token=abc was refused'),
          );
          return send('cached');
        },
      },
    });
    await app.http.get('/').expect(200, 'cached');
    const { response } = await app.exchange();
    expect(response.error).toMatchObject({
      type: 'RangeError',
      message: expect.stringContaining('token=[REDACTED]'),
    });
  },
);

test.each(everyTransport)(
  '$name: with no request named, it is the current one',
  async (framework) => {
    const handler = () =>
      withContext({ step: 'resolve' }, () => noteError(new Error('A resolver crashed')));
    const app = await serve(framework, { routes: { 'GET /': handler } });
    await app.send('/', GET);
    expect((await app.exchange()).response).toMatchObject({
      level: 'warn',
      status: 200,
      error: { message: 'A resolver crashed' },
    });
  },
);

test('outside a request, the error gets a record of its own', () => {
  const recorder = createRecordingLogger();
  configure({ outputs: [recorder.output] });
  onTestFinished(() => configure({ outputs: undefined }));
  noteError(new Error('alone'));
  noteError(undefined, new Error('with no request'));
  [new Error('from a list')].forEach(noteError);
  expect(recorder.records).toMatchObject(
    ['alone', 'with no request', 'from a list'].map((message) => ({
      level: 'error',
      error: { message },
    })),
  );
});

const hijackAndThrow = (reply) => {
  reply.hijack().raw.end('mine');
  throw new RangeError('After the hijack');
};

test.each([
  ['throws', (_request, reply) => hijackAndThrow(reply)],
  ['rejects', async (_request, reply) => hijackAndThrow(reply)],
])('Fastify: a handler that %s after reply.hijack() is logged', async (_, handler) => {
  const app = await serve(familyOf('fastify')[0], { last: (app) => app.get('/', handler) });
  expect(String((await app.send('/', GET)).body)).toBe('mine');
  await app.exchange();
  expect(app.records().filter(({ error }) => error)).toMatchObject([
    { error: { message: 'After the hijack' } },
  ]);
});
