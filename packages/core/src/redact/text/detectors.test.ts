import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fresh, unbounded } from '../fresh.test-helper.ts';
import { defaultSecrets } from '../secrets.ts';
import { CUES, cuesIn, hasCue } from './cues.ts';
import { createTextFilter } from './detectors.ts';
import { patterns } from './patterns.ts';

const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiI3In0.c2lnbmF0dXJlLWJ5dGVz';
const PEM =
  '-----BEGIN RSA PRIVATE KEY-----\nMIIEowIBAAKC\nAQEAu1SU1Lf\n-----END RSA PRIVATE KEY-----';
const base64 = (text) => Buffer.from(text).toString('base64');

/** Each secret stands between « and ». */
const hidden = [
  `jwt «${JWT}» expired`,
  `/reset/«${JWT}»`,
  `key:\n«${PEM}»\ndone`,
  'sent Bearer «abc.DEF-123» upstream',
  'sent bearer Bearer «opaque»',
  `sent Basic «${base64('ann:pw')}» upstream`,
  'postgres://app:«p@ss:word»@db:5432/shop',
  'redis://:«pw»@cache',
  'postgres://app:«wJal/K7M+b?x#y»@db:5432/shop',
  'https://«sk_test_4eC39HqLyjWDarjt:»@api.example/v1',
  'Command failed: mysql --user root --password «x» --host db',
  '<a href="/x?a=1&amp;code=«Zq7Xk29vLm4Pw8Rt»">, <a href="/x?token&#x3D;«S»">',
  'a="/x?a=1\\u0026token=«S»\\u0026b=2"',
  'set OPENAI_KEY=«sk-Zq7Xk29vLm4Pw8Rt» first',
  'Key (token)=«(S»), **Password:** «S», **pin**: «1», <b>Secret:</b> «S»',
  'in <tr><td>DB_PASSWORD</td><td>«S»</td></tr>',
  'passwords:\n«- a\n- b»\nhost: db',
  'password: # the old one\n  «S»\nhost: db',
  'env:\n- value: «S»\n  name: DB_PASSWORD\n- name: HOST\n  value: db',
  'https://«ghp_0123456789abcdefghijklmn»@git.example/repo',
  'card «4242424242424242».',
  'card «4242 4242 4242 4242» 123',
  'card «5555-5555-5555-4444», «3782 822463 10005»',
  '«3782 822463 10005»',
  '«3056-930902-5904»',
  'login failed with password=«hunter2» for ann',
  'a=1&password=«x,y»&b=2',
  'password=«correct horse battery»\nuser=ann',
  'password=«x» user=ann',
  'got token= «password:» «S» back',
  'export API_KEY="«a b»"',
  'Server=db;Password=«a!b»;Database=shop',
  "where password = '«it''s»' and id = 1",
  "{ 'password' => '«x»' }",
  'got {"user":"ann","password":"«a\\"b»","n":1} from client',
  'got {"pass\\u0077ord" : «12345», "n":1}',
  'got "{\\"password\\":\\"«a\\\\\\"b»\\",\\"n\\":1}"',
  'got {"credentials":«{"a":"}","b":[1]}»,"n":1}',
  '{"password":\n  "«x»"}',
  '&quot;password&quot;:&quot;«x»&quot;',
  'db:\n  password: «two words»\n  host: db',
  'db:\n  password: |\n    «one\n    two»\n  host: db',
  'Your API key: «k-1» was rotated',
  'Authorization: «Digest username="a", response="b"»\nAccept: */*',
  'Cookie: a=«1»; theme=«dark»\nAccept: */*',
  'mutation { login(user: "ann", password: "«a b»") { id } }',
  'mutation { login(password: """«a "b" c»""") { id } }',
  'mutation ($password: String = "«x»") { id }',
  'Cannot GET /a?token=«S»&page=2',
  '<a href="/a?x=1&amp;token=«S»">go</a>',
  'https://app.example/cb#access_token=«S»&token_type=bearer',
  'https://app.example/cb?code=«SplxlOBeZQQYbYS6WxSbIA»&state=1',
  '/a?pass%77ord=«S»',
  '/a?user[password]=«S»',
  '/a?c[0][name]=pin&c[1][name]=q&c[0][value]=«S»&c[1][value]=tea',
  '/a?c%5Bvalue%5D=«S»&c%5Bname%5D=password',
  '/a?next=%2Fb%3Ftoken%3D«S»%26page%3D2',
  '/a?next=%252Fb%253Ftoken%253D«S»',
  '/a?q=%7B%22password%22%3A%22«S»%22%7D',
  `/a?state=«${base64('{"password":"hunter2"}')}»`,
  'in <ns:Password type="x">«a<b/>c»</ns:Password> out',
  '<input type="hidden" name="_csrf" value="«S»"><input name="q" value="tea">',
  '<input value="«S»" type="password">',
  '<meta name="csrf-token" content="«S»">',
  '<textarea name="private_key">«S»</textarea>',
  'in <Name>password</Name> <Value>«S»</Value>',
  'got [{"name":"password","value":"«S»"},{"name":"user","value":"ann"}]',
];

