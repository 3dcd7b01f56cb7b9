import { defaultResponseFields, NotFoundError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { GET, serve } from '../support/serve.ts';

const TARGET = '/reset?next=home&token=S3CRET';
const options = {
  response: {
    fields: [...defaultResponseFields, 'query', 'referer', 'request_headers', 'response_headers'],
  },
};

describe.each(frameworks)('$name', (framework) => {
  test.each([
    ["the framework's 404 page", undefined],
    [
      'a redirect',
      ({ req, send }) => send(`See ${req.url}`, { status: 302, headers: { location: req.url } }),
    ],
    [
      'a page that links to it',
      ({ req, send }) => send(`<a href="${req.url.replace('&', '&amp;')}">Retry</a>`),
    ],
    [
      'a domain error that quotes it',
      ({ req }) => Promise.reject(new NotFoundError(`No ${req.url}`)),
    ],
    [
      'another error that quotes it',
      ({ req }) => Promise.reject(new Error(`Cannot serve ${req.url}`)),
    ],
  ])('a token in the URL is nowhere, with %s', async (_, handler) => {
    const app = await serve(framework, { options, routes: handler && { 'GET /reset': handler } });
    await app.send(TARGET, { ...GET, headers: { referer: `https://shop.test${TARGET}` } });
    expect((await app.exchange()).response).toMatchObject({
      uri: '/reset?next=home&token=[REDACTED]',
      referer: 'https://shop.test/reset?next=home&token=[REDACTED]',
      response_body: expect.anything(),
    });
    expect(app.text()).not.toContain('S3CRET');
  });
});
