import { addFields, Json, log } from '@logjam/core';
import { expect, test } from 'vitest';
import { nodeFrameworks } from '../support/frameworks.ts';
import { parseBodies } from '../support/middleware.ts';
import { json, serve } from '../support/serve.ts';

const rules = [
  ['$.user', 'truncate', 500],
  ['$.user.name', 'mask'],
  ['$..name', 'prune'],
];

test.each(nodeFrameworks)(
  '$name: an object that is logged again and again is unchanged',
  async (framework) => {
    const original = { user: { name: 'Ada', password: 'hunter2' } };
    const seen = [];
    const app = await serve(framework, {
      options: { filters: [['application/json', Json, rules]] },
      before: framework.family === 'fastify' ? undefined : parseBodies,
      parse: framework.family === 'fastify',
      routes: {
        'POST /'({ body }) {
          seen.push(body);
          addFields(body);
          log.info('twice', body);
          log.info('twice', body);
          return body;
        },
      },
    });
    const { body } = await app.send('/', json(original));
    const { request, response } = await app.exchange();

    expect([JSON.parse(body), seen]).toEqual([original, [original]]);
    const shown = { user: { password: '[REDACTED]' } };
    expect(app.records('twice')).toMatchObject([shown, shown]);
    expect(JSON.stringify([request.request_body, response.response_body])).not.toMatch(
      /Ada|hunter2/,
    );
  },
);