const ordinary = [
  'Invalid token: please sign in again',
  'password: must be 8 characters',
  'WHERE token = $1 AND pin = ?',
  'https://a.example:8080?e=a@b.example',
  '<p>Use <token> here</p><p>Password: <input name="q"></p>',
  'code=ERR_HTTP2_STREAM_ERROR cache_key=Zq7Xk29vLm4Pw8Rt /a?key=uploads/2024/photo1.jpg',
  'The Basic plan needs a Bearer token in the header',
  'Bearer realm="api", error="invalid_token"',
  'order 4242424242424241 at 1718000000000, pi 0.4242424242424242',
  'id 550e8400-e29b-41d4-a716-446655440000 at 2024-01-01T10:00:00Z',
  'max_tokens=100 token_type=bearer author=ann tokens=15',
  'GET https://auth:8443/a?code=US&key=price&q=a+b%20c',
  'at verify (/app/token.js:10:5)\n    at node:internal/secret:1:2',
  'JsonWebTokenError: jwt expired',
  'usage: login <user> <password> [options]',
  'mutation Login($password: String!) { login(password: $password) { id } }',
  '{"password":null,"secret":true,"token":""}',
  '-----BEGIN PUBLIC KEY-----\nMIIB\n-----END PUBLIC KEY-----',
  `cursor ${base64('{"page":2}')}`,
  'mailto:ann@example.com, https://example.com:8080/@ann, 100% sure',
];

const unmark = (text) => text.replace(/[«»]/g, '');

test.each(hidden)('hides %s', (text) => {
  const expected = text.replace(/«[^»]*»/g, '[REDACTED]');
  const shown = fresh().text(unmark(text));
  expect(shown).toBe(expected);
  expect(fresh().text(shown)).toBe(shown);
});

test.each(ordinary)('leaves %s', (text) => {
  expect(fresh().text(text)).toBe(text);
});

test('in a URL, only & ends a secret', () => {
  expect(fresh().url('/a;jsessionid=A1?x=1')).not.toContain('A1');
  expect(fresh().url(`/a?password='a',b=c;d#e&n=1`)).toBe('/a?password=[REDACTED]&n=1');
});

test.each([
  '<b password = "S3&amp;S3"/>',
  '{"password" : "S3"}',
  '<n:password a="b">S3</n:password>',
  'password=<r><n:password a="b">\nS3\n</n:password>',
  `= ${PEM.replace('MIIE', 'S3')}`,
])('a plus in a query is also read as a space: %s', (value) => {
  expect(fresh().url(`/a?${new URLSearchParams({ value })}`)).not.toContain('S3');
});

test('a card is found where only a hidden secret made it part of a word', () => {
  const secrets = defaultSecrets.extend({ values: ['hush'] });
  expect(fresh(secrets).text('hush4242424242424242')).toBe('[REDACTED][REDACTED]');
});

test('a stray percent sign leaves the characters beside it whole', () => {
  expect(fresh().text('%名%20pin%3D1')).toBe('%名%20pin%3D[REDACTED]');
});

