import { describe, expect, test } from 'vitest';
import { generators } from '../../../../bench/cli-log.js';
import { line, outgoing, request, response, run } from '../run.test-helper.ts';

const { byForm, byName, secrets } = generators('audit');
const SECRET = secrets.base62x32();
const VENDOR = `gh${'p'}_${secrets.base62x32()}Ab12`;
const DRAWS = Number(process.env.LOGJAM_DRAWS ?? 100);
const findings = (log, ...args) => JSON.parse(run(['audit', '--json', ...args], log).out);
const places = (log, ...args) => findings(log, ...args).map(({ path, kind }) => `${path} ${kind}`);
const body = (value) => [response('a', { response_body: value })];

test('a finding has the route of RESPONSE, and counts exchanges', () => {
  const uri = `/orders/7?doorHandle=${SECRET}`;
  const exchange = (id) => [
    request(id, { uri, request_body: { doorHandle: SECRET } }),
    response(id, { uri }),
  ];
  const common = {
    route: 'GET /orders/:id',
    kind: 'generated',
    count: 2,
    rule: "redact: { keys: ['doorHandle'] }",
  };
  expect(findings([...exchange('a'), ...exchange('b')])).toEqual([
    { ...common, path: 'request_body.doorHandle' },
    { ...common, path: 'uri.doorHandle' },
  ]);
});

test('every kind of record is searched', () => {
  const fields = { doorHandle: SECRET };
  const log = [
    line('up', fields),
    request('hung', fields),
    response('a'),
    outgoing('a', fields),
    line('late', { id: 'a', ...fields }),
  ];
  expect(findings(log).map(({ route }) => route)).toEqual([
    '(no request)',
    '(no route)',
    'GET /orders/:id',
    'OUTGOING GET bank.test',
  ]);
});

test.each([
  [{ users: [{ password: 'hunter2' }] }, '.users[*].password secret'],
  [{ credentials: { user: 'ada', word: 'hunter2' } }, '.credentials secret'],
  [{ fields: [{ name: 'password', value: 'hunter2' }] }, '.fields[*].value secret'],
  [{ note: `why is ${VENDOR} refused?` }, '.note secret'],
  ['user=ada&token=[REDACTED]&password=hunter2', '.password secret'],
  ['{"password":"hunter2","next":"a...[TRUNCATED]...', '.password secret'],
  [JSON.stringify({ deep: { handle: SECRET } }), '.deep.handle generated'],
  [`data: {"handle":"${SECRET}"}\n\n`, '.handle generated'],
  [`<door><handle>${SECRET}</handle></door>`, '.door.handle generated'],
  [`name,handle\n"Doe, J",${SECRET}`, '[*].handle generated'],
  [`Équipe,hook\nAda,${SECRET}`, '[*].hook generated'],
  [`名前;Clé (prod)\r\n太郎;${SECRET}`, '[*]["Clé (prod)"] generated'],
  [`Export\nÉquipe|hook\nAda|${SECRET}\nBo|${SECRET}`, '[*].hook generated'],
  [`"A, b",hook,Q3 total 12\nx,${SECRET}\ny,,4\nz,,5`, '[*].hook generated'],
  [`flag&clé=${SECRET}`, '.clé generated'],
  [`hook\n${SECRET}`, '[*].hook generated'],
  [`Ada,7,${SECRET}\nBo,8,${SECRET}`, '[*][*] generated'],
  ['Équipe,password\nAda,hunter2', '[*].password secret'],
  [`<a xmlns:n="x"><n:clé><![CDATA[${SECRET}]]></n:clé></a>`, '.a.clé generated'],
  [`<a hook="${SECRET}"/>`, '.a.hook generated'],
  [`a=1&porte%5Bcl%C3%A9%5D=${SECRET}`, '.porte.clé generated'],
  [`note=two\n  lines\nclé=${SECRET}`, '.clé generated'],
  [`{"a":1}\n...[TRUNCATED]...\n{"clé":"${SECRET}"}`, '[*].clé generated'],
  [`event: a\ndata: {"clés":\ndata: ["${SECRET}"]}\n\n`, '.clés[*] generated'],
  [{ link: `http://127.0.0.1:4140/reset/${SECRET}` }, '.link secret'],
  [{ note: 'write to ada@example.com' }, '.note email'],
  ['to=ada%40example.com', '.to email'],
  [{ contact: '+44 20 7946 0958' }, '.contact phone'],
  [{ mobilePhone: '07700900123' }, '.mobilePhone phone'],
  [{ payee: 'DE89 3704 0044 0532 0130 00' }, '.payee iban'],
])('finds %j', (value, place) => {
  expect(places(body(value))).toEqual([`response_body${place}`]);
});

