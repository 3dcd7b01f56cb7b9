import { brotliCompressSync, gzipSync } from 'node:zlib';
import { addFields, log, logOutgoing, noteError, setOperation } from '@logjam/core';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { everyTransport, RAW } from '../support/frameworks.ts';
import { GET, json, serve, typed } from '../support/serve.ts';

const R = '[REDACTED]';
const HASH = 'ecf4edb46db40b5132295c0291d62fb65d6759a9eedfa4d5d612dd5ec54a6b38';
const ERRORS = { errors: [{ message: 'no' }] };
const QUERY = { query: 'query GetUser { user { id } }' };
const TOOL = { method: 'tools/call', params: { name: 'search' }, jsonrpc: '2.0', id: 1 };
const LONG = 'x '.repeat(30_000);

/** An app that gives one answer, without parsing what it is sent. */
async function answering(answer = {}, { headers, framework = everyTransport[0], ...spec } = {}) {
  const handler = async ({ req, res }) => {
    if (req.readable) await req.toArray();
    res.writeHead(200, { 'content-type': 'application/json', ...headers });
    res.end(
      typeof answer === 'string' || Buffer.isBuffer(answer) ? answer : JSON.stringify(answer),
    );
    return RAW;
  };
  return serve(framework, {
    parse: false,
    routes: { 'POST /': handler, 'GET /': handler },
    ...spec,
  });
}

async function recordsOf(sent, answer, spec, path = '/') {
  const app = await answering(answer, spec);
  await app.send(path, sent);
  const records = await app.exchange();
  expect(app.failures).toEqual([]);
  return { ...records, text: app.text() };
}
const responseTo = async (...args) => (await recordsOf(...args)).response;
const asGet = (parameters) => [GET, {}, {}, `/?${new URLSearchParams(parameters)}`];

describe('the operation', () => {
  test.each([
    [QUERY, 'query GetUser'],
    [{ query: '{ me { id } }' }, 'query'],
    [{ query: 'mutation($a: In = {b: "}"}) { save(a: $a) }' }, 'mutation'],
    [
      { query: '# query No {\nfragment F on U { id } subscription On @live { ...F }' },
      'subscription On',
    ],
    [
      { query: 'query A { a(s: """ } mutation B { """) } mutation B { b }', operationName: 'B' },
      'mutation B',
    ],
    [{ operationName: 'GetUser', extensions: { persistedQuery: { sha256Hash: HASH } } }, 'GetUser'],
    [
      { extensions: { persistedQuery: { version: 1, sha256Hash: HASH } } },
      'persisted ecf4edb46db4',
    ],
    [{ query: HASH, persisted: true }, 'persisted ecf4edb46db4'],
    [[QUERY, { query: 'mutation Save { a }' }, QUERY], 'query GetUser, mutation Save'],
    [
      { operationName: 'Save', variables: { a: LONG }, query: 'mutation Save { a }' },
      'mutation Save',
    ],
    [{ query: `query Big { a ${LONG} }` }, 'query Big'],
    [{ jsonrpc: '2.0', method: 'eth_call', params: [{ name: 'x' }], id: 1 }, 'eth_call'],
    [TOOL, 'tools/call search'],
    [{ ...TOOL, params: { name: 'search', arguments: { a: LONG } } }, 'tools/call search'],
    [{ ...TOOL, params: { arguments: { a: LONG }, name: 'search' } }, 'tools/call search'],
    [{ ...TOOL, params: { name: 'a\nb' } }, 'tools/call'],
    [{ ...TOOL, method: 'prompts/get' }, 'prompts/get search'],
    [
      { ...TOOL, method: 'resources/read', params: { uri: 'db://ann:hunter2@db/a?token=abc' } },
      `resources/read db://ann:${R}@db/a?token=${R}`,
    ],
    [{ query: `query ghp_${'aB'.repeat(18)} { a }` }, `query ${R}`],
    [{ query: 'query Zq9hunter2 { a }', variables: { password: 'Zq9hunter2' } }, `query ${R}`],
  ])('of request %# is named', async (body, operation) => {
    expect((await responseTo(json(body))).operation).toBe(operation);
  });

  test.each([
    [{ query: 'red shoes' }],
    [{ query: 'query shoes' }],
    [{ query: '{app="shop"}' }],
    [{ query: '{"match":{"a":1}}' }],
    [{ query: '{}' }],
    [{ query: { match: {} } }],
    [{ query: 'query A { a } query B { b }' }],
    [{ ...QUERY, operationName: 'Other' }],
    [{ query: 'query A { a' }],
    [{ documentId: '7', extensions: ['pdf'] }],
    [{ data: QUERY }],
    [{ jsonrpc: '2.0', result: {}, id: 1 }],
    [{ jsonrpc: '2.0', method: 'a b\u001b[2J' }],
    [{ jsonrpc: '2.0', method: 'm'.repeat(500) }],
    ['{"query":"query A { a }"'],
  ])('is left out for %j', async (body) => {
    expect(await responseTo(json(body))).not.toHaveProperty('operation');
  });

  test.each([
    ['a GET', asGet({ ...QUERY, variables: '{}' })],
    ['a form', [typed('application/x-www-form-urlencoded', `${new URLSearchParams(QUERY)}`)]],
    ['a bare document', [typed('application/graphql', QUERY.query)]],
    [
      'an upload',
      [
        typed(
          'multipart/form-data; boundary=b',
          `--b\r\nContent-Disposition: form-data; name="operations"\r\n\r\n${JSON.stringify(QUERY)}\r\n--b--\r\n`,
        ),
      ],
    ],
    [
      'a compressed body',
      [typed('application/json', gzipSync(JSON.stringify(QUERY)), { 'content-encoding': 'gzip' })],
    ],
    [
      'a body that a parser has read first',
      [json(QUERY), {}, { before: (app, { lib }) => app.use(lib.json()) }],
    ],
  ])('is found in %s', async (_, args) => {
    expect((await responseTo(...args)).operation).toBe('query GetUser');
  });

  test('is bounded', async () => {
    const params = { uri: `file:///${'a/'.repeat(900)}` };
    const { operation } = await responseTo(json({ ...TOOL, method: 'resources/read', params }));
    expect(operation).toMatch(/^resources\/read file.{81}\.\.\.\[TRUNCATED\]\.\.\.$/);
  });

  test('no body makes logjam fail', async () => {
    const app = await answering(ERRORS);
    const word = fc.constantFrom(
      ...'query mutation fragment A $ a : { } ( ) " """ # \n @ ...'.split(' '),
    );
    const code = fc.array(word).map((words) => words.join(' '));
    const key = fc.constantFrom(
      ...['query', 'operationName', 'variables', 'extensions', 'jsonrpc', 'method', 'params'],
    );
    const value = fc.oneof(code, code, fc.jsonValue(), fc.constantFrom('2.0', 'tools/call'));
    const bodies = fc.sample(fc.dictionary(key, value), { seed: 1, numRuns: 300 });
    for (const body of bodies) await app.send('/', json(body));
    await app.waitFor('RESPONSE', bodies.length);
    expect(app.failures).toEqual([]);
  });
});