test('text that is encoded too often is withheld', () => {
  const layered = Array.from({ length: 6 }).reduce(encodeURIComponent, 'token=S3CR3T');
  expect(decodeURIComponent(fresh().text(layered))).not.toContain('S3CR3T');
});

describe('literal values', () => {
  const secret = 'p&ss "w0rd"/é';
  const secrets = defaultSecrets.extend({ values: [secret, undefined, ''] });

  test.each([
    secret,
    encodeURIComponent(secret),
    JSON.stringify(secret).slice(1, -1),
    'p&amp;ss &quot;w0rd&quot;/é',
    'p\\u0026ss+&#34;w0rd&#x22;\\/%c3%a9',
  ])('are hidden as %s', (spelling) =>
    expect(fresh(secrets).text(`a ${spelling} b`)).toBe('a [REDACTED] b'),
  );

  test('are hidden when a cut leaves only their start', () => {
    expect(fresh(secrets).text('a p&ss "w', true)).toBe('a [REDACTED]');
  });
});

describe('opt-in patterns', () => {
  const secrets = defaultSecrets.extend({ patterns: Object.values(patterns) });

  test.each([
    'mail «ann.b+c@mail.example.co.uk».',
    'mail «zoë@exämple.de»',
    'call «+44 20 7946 0958» or «(555) 010-4477» or «555-010-4477»',
    'pay «DE89 3704 0044 0532 0130 00» or «NO9386011117947» now',
    'on 2024-01-01 10:00:00+02:00, order 5550104477, v1.2.3, ID20 2024',
  ])('%s', (text) => {
    expect(fresh(secrets).text(unmark(text))).toBe(text.replace(/«[^»]*»/g, '[REDACTED]'));
  });

  test('a cut text loses the tail in which a match may have begun', () => {
    expect(fresh(secrets).text(`${'word '.repeat(20)}ann.smith@exam`, true)).toMatch(/^(word )+$/);
  });
});

test('the pre-check never passes a text that a pattern would change', () => {
  const filter = createTextFilter({ values: [], patterns: [], defaults: true });
  const pieces = [
    'password',
    'pin12',
    ':',
    '1',
    '12',
    ' ',
    '\t',
    'x',
    'Bearer',
    'BASIC',
    'YTpi',
    JWT,
    PEM,
    '4242',
    '424242424242',
    '-',
    '.',
    '//',
    '@',
    '--',
    '/',
    '&#61;',
    'a_key',
    '"',
    '\n',
    'é',
    '+',
    '&',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 7 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, (text) => hasCue(text) || filter(text, false, unbounded()) === text),
    { seed: 1, numRuns: 20_000 },
  );
});

test('a detector or a key that is passed over would have hidden nothing', () => {
  const options = { values: [], patterns: [], defaults: true };
  const { withSlash, command, cut, ...choosing } = CUES;
  const all = Object.values(choosing).reduce((marks, mark) => marks | mark);
  const filter = createTextFilter(options);
  const ungated = createTextFilter(options, (text) => cuesIn(text) | all);
  const piece = fc.constantFrom(
    ...hidden.map(unmark),
    ...'=:&%+@<>[("\'\\/ \n',
    ...['API key: a1b2', 'pin number=7', 'content=a name=pin', "[b'pin', 1]", '&LT;pin&gt;1'],
    ...['login/Zq8Xk2Lm9Pw4Rt7Vb3', '/verify?t=Zq8Xk2Lm9', '/otp?Code=481516', 'hc-ping.com/a1'],
    ...['kind: Secret\ndata:\n a: b', 'a:B4d!pw@tcp(db)/a', `\\nghp_${'a1B2'.repeat(9)}`],
  );
  const texts = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
  const everyKey = Object.assign(defaultSecrets.extend({}), { mayHaveKnownWord: () => true });
  const agrees = (text, isCut) =>
    filter(text, isCut, unbounded()) === ungated(text, isCut, unbounded(everyKey));
  fc.assert(fc.property(texts, fc.boolean(), agrees), { seed: 17, numRuns: 4000 });
});