test.each([
  [{ password: '[REDACTED]', token: '*****1234', secret: 'hmac:0123456789abcdef', pin: null }],
  ['{"items":[{"etag":1,"thing":"9f86d081884c7d659a2fe...[TRUNCATED]...'],
  ['a=1&password=...[TRUNCATED]...'],
  ['password=*****&token=[REDACTED]'],
  ['{"password":"...[TRUNCATED]...'],
  ['<UsernameToken><Username>ada</Username><Password>[REDACTED]</Password></UsernameToken>'],
  [{ icon: 'logo@2x.png', remote: 'git@github.com:a/b.git', messageId: '<1@mail.example.com>' }],
  [{ lat: '+12.3456789', order_id: '123-456-7890', batch: 'DE89370400440532013001' }],
  [{ owner: SECRET, user: { id: SECRET } }],
  [
    {
      state: 'AWAITING_PAYMENT_CONFIRMATION',
      word: 'internationalization',
      event: 'customer.subscription.updated',
    },
  ],
])('is quiet on %j', (value) => {
  expect(run(['audit'], body(value))).toMatchObject({
    out: 'Found nothing in 1 record.\n',
    code: 0,
  });
});

test.each([
  'http://127.0.0.1:4140/parse/users/sTFJDh2T8E',
  `http://[::1]:80/1/u/${SECRET}`,
  `localhost:4140/v1/u/${SECRET}?page=2`,
  `https://shop.test/orders/${SECRET}`,
  '/v1.0/Users/sTFJDh2T8E',
  'classes/GameScore/sTFJDh2T8E',
])('the id in %s is no finding', (location) => {
  const fields = { location, response_headers: { location }, response_body: { self: location } };
  expect(places([response('a', fields), line(`created at: ${location}`)])).toEqual([]);
});

test('a value with no name gets no pattern, which would hide every token like it', () => {
  expect(findings(body(SECRET))).toMatchObject([{ rule: 'none, as the value has no name' }]);
  expect(run(['audit'], body(SECRET)).out).not.toContain('redact:');
});

test('headers and queries that nothing has redacted are secret, in a few rows', () => {
  const log = Array.from({ length: 50 }, (_, at) => {
    const fields = {
      method: 'GET',
      uri: `/orders/${at}?code=${SECRET}&access_token=abc&page=2`,
      query: { code: SECRET, access_token: 'abc', page: '2' },
      request_headers: { authorization: 'Basic YTpi', cookie: `a${at}=b; c=d`, 'x-api-key': 'k' },
      response_headers: { 'set-cookie': [`s${at}=${SECRET}; Path=/`] },
      remote_ip: '::1',
    };
    return [
      line('paid', { id: `${at}`, ...fields }),
      response(`${at}`, { ...fields, route: undefined }),
    ];
  });
  expect(places(log.flat())).toEqual(
    [
      ...['query.access_token', 'query.code', 'request_headers.authorization'],
      ...['request_headers.cookie', 'request_headers.x-api-key', 'response_headers.set-cookie[*]'],
      ...['uri.access_token', 'uri.code'],
    ].map((path) => `${path} secret`),
  );
});

