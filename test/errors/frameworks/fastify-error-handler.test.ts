import { NotFoundError } from '@logjam/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { familyOf } from '../../support/frameworks.ts';
import { GET, serve, throwing } from '../../support/serve.ts';

const [fastify] = familyOf('fastify');

test.each(['before', 'after', 'last'])(
  "the app's handler, set %s, wins with no warning",
  async (place) => {
    const warn = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => warn.mockRestore());
    const app = await serve(fastify, {
      fastify: { allowErrorHandlerOverride: false },
      options: { errors: { answer: 'all' } },
      [place]: (app) =>
        app.setErrorHandler(async (error, _request, reply) =>
          reply.code(418).send({ mine: error.message }),
        ),
      routes: { 'GET /': throwing(new NotFoundError('No such order')) },
    });
    const { status, body } = await app.send('/', GET);
    expect([status, JSON.parse(body)]).toEqual([418, { mine: 'No such order' }]);
    expect((await app.exchange()).response).toMatchObject({
      status: 418,
      error: { type: 'NotFoundError' },
    });
    expect(warn).not.toHaveBeenCalled();
  },
);
