import { noteError } from '@logjam/core';
import { expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { serve } from '../support/serve.ts';

test.each(frameworks)(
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

test('outside a logged request it does nothing', () => {
  expect(() => noteError(undefined, new Error('lost'))).not.toThrow();
});