test('no value is printed, nor a key, route, method or host that is one', () => {
  const values = [
    SECRET,
    VENDOR,
    'ada@example.com',
    '+442079460958',
    byForm.md5(),
    secrets.base64x32(),
    'x9k2mq7w',
  ];
  const log = values.flatMap((value) => {
    const fields = {
      response_body: { [value]: { handle: SECRET, password: 'hunter2' } },
      [value]: SECRET,
    };
    return [
      response('a', { ...fields, route: `/${value}`, method: value }),
      outgoing('a', { ...fields, host: value }),
    ];
  });
  for (const args of [['audit'], ['audit', '--json'], ['audit', '--inventory']]) {
    const { out, err, code } = run(args, log);
    expect(code).toBe(args.includes('--inventory') ? 0 : 1);
    expect(out).toContain('response_body.*.handle');
    for (const value of [...values, 'hunter2']) expect(out + err).not.toContain(value.slice(-7));
  }
});

test.each([
  ['response_body.to', 0],
  ['email', 0],
  ['GET /orders/:id  response_body.to', 0],
  ['GET /orders/:id response_body.to email', 0],
  ['POST /orders/:id response_body.to', 1],
  ['response_body.to phone', 1],
])('--accept "%s" exits with %i', (name, code) => {
  const result = run(['audit', '--accept', name], body({ to: 'ada@example.com' }));
  expect(result.code).toBe(code);
  expect(result.err.includes('names no finding')).toBe(code === 1);
});

test('what is past a limit is reported', () => {
  const word = (number) => [...`${number}`].map((digit) => 'bcdfglmnpr'[digit]).join('');
  const many = Array.from({ length: 5002 }, (_, at) =>
    line('a', { [word(at)]: 'ada@example.com' }),
  );
  const deep = line('a', { deep: JSON.parse('['.repeat(150) + ']'.repeat(150)) });
  expect(run(['audit'], [...many, deep]).err).toMatch(
    /leaves out 2 more values.*part of 1 record/s,
  );
});

describe(`of ${DRAWS} values of each kind`, () => {
  function flagged(makers, nameOf) {
    const counts = Object.entries(makers).map(([kind, make]) => {
      const log = Array.from({ length: DRAWS }, () =>
        response('a', { response_body: { [nameOf(kind)]: make() } }),
      );
      return [kind, findings(log).reduce((sum, { count }) => sum + count, 0)];
    });
    if (process.env.LOGJAM_DRAWS) console.log(JSON.stringify(Object.fromEntries(counts)));
    return counts;
  }

  test('ids, hashes, times and cursors are not reported', () => {
    const counts = [...flagged(byForm, () => 'thing'), ...flagged(byName, (kind) => kind)];
    expect(counts.filter(([, count]) => count > DRAWS / 1000)).toEqual([]);
  });

  test('generated secrets are', () => {
    expect(
      flagged(secrets, () => 'doorHandle').filter(([, count]) => count < 0.97 * DRAWS),
    ).toEqual([]);
  });
});

test('a finding in a URL or in XML is also accepted by its short path', () => {
  const token = 'Zx81Kq0Lm3Pw7Rt5Yu9AbQ2';
  const response_body = `<door><handle>${token}</handle></door>`;
  const lines = [response('a', { uri: '/a?to=ada@example.com', response_body })];
  const codeWith = (...names) =>
    run(['audit', ...names.flatMap((name) => ['--accept', name])], lines).code;
  expect([codeWith('uri', 'response_body.handle'), codeWith('uri', 'response_body')]).toEqual([
    0, 1,
  ]);
});

test("a server action's id is no finding", () => {
  const id = '40f3a9c17be2d4680c5e91ab7d23f60e48b1c9d572';
  expect(places([response('a', { operation: id, other: id })])).toEqual(['other generated']);
});
