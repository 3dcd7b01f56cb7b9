import { describe, expect, test } from 'vitest';
import { frameworks, RAW } from '../../support/frameworks.ts';
import { GET, serve } from '../../support/serve.ts';

describe.each(frameworks)('$name', (framework) => {
  test.each([
    ['an object', [{ 'Content-Type': 'application/json' }]],
    ['an object after a phrase', ['Fine', { 'CONTENT-TYPE': 'application/json' }]],
    ['a flat array', [['Content-Type', 'application/json']]],
    ['pairs', [[['Content-Type', 'application/json']]]],
  ])('the content type is seen in %s', async (_, args) => {
    const given = structuredClone(args);
    const app = await serve(framework, {
      before: (app) => app.disable?.('x-powered-by'),
      options: { response: { fields: ['id', 'response_body', 'response_headers'] } },
      routes: { 'GET /': ({ res }) => res.writeHead(200, ...given).end('{"n":1}') && RAW },
    });
    const { headers } = await app.send('/', GET);
    const { response } = await app.exchange();
    const expected = { 'content-type': 'application/json', 'x-request-id': response.id };
    expect(headers).toMatchObject(expected);
    expect(response).toMatchObject({ response_body: { n: 1 }, response_headers: expected });
    expect(given).toEqual(args);
  });
});