describe('a 200', () => {
  const events = { headers: { 'content-type': 'text/event-stream' } };
  const event = (data) => `event: message\r\ndata: ${JSON.stringify(data)}\r\n\r\n`;
  const parts = { headers: { 'content-type': 'multipart/mixed; boundary="-"' } };
  const part = (data) => `\r\n---\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(data)}`;
  const coded = (coding) => ({ headers: { 'content-encoding': coding } });
  const toolResult = (text, isError) => ({ result: { content: [{ text }], isError }, id: 1 });

  test.each([
    ['errors', QUERY, ERRORS],
    ['errors for a query that does not parse', { query: 'query A { a(' }, ERRORS],
    ['errors in a batch', [QUERY, QUERY], [{ data: {} }, ERRORS]],
    ['errors before a long answer', QUERY, { ...ERRORS, data: { a: LONG } }],
    ['errors after a long answer', QUERY, { data: { a: LONG }, ...ERRORS }],
    ['errors in gzip', QUERY, gzipSync(JSON.stringify(ERRORS)), coded('gzip')],
    ['errors in brotli', QUERY, brotliCompressSync(JSON.stringify(ERRORS)), coded('br')],
    ['errors in an event', QUERY, event({ data: {} }) + event(ERRORS), events],
    [
      'errors in a later part',
      QUERY,
      `${part({})}${part({ incremental: [ERRORS] })}\r\n-----\r\n`,
      parts,
    ],
    ['an error of JSON-RPC', TOOL, { jsonrpc: '2.0', error: { code: -32_601 }, id: 1 }],
    ['isError', TOOL, toolResult('no', true)],
    ['isError after a long text', TOOL, toolResult(LONG, true)],
    ['isError in a long event', TOOL, event(toolResult(LONG, true)), events],
    [
      'isError after many events',
      TOOL,
      event({ a: 1 }).repeat(2000) + event(toolResult('', true)),
      events,
    ],
  ])('has failed with %s', async (_, body, answer, spec) => {
    expect(await responseTo(json(body), answer, spec)).toMatchObject({
      level: 'warn',
      failed: true,
    });
  });

  test.each([
    ['a field called errors', QUERY, { data: ERRORS }],
    ['the same after a long answer', QUERY, { data: { a: LONG, ...ERRORS } }],
    ['no errors', QUERY, { data: {}, errors: [] }],
    ['errors in a text', QUERY, { data: { a: `${LONG}","errors":[1]}` } }],
    ['errors in the part that was not kept', QUERY, { data: { a: LONG }, ...ERRORS, z: LONG }],
    ['errors for a search', { query: 'red shoes' }, ERRORS],
    ['a null error', TOOL, { result: { error: 'a', isError: false }, error: null }],
    ['isError further down', TOOL, { result: { content: [{ a: LONG, isError: true }] } }],
  ])('has not failed with %s', async (_, body, answer) => {
    const response = await responseTo(json(body), answer);
    expect(response.level).toBe('info');
    expect(response).not.toHaveProperty('failed');
  });
});

