import { addFields, ConflictError, log, logOutgoing, noteError, pseudonym } from '@logjam/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { GET, json, serve, typed } from '../support/serve.ts';

const R = '[REDACTED]';
const key = 'a key for these tests alone';
const of = (value) => pseudonym(value, key);
const HEADERS = { request: { fields: ['uri', 'remote_ip', 'referer', 'request_headers'] } };

describe.each(everyTransport)('$name', (framework) => {
  async function logOf({ personal = { key }, options, ...spec }, path, request) {
    const app = await serve(framework, {
      loggerOptions: { redact: { personal } },
      options,
      ...spec,
    });
    await app.send(path, request);
    const records = await app.exchange();
    expect(app.failures).toEqual([]);
    return { ...records, ...app };
  }

  test('a person has one pseudonym in a URL, a body, a line, a field and an error', async () => {
    const handler = () => {
      log.info('mailing ada@example.com', { phone: '+44 (20) 7946-0732' });
      addFields({ who: 'ADA@example.com' });
      noteError(new Error('no number 442079460732 for <ada@example.com>'));
      return { contact: { tel: '+442079460732' } };
    };
    const { request, response, records } = await logOf(
      { routes: { 'POST /users/:id': handler } },
      '/users/ada%40example.com?msisdn=442079460732&list=weekly',
      json({ email: 'Ada@Example.com', order: 'ORD-1' }),
    );
    const [email, phone] = [of('ada@example.com'), of('+44 20 7946 0732')];
    expect(request.uri).toBe(`/users/${email}?msisdn=${phone}&list=weekly`);
    expect(request.request_body).toEqual({ email, order: 'ORD-1' });
    expect(records(`mailing ${email}`)).toMatchObject([{ phone }]);
    expect(response).toMatchObject({
      who: email,
      error: { message: `no number ${phone} for <${email}>` },
      response_body: { contact: { tel: phone } },
    });
  });

  test('the client gets its answer as the app wrote it, and no pseudonym', async () => {
    const taken = ({ body }) =>
      Promise.reject(new ConflictError(`${body.email} is taken, password=${body.password}`));
    const app = await serve(framework, {
      loggerOptions: { redact: { personal: { key } } },
      routes: { 'POST /': taken },
    });
    const { body } = await app.send('/', json({ email: 'ada@example.com', password: 'hunter2' }));
    expect(JSON.parse(body).detail).toBe(`ada@example.com is taken, password=${R}`);
    const { response } = await app.exchange();
    expect(response.response_body.detail).toBe(`${of('ada@example.com')} is taken, password=${R}`);
  });

  test.each([{}, { bodies: { when: 'error' } }, { bodies: { when: () => false } }])(
    'a name is hidden where the request repeats it, with %j',
    async (options) => {
      const handler = () => log.info('welcome, Ada Quillfeather of Adalia');
      const { records } = await logOf(
        { options, routes: { 'POST /': handler } },
        '/',
        json({ first_name: 'Ada', last_name: 'Quillfeather' }),
      );
      expect(records(`welcome, ${of('Ada')} ${of('Quillfeather')} of Adalia`)).toHaveLength(1);
    },
  );

  test('a short name alone is reason to read a body that is not shown', async () => {
    const { records } = await logOf(
      { options: { bodies: { when: 'error' } }, routes: { 'POST /': () => log.info('hi Ada') } },
      '/',
      json({ first_name: 'Ada' }),
    );
    expect(records(`hi ${of('Ada')}`)).toHaveLength(1);
  });

  test.each([true, { key }])(
    'personal: %j pushes no credential out of memory',
    async (personal) => {
      const emails = Array.from({ length: 600 }, (_, n) => `p${n}@example.com`);
      const query = emails.slice(0, 300).map((email) => `email=${email}`);
      const { response } = await logOf(
        { personal, routes: { 'POST /': () => noteError(new Error('bad Zq9hunter2')) } },
        `/?${query.join('&')}`,
        json({ emails, password: 'Zq9hunter2' }),
      );
      expect(response.error.message).toBe(`bad ${R}`);
    },
  );

  test('a name that is also the password is repeated as a credential', async () => {
    const { response } = await logOf(
      { routes: { 'POST /': () => ({ hint: 'Lovelace' }) } },
      '/',
      json({ last_name: 'Lovelace', password: 'Lovelace' }),
    );
    expect(response.response_body).toEqual({ hint: R });
  });

  test("a route's parameter is personal by its name", async () => {
    const routes = { 'GET /sms/:phone/:id': ({ params }) => ({ sent: params.phone }) };
    const { request, response } = await logOf({ routes }, '/sms/07700900461/7700900999', GET);
    expect([request.uri, response.uri]).toEqual(
      Array(2).fill(`/sms/${of('07700900461')}/7700900999`),
    );
    expect(response.response_body).toEqual({ sent: of('07700900461') });
  });

  test('headers and the address of the client follow the option', async () => {
    const headers = {
      'x-forwarded-for': '203.0.113.9, 10.0.0.1',
      'x-user-name': 'Ada Lovelace',
      referer: 'https://shop.example/?last_name=Roe&page=2',
    };
    const spec = { options: HEADERS, routes: { 'GET /': () => ({}) } };
    const { request } = await logOf(spec, '/', { ...GET, headers });
    expect(request).toMatchObject({
      remote_ip: of('127.0.0.1'),
      referer: `https://shop.example/?last_name=${of('Roe')}&page=2`,
      request_headers: {
        'x-forwarded-for': `${of('203.0.113.9')}, 10.0.0.1`,
        'x-user-name': of('Ada Lovelace'),
      },
    });
    expect((await logOf({ ...spec, personal: true }, '/', GET)).request.remote_ip).toBe(R);
    const shown = await logOf({ ...spec, personal: { key, show: ['ip'] } }, '/', GET);
    expect(shown.request.remote_ip).toBe('127.0.0.1');
  });

  test("the server's own address stays", async () => {
    const sent = { ...GET, headers: { host: '203.0.113.5:8080' } };
    const { response } = await logOf({ routes: { 'GET /': () => ({}) } }, '/', sent);
    expect(response.host).toBe('203.0.113.5:8080');
  });

  test('a route can turn it on, and cannot show what the logger hides', async () => {
    const route = (personal) => ({
      'POST /': { handler: () => ({}), logjam: { redact: { personal } } },
    });
    const sent = typed('application/x-www-form-urlencoded', 'last_name=Roe');
    const on = await logOf({ personal: false, routes: route(true) }, '/', sent);
    expect(on.request.request_body).toBe(`last_name=${R}`);
    const still = await logOf({ routes: route({ show: ['name'] }) }, '/', sent);
    expect(still.request.request_body).toBe(`last_name=${of('Roe')}`);
  });
});

