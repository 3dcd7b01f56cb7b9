// From Node 24 on, logjam watches every request to an app but the first from its arrival.
import { describe, expect, test } from 'vitest';
import { familyOf } from '../../support/frameworks.ts';
import { GET, serve, step } from '../../support/serve.ts';

const echoParams = (req, res) => res.json({ ...req }.params);

async function sendTwice(app, path) {
  const answers = [await app.send(path, GET), await app.send(path, GET)];
  await app.waitFor('RESPONSE', 2);
  expect(app.failures).toEqual([]);
  return answers.map(({ body }) => JSON.parse(body));
}

const twice = (value) => [value, value];
const logged = (app) => app.records('RESPONSE').map(({ route, uri }) => ({ route, uri }));

describe.each(familyOf('express'))('$name', (framework) => {
  /** Only `req.params` tells of a router that is called by hand. */
  function last(app, { lib }) {
    const router = lib.Router().get('/b/:token', echoParams);
    app.use('/a/:org', (req, res, next) => router(req, res, next));
  }
  const expected = { route: '/a/:org/b/:token', uri: '/a/acme/b/[REDACTED]' };

  test('a later request is followed as the first is', async () => {
    const app = await serve(framework, { last });
    expect(await sendTwice(app, '/a/acme/b/plain')).toEqual(twice({ token: 'plain' }));
    expect(logged(app)).toEqual(twice(expected));
  });

  test('from Node 24 on, a later request has its accessor before any middleware', async () => {
    const isWatched = [];
    const before = step((req) =>
      isWatched.push('set' in Object.getOwnPropertyDescriptor(req, 'params')),
    );
    await sendTwice(await serve(framework, { before, last }), '/a/acme/b/plain');
    expect(isWatched).toEqual([false, Number.parseInt(process.versions.v8, 10) >= 13]);
  });

  test('a middleware in front may define `req.params` anew', async () => {
    const before = step((req) =>
      Object.defineProperty(req, 'params', { value: {}, writable: true }),
    );
    const app = await serve(framework, { before, last });
    await sendTwice(app, '/a/acme/b/plain');
    expect(logged(app)).toEqual(twice(expected));
  });

  test('a parameter is hidden in the URL that was sent, when its route matched another', async () => {
    const after = step((req) => {
      req.url = '/a/other';
    });
    const last = (app) => app.get('/a/:token', echoParams);
    const app = await serve(framework, { after, last, options: { request: false } });
    expect(await sendTwice(app, '/a/plain')).toEqual(twice({ token: 'other' }));
    expect(logged(app)).toEqual(twice({ route: '/a/:token', uri: '/a/[REDACTED]' }));
  });
});