describe('a variable that is passed as a secret', () => {
  const variables = { u: 'ann', p: '4711' };

  test.each([
    'mutation($u: String, $p: String) { login(user: $u, password: $p) { id } }',
    'mutation($u: ID, $p: String = "4711") { login(input: {user: $u, pin: [$x, $p]}) }',
    'mutation($u: ID, $p: String) { login(credentials: {a: {b: $p}}, user: $u) }',
  ])('is hidden in %s', async (query) => {
    const { request, text } = await recordsOf(json([{ variables, query }]));
    expect(request.request_body[0].variables).toEqual({ u: 'ann', p: R });
    expect(text).not.toMatch(/"4711|4711\\/);
  });

  test('is hidden in a URL, and where it is repeated', async () => {
    const parameters = { query: '{ a(token: $p) }', variables: '{"u":"ann","p":"Zq9hunter2"}' };
    const [, , , path] = asGet(parameters);
    const { request, text } = await recordsOf(GET, { errors: ['no Zq9hunter2'] }, {}, path);
    expect(request.uri).toContain('ann');
    expect(text).not.toContain('Zq9hunter2');
  });

  test('is hidden if the query was lost, and so could have passed any', async () => {
    const body = { operationName: 'A', variables, query: `# ${LONG}\n{ a(password: $p) }` };
    expect((await recordsOf(json(body))).request.request_body).toContain(`"variables":"${R}"`);
  });

  test('may be personal', async () => {
    const body = { query: '{ a(lastName: $n, city: $c) }', variables: { n: 'Roe', c: 'Reno' } };
    const { request } = await recordsOf(
      json(body),
      {},
      { options: { redact: { personal: true } } },
    );
    expect(request.request_body.variables).toEqual({ n: R, c: 'Reno' });
  });
});

describe('an alias', () => {
  const answer = { data: { me: { t: 'Zq1', n: 'ann' } } };
  const many = Array.from({ length: 40 }, (_, n) => `a${n}: token`).join(' ');

  test.each([
    ['{me{t:token n:nick}}'],
    ['{ me(id: 1) { t # a\n : password(n: token) @include(if: true), n: nick } }'],
    ['{ me { ...F } } fragment F on U { n: nick t: stripeKey }'],
    ['{ me { t: ownField n: nick } }', { keys: ['ownField'] }],
    ['{ me { t: lastName n: total } }', { personal: true }],
  ])('of a hidden field is hidden in %j', async (query, redact) => {
    const { response_body } = await responseTo(json({ query }), answer, { options: { redact } });
    expect(response_body.data.me).toEqual({ t: R, n: 'ann' });
  });

  test.each([
    ['is cut', json({ query: `{ me { ${LONG} t: token } }` })],
    ['is a bare document that is cut', typed('application/graphql', `{ me { ${LONG} t: token } }`)],
    ['has too many', json({ query: `{ me { ${many} t: token } }` })],
  ])('may be any key if the query %s', async (_, sent) => {
    expect((await responseTo(sent, answer)).response_body).toEqual({ data: R });
  });
});

test.each([
  [TOOL, true],
  [QUERY, true],
  [[{ query: 'mutation { a }' }, QUERY], true],
  [{ query: 'subscription On { a }' }, false],
  [{ ...TOOL, method: 'subscriptions/listen' }, false],
  [{ named: 'chat' }, false],
  [{}, false],
])('a stream with an early head is slow for %j: %s', async (sent, isSlow) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const handler = async ({ res, body }) => {
    if (body.named) setOperation(body.named);
    res.writeHead(200, { 'content-type': 'text/event-stream' }).write(': wait\n\n');
    await new Promise(setImmediate);
    vi.advanceTimersByTime(350);
    res.end('data: {}\n\n');
    return RAW;
  };
  const options = { slow: 300, bodies: { when: 'error' } };
  const app = await serve(everyTransport[0], { options, routes: { 'POST /': handler } });
  await app.send('/', json(sent));
  const { response } = await app.exchange();
  expect([response.streaming, 'response_body' in response]).toEqual(['events', isSlow]);
});

