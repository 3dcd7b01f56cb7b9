import { addFields, Json, log, noteError, ValidationError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { frameworks, RAW } from '../support/frameworks.ts';
import { GET, json, serve, throwing, typed } from '../support/serve.ts';

const R = '[REDACTED]';
const S = 'Zq9hunter2Xw';
const FORM = 'application/x-www-form-urlencoded';

/** Repeats the secret everywhere that an app can, and under no telling name. */
async function repeat({ req, native, log: given }) {
  const own = native.reply ? log : given;
  if (req.readable) await req.toArray();
  log.info(`looking for ${S}`, { params: [S], nested: { text: `is ${S}?` } });
  own.child({ bound: S }).info('from a child');
  addFields({ added: S });
  noteError(new Error(`query failed: ${S}`, { cause: new TypeError(`params: ${S}`) }));
  noteError(new RangeError(`and then ${S}`));
  return { echoed: S, inText: `got ${S}.` };
}

const basic = `Basic ${Buffer.from(`ann:${S}`).toString('base64')}`;
const SOURCES = {
  'a JSON body': ['/', json({ user: { password: S } })],
  'an object that is hidden whole': ['/', json({ credentials: { primary: S } })],
  'a labelled value': ['/', json([{ value: S, name: 'password' }])],
  'a code beside a phone number': ['/', json({ code: S, phone: '+15550100199' })],
  'a Kubernetes Secret': ['/', json({ data: { admin: S }, kind: 'Secret' })],
  'a table in text': ['/', typed('text/plain', `name,password\nann,${S}`)],
  'a form': ['/', typed(FORM, `password=${S}`)],
  XML: ['/', typed('application/xml', `<login><password>${S}</password></login>`)],
  text: ['/', typed('text/plain', `user=ann password=${S}`)],
  'the query': [`/?token=${S}`, {}],
  'a bearer token': ['/', { headers: { authorization: `Bearer ${S}` } }],
  'a Basic login': ['/', { headers: { authorization: basic } }],
  'an API key header': ['/', { headers: { 'x-api-key': S } }],
  'a cookie': ['/', { headers: { cookie: `theme=dark; a=${S}` } }],
  'a signed cookie': ['/', { headers: { cookie: `connect.sid=s%3A${S}.c2lnbmF0dXJl` } }],
};

describe.each(frameworks)('$name', (framework) => {
  async function logOf(spec, path, request) {
    const app = await serve(framework, spec);
    await app.send(path, request);
    return { ...(await app.exchange()), ...app };
  }

  test.each(Object.entries(SOURCES))('a secret in %s is hidden everywhere', async (_, source) => {
    const { text, response, records, failures } = await logOf(
      { routes: { 'POST /': repeat } },
      ...source,
    );
    expect(text()).not.toContain(S);
    expect(records(`looking for ${R}`)).toMatchObject([{ nested: { text: `is ${R}?` } }]);
    expect(response).toMatchObject({
      added: R,
      error: { message: `query failed: ${R}`, cause: { message: `params: ${R}` } },
      response_body: { echoed: R, inText: `got ${R}.` },
    });
    expect(failures).toEqual([]);
  });

  test.each([
    ['bodies that wait for an error', { bodies: { when: 'error' } }],
    ['no bodies', { bodies: false }],
    ['no REQUEST', { request: false }],
    ['a limit in front of the secret', { bodies: { limit: 8 } }],
    ['a skipped request', { skip: '/' }],
  ])('and with %s', async (_, options) => {
    const handler = () => {
      log.info(`looking for ${S}`);
      throw new Error(`query failed: ${S}`);
    };
    const spec = {
      options: { ...options, errors: { answer: 'all' } },
      routes: { 'POST /': handler },
    };
    const { text, response } = await logOf(spec, '/', json({ name: 'ann', password: S }));
    expect(text()).not.toContain(S);
    expect(response.error.message).toBe(`query failed: ${R}`);
  });

  test.each([
    [FORM, 'confirm=New+Pass%219981&password=New+Pass%219981', `confirm=${R}&password=${R}`],
    ['application/json', '{"again":48392017,"pin":"48392017"}', { again: R, pin: R }],
    ['text/csv', `password,email\n${S},"it is ${S}"`, `password,email\n${R},it is ${R}`],
  ])('a sibling is hidden in %s, whichever comes first', async (type, body, shown) => {
    expect((await logOf({}, '/', typed(type, body))).request.request_body).toEqual(shown);
  });

  test.each([
    [FORM, `dob=${S}`],
    ['application/xml', `<a><dob>${S}</dob></a>`],
    ['text/csv', `name,dob\nann,${S}`],
    [
      'multipart/form-data; boundary=b',
      `--b\r\nContent-Disposition: form-data; name="dob"\r\n\r\n${S}\r\n--b--`,
    ],
  ])('what is pruned from %s is hidden everywhere', async (type, body) => {
    const options = { filters: [['*/*', Json, [['$..dob', 'prune']]]] };
    const { text } = await logOf({ options, routes: { 'POST /': repeat } }, '/', typed(type, body));
    expect(text()).toContain(`looking for ${R}`);
    expect(text()).not.toContain(S);
  });

  test('a header that comes again hides its secret elsewhere each time', async () => {
    const app = await serve(framework, { routes: { 'POST /': repeat } });
    const request = { headers: { 'user-agent': `app password=${S}` } };
    for (let turn = 0; turn < 2; turn++) await app.send('/', request);
    await app.waitFor('RESPONSE', 2);
    const { text } = app;
    expect(text().match(/got \[REDACTED\]/g)).toHaveLength(2);
    expect(text()).not.toContain(S);
  });

  test("a body full of passwords does not crowd out the head's credentials", async () => {
    const request = json(Array.from({ length: 300 }, (_, n) => ({ password: `Zq${n}other` })));
    request.headers = { ...request.headers, authorization: `Bearer ${S}` };
    const { text } = await logOf({ routes: { 'POST /': repeat } }, '/', request);
    expect(text()).toContain(`query failed: ${R}`);
    expect(text()).not.toContain(S);
  });

  test('what a rule of the app hides is hidden everywhere too', async () => {
    const rules = [
      ['$.dob', 'mask'],
      ['$.ward', 'prune'],
    ];
    const spec = {
      options: { filters: [['application/json', Json, rules]] },
      routes: { 'POST /': throwing(new ValidationError('1815-12-10 is too early for Ward-17b')) },
    };
    const { response } = await logOf(spec, '/', json({ dob: '1815-12-10', ward: 'Ward-17b' }));
    expect(response.error.message).toBe(`${R} is too early for ${R}`);
    expect(response.response_body.detail).toBe(`${R} is too early for ${R}`);
  });

  test('a cookie that the response sets is hidden in its body', async () => {
    const headers = { 'set-cookie': `sid=${S}; HttpOnly` };
    const routes = { 'GET /': ({ send }) => send({ ref: S }, { headers }) };
    expect((await logOf({ routes }, '/', GET)).response.response_body).toEqual({ ref: R });
  });

  test.each(['setHeader', 'writeHead'])(
    'the headers are those that were sent, though the app reuses what it gave to %s',
    async (method) => {
      const route = ({ res }) => {
        const [cookies, location] = [[`sid=${S}`], new URL('http://shop.test/a')];
        const headers = { 'set-cookie': cookies, location };
        if (method === 'writeHead') res.writeHead(200, headers);
        else for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
        res.end(`ref ${S}`);
        cookies[0] = 'other=1';
        location.pathname = '/b';
        return RAW;
      };
      const options = { response: { fields: ['response_headers', 'response_body'] } };
      const { response } = await logOf({ options, routes: { 'GET /': route } }, '/', GET);
      expect(response).toMatchObject({
        response_headers: { 'set-cookie': [`sid=${R}`], location: 'http://shop.test/a' },
        response_body: `ref ${R}`,
      });
    },
  );

  test('a client cannot blank who it is or what it did, and no hole betrays a secret', async () => {
    const id = 'request-17';
    const words = [
      '127.0.0.1',
      id,
      'DELETE',
      '/orders/:id',
      'order-4711',
      'RangeError',
      'quantity',
    ];
    const body = {
      quantity: 1,
      password: [...words, 'echoes.test.ts'].map((token) => ({ token })),
    };
    const routes = { 'DELETE /orders/:id': throwing(new RangeError('Too many')) };
    const request = { ...json(body, { 'x-request-id': id }), method: 'DELETE' };
    request.headers['content-length'] = request.body.length;
    const logged = await logOf({ routes }, '/orders/order-4711?n=order-4711', request);
    expect(logged.request.request_body).toEqual({ quantity: 1, password: R });
    expect(logged.response).toMatchObject({
      id,
      remote_ip: '127.0.0.1',
      method: 'DELETE',
      route: '/orders/:id',
      uri: `/orders/order-4711?n=${R}`,
      status: 500,
      error: {
        type: 'RangeError',
        stack: expect.stringMatching(/^RangeError: .*echoes\.test\.ts/s),
      },
    });
  });

  test("one request's secrets are not looked for in another", async () => {
    const app = await serve(framework, { routes: { 'POST /': ({ body }) => body } });
    await app.send('/', json({ password: 'shared-word' }));
    await app.send('/', json({ note: 'shared-word' }));
    expect((await app.waitFor('RESPONSE', 2))[1].response_body).toEqual({ note: 'shared-word' });
  });

  test('a cookie that is an ordinary word does not blank that word', async () => {
    const routes = { 'GET /': () => ({ zone: 'Europe/Berlin' }) };
    const { response } = await logOf({ routes }, '/', {
      ...GET,
      headers: { cookie: 'tz=Europe/Berlin' },
    });
    expect(response.response_body).toEqual({ zone: 'Europe/Berlin' });
  });
});

describe('of an object under a secret key', () => {
  const token = `t${'Zk3xQ9vLm2'.repeat(3)}`;
  async function repeated(held, value, options) {
    const app = await serve(frameworks[0], { options, routes: { 'POST /': () => ({ value }) } });
    await app.send('/', typeof held === 'string' ? typed('text/xml', held) : json(held));
    return (await app.exchange()).response.response_body.value;
  }

  test.each([
    ['owner', 'usr-481926'],
    ['tenant', 'org_481926'],
    ['user_id', '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d'],
    ['id', '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d'],
    ['expires', '2027-03-01T10:00:00Z'],
    ['instance', 'https://eu1.example.com/v2/users/71'],
    ['scope', 'orders:read orders:write'],
  ])('the %s is not taken for the credential', async (name, value) => {
    expect(await repeated({ access_token: { token, [name]: value } }, value)).toBe(value);
    const xml = `<credentials><token>${token}</token><${name}>${value}</${name}></credentials>`;
    expect(await repeated(xml, value)).toBe(value);
  });

  test.each([
    [{ access_token: { token, owner: 'usr-481926' } }, token],
    [{ token: { id: token, expires: '2027-03-01T10:00:00Z' } }, token],
    [{ secrets: { api_token: token, db: S } }, S],
    [{ credentials: { pin: '481926' } }, '481926'],
    [{ password: ['481926'] }, '481926'],
    [{ secret: { hook: `https://a.example/${token}` } }, `https://a.example/${token}`],
  ])('whatever could be the credential is remembered: %j', async (held, value) => {
    expect(await repeated(held, value)).toBe(R);
  });

  test('all is remembered if the app has named the key', async () => {
    const options = { redact: { keys: ['patient'] } };
    expect(await repeated({ patient: { owner: 'usr-481926' } }, 'usr-481926', options)).toBe(R);
  });
});

test("a response header repeats no secret of a body that is not shown, in pino-http's layout", async () => {
  const handler = ({ res, body }) => {
    res.setHeader('x-debug', `got ${body.password}`);
    return {};
  };
  const app = await serve(frameworks[0], {
    options: { layout: 'pino-http', bodies: { when: 'error' } },
    routes: { 'POST /': handler },
  });
  await app.send('/', json({ password: S }));
  const [{ res }] = await app.waitFor('request completed');
  expect(res.headers['x-debug']).toBe(`got ${R}`);
});