test('ECS has no client.ip where there is no address', async () => {
  const loggerOptions = { format: 'ecs', redact: { personal: { key } } };
  const app = await serve(everyTransport[0], { loggerOptions, routes: { 'GET /': () => ({}) } });
  await app.send('/', GET);
  await app.waitFor(undefined, 2);
  for (const { client } of app.records()) expect(client).toEqual({ address: of('127.0.0.1') });
});

test("a middleware's option covers the calls of its requests", async () => {
  const other = await serve(everyTransport[0], {
    options: null,
    routes: { 'GET /': () => ({ last_name: 'Roe' }) },
  });
  onTestFinished(logOutgoing({ bodies: true, skip: ({ url }) => !url.startsWith(other.url) }));
  const app = await serve(everyTransport[0], {
    options: { redact: { personal: { key } } },
    routes: { 'GET /': async () => (await fetch(`${other.url}/?dob=1815-12-10`)).json() },
  });
  await app.send('/', GET);
  expect(await app.waitFor('OUTGOING')).toMatchObject([
    { uri: `/?dob=${of('1815-12-10')}`, response_body: { last_name: of('Roe') } },
  ]);
});

test("a request that is turned away before its route is hidden as that route's would be", async () => {
  const app = await serve(everyTransport[0], {
    after: (app) => app.use((_req, res) => res.status(401).end()),
    routes: { 'GET /': { handler: () => ({}), logjam: { redact: { personal: true } } } },
  });
  await app.send('/?last_name=Roe', GET);
  expect((await app.exchange()).request.uri).toBe(`/?last_name=${R}`);
});