describe.each(everyTransport)('$name', (framework) => {
  const lean = { sample: 0, hold: 'debug', bodies: { when: 'error' } };

  async function leanApp(handler, options) {
    const routes = {
      'POST /': (given) => {
        log.debug('held');
        return handler(given);
      },
    };
    const loggerOptions = { level: 'info' };
    return serve(framework, { loggerOptions, options: { ...lean, ...options }, routes });
  }

  test.each([
    ['an answer with errors', () => ERRORS, {}, { level: 'warn', failed: true }],
    ['a noted error', () => noteError(new Error('no')), {}, { level: 'warn', failed: true }],
    ['a slow request', () => ({}), { slow: 0 }, { level: 'info' }],
  ])('%s is kept with its bodies and its held lines', async (_, handler, options, expected) => {
    const app = await leanApp(handler, options);
    await app.send('/', json(QUERY));
    const { response } = await app.exchange();
    expect(response).toMatchObject({
      ...expected,
      operation: 'query GetUser',
      request_body: QUERY,
    });
    expect(response.failed).toBe(expected.failed);
    expect(app.records().map(({ msg }) => msg)).toEqual(['REQUEST', 'held', 'RESPONSE']);
  });

  test('a success that is not slow is dropped', async () => {
    const app = await leanApp(({ body }) => body.answer, { slow: 3_600_000 });
    await app.send('/', json({ ...QUERY, answer: { data: {} } }));
    await app.send('/', json({ ...QUERY, answer: ERRORS }));
    expect((await app.exchange()).response.failed).toBe(true);
    expect(app.lines).toHaveLength(3);
  });

  test('a body that no record shows still tells, and is not shown', async () => {
    const options = { request: false, response: { fields: ['operation', 'failed'] } };
    const app = await serve(framework, { options, routes: { 'POST /': () => ERRORS } });
    await app.send('/', json(QUERY));
    const { level, time, pid, hostname, msg, ...fields } = (await app.exchange()).response;
    expect(fields).toEqual({ operation: 'query GetUser', failed: true });
  });

  test.each([
    [{ bodies: false }, undefined],
    [{}, { bodies: false }],
  ])('nothing is read under the options %j and the route %j', async (options, logjam) => {
    const routes = { 'POST /': { handler: () => ERRORS, logjam } };
    const app = await serve(framework, { options, routes });
    await app.send('/', json(QUERY));
    const { level, operation, failed } = (await app.exchange()).response;
    expect([level, operation, failed]).toEqual(['info', undefined, undefined]);
  });

  test("setOperation wins, and an app's own fields keep their names", async () => {
    const handler = () => {
      setOperation('export password=hunter2');
      addFields({ operation: 'own', failed: 3 });
      return ERRORS;
    };
    const app = await serve(framework, { routes: { 'POST /': handler } });
    await app.send('/', json(QUERY));
    expect((await app.exchange()).response).toMatchObject({
      ...{ operation: 'own', operation_: `export password=${R}` },
      ...{ failed: 3, failed_: true },
    });
  });
});

test('a call has its operation, and its bodies if it has failed', async () => {
  const other = await answering(ERRORS, { options: null });
  onTestFinished(logOutgoing({ skip: ({ url }) => !url.startsWith(other.url) }));
  const call = async () => (await fetch(other.url, { method: 'POST', ...json(QUERY) })).text();
  const app = await serve(everyTransport[0], { routes: { 'GET /': call } });
  await app.send('/', GET);
  expect(await app.waitFor('OUTGOING')).toMatchObject([
    { level: 'warn', operation: 'query GetUser', failed: true, response_body: ERRORS },
  ]);
});

test('ECS calls it a failure', async () => {
  const app = await answering(ERRORS, { loggerOptions: { format: 'ecs' } });
  await app.send('/', json(QUERY));
  const [request, response] = await app.waitFor(undefined, 2);
  expect([request.event?.outcome, response.event.outcome]).toEqual([undefined, 'failure']);
});
