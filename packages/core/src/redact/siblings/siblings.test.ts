import { describe, expect, test } from 'vitest';
import { Xml } from '../../body/body-types.ts';
import { filterJson, MULTIPART, multipart, R, show } from '../../body/show.test-helper.ts';
import { unbounded } from '../fresh.test-helper.ts';
import { snapshot } from '../readers/snapshot.ts';
import { allowOnly } from '../rules.ts';

/** Every secret has `Zq` or `738` in it, and nothing else has. */
const LEAK = /Zq|738/;
const KEY = 'Zq9Xk2vLm4Pw8RtA';
const APPLIED = 'kubectl.kubernetes.io/last-applied-configuration';

/** For each shape, objects in which it hides something. All are tried in every syntax and order. */
const SECRET = {
  'a named value': [
    { name: 'DB_PASSWORD', value: 'Zq' },
    { key: 'access_tokens', value: 'Zq' },
  ],
  'a changed field': [{ field: 'password', old: 'Zq', new: 'Zq' }],
  'a marked variable': [
    { key: 'region', value: 'Zq', sensitive: true },
    { variables: { db: { value: 'Zq', isSecret: true } } },
    { key: 'DEPLOY', value: 'Zq', masked: true },
    { Name: '/shop/db', Value: 'Zq', Type: 'SecureString' },
    { key: 'DSN', value: 'Zq', type: 'encrypted' },
  ],
  'a key and its value': [
    { keyName: 'primary', value: 'Zq' },
    { value: 'Zq', id: 'https://shop.vault.azure.net/secrets/db/4387e9f3d6e14c459867679a90fd0f79' },
  ],
  'a one-time code': [
    { phone_number: '+15550100199', code: '738204' },
    { email: 'ann@example.com', code: 7382 },
    { To: '+15550100199', Code: '738 204' },
    { username: 'ann', code: 'ZqXKPT' },
    { email: 'ann@example.com', code: '738204', message: 'Invalid code' },
    { mfa: { code: '738204' } },
    { sms: { code: '738204' } },
    { mobile: '+15550100199', verification: '738204' },
    { type: 'recovery', codes: ['Zq-1', 'Zq-2'] },
    { challengeId: 'c1', code: '7382' },
    { strategy: 'totp', code: '738204' },
  ],
  'an OAuth grant': [
    { grant_type: 'authorization_code', code: 'Zq-1' },
    { state: 'xyz', code: 'Zq9-1234-abc' },
  ],
  'a security answer': [
    { recovery_question: { question: 'Why?', answer: 'Zq the newt' } },
    {
      securityQuestions: [
        { id: 1, answer: 'Zq' },
        { id: 2, answer: 'Zq' },
      ],
    },
    { question: 'What was the name of your first pet?', answer: 'Zq' },
    { question: 'In which city were you born?', answer: 'Zq' },
    { security_question: 'Why?', security_response: 'Zq' },
    { question1: "Mother's maiden name", answer1: 'Zq' },
    { factorType: 'question', profile: { question: 'q7', answer: 'Zq' } },
  ],
  'a private JWK': [
    { kty: 'RSA', n: 'public', e: 'AQAB', d: KEY, p: KEY, q: KEY, dp: KEY, dq: KEY, qi: KEY },
    {
      keys: [
        { kty: 'oct', k: KEY },
        { kty: 'AKP', pub: 'public', priv: KEY },
      ],
    },
  ],
  'a Kubernetes Secret': [
    { apiVersion: 'v1', kind: 'Secret', data: { ca: 'Zq', id: 'Zq' } },
    { kind: 'Secret', stringData: { admin: 'Zq' } },
    { type: 'Opaque', data: { admin: 'Zq' } },
    { kind: 'SecretList', items: [{ data: { a: 'Zq' } }, { data: { b: 'Zq' } }] },
  ],
  "Vault's secrets": [
    { lease_duration: 3600, data: { admin: 'Zq' } },
    { lease_id: '', data: { data: { admin: 'Zq' }, metadata: { version: 2 } } },
    { data: { data: { admin: 'Zq' }, metadata: { destroyed: false } } },
    { options: { cas: 0 }, data: { admin: 'Zq' } },
  ],
  'other stores': [
    { name: 'projects/1/secrets/db/versions/1', payload: { data: 'Zq' } },
    { KeyId: 'alias/shop', Plaintext: 'Zq' },
  ],
  'an authenticator': [
    { secret: 'Zq', qrCode: 'data:image/png;base64,Zq' },
    { totpURI: 'otpauth://totp/ann?secret=Zq', qr_code_svg: 'Zq' },
    { otpauth_url: 'otpauth://totp/ann?secret=Zq', base32: 'Zq', hex: '738' },
    { sharedSecret: 'Zq', image: 'data:image/png;base64,Zq' },
  ],
};

const HARMLESS = [
  { customCode: 'SPRING' },
  { u: 'ann', p: 2 },
  { u: 400900217, p: '0.0024' },
  { amount: 5, nonce: 12 },
  { endpoint: 'https://a.example/v1', keys: { public: 'one' } },
  { code: '541511', title: 'Programming' },
  { phone: '5550100199', code: '+44' },
  { phone: '5550100199', code: 'GB' },
  { email: 'ann@example.com', code: 'USER_NOT_FOUND' },
  { email: 'ann@example.com', code: 'auth/wrong-password' },
  { email: 'ann@example.com', code: 409 },
  { username: 'ann', code: 40001, message: 'The user was not found' },
  { email: 'ann@example.com', country: { code: '0044' } },
  { verification: { code: 'document_expired' } },
  { email: 'ann@example.com', verification: 'pending' },
  { type: 'country', codes: ['GB', 'FR'] },
  { field: 'status', old: 'open', new: 'closed' },
  { label: 'City', text: 'Ulm' },
  { state: 'CA', code: '94107' },
  { question: 'Largest planet?', answer: 'Jupiter' },
  { question: 'Where was Einstein born?', answer: 'Ulm' },
  { kty: 'EC', crv: 'P-256', x: 'public', y: 'public', kid: 'one' },
  { q: 'tea', p: 2, d: 'today' },
  { kind: 'ConfigMap', apiVersion: 'v1', data: { LOG_LEVEL: 'debug' } },
  { lease_id: '', lease_duration: 0, data: { keys: ['ops', 'billing'] } },
  { key: 'region', value: 'west', sensitive: false },
  { Name: '/shop/host', Value: 'db', Type: 'String' },
  { type: 'input_tokens', value: 8192 },
  { ticket_id: 7, qrCode: 'data:image/png;base64,AAAA' },
];

const isObject = (value) => typeof value === 'object' && value !== null;
const reversed = (value) =>
  Array.isArray(value)
    ? value.map(reversed)
    : isObject(value)
      ? Object.fromEntries(
          Object.entries(value)
            .map(([key, member]) => [key, reversed(member)])
            .reverse(),
        )
      : value;
const fieldsOf = (value, name = '') =>
  isObject(value)
    ? Object.entries(value).flatMap(([key, member]) =>
        fieldsOf(member, name ? `${name}[${key}]` : key),
      )
    : [[name, String(value)]];
const elementsOf = (value) =>
  isObject(value)
    ? Object.entries(value)
        .map(([key, member]) => {
          const name = Array.isArray(value) ? 'item' : key;
          return `<${name}>${elementsOf(member)}</${name}>`;
        })
        .join('')
    : value;

const BODIES = {
  JSON: (value) => ['application/json', JSON.stringify(value)],
  'indented JSON': (value) => ['application/json', JSON.stringify(value, null, 2)],
  XML: (value) => ['text/xml', `<r>${elementsOf(value)}</r>`],
  'a form': (value) => [
    'application/x-www-form-urlencoded',
    `${new URLSearchParams(fieldsOf(value))}`,
  ],
  multipart: (value) => [
    MULTIPART,
    multipart(...fieldsOf(value).map(([name, text]) => [`name="${name}"`, text])),
  ],
};
const WAYS = {
  ...Object.fromEntries(
    Object.entries(BODIES).map(([name, write]) => [name, (value) => show(...write(value))]),
  ),
  'JSON in a string': (value) => show('application/json', JSON.stringify([JSON.stringify(value)])),
  'log fields': (value) => JSON.stringify(snapshot(value, unbounded())),
};

describe.each(Object.entries(WAYS))('in %s', (_, send) => {
  test.each(Object.entries(SECRET))('hides %s', (_, objects) => {
    for (const object of objects) {
      const noted = { ...object, note: 'walnut' };
      for (const value of [noted, reversed(noted), { outer: [noted] }]) {
        expect(send(value)).not.toMatch(LEAK);
        expect(send(value)).toContain('walnut');
      }
    }
  });

  test.each(HARMLESS)('shows %j', (object) => {
    expect(send(object) + send(reversed(object))).not.toContain(R);
  });
});

describe.each(Object.entries(BODIES))('wherever %s is cut', (_, write) => {
  test.each(Object.entries(SECRET))('it hides %s', (_, objects) => {
    for (const value of objects.flatMap((object) => [object, reversed(object)])) {
      const [type, body] = write(value);
      for (let end = 1; end < body.length; end++)
        expect(show(type, body.slice(0, end), { cut: true })).not.toMatch(LEAK);
    }
  });
});

test.each([
  '{"data":[{"id":1,"name":"Ann"},',
  '{"data":{"users":[{"name":"Ann"',
  '{"data":{"id":"7","text":"Once upon',
  '{"kind":"ConfigMap","data":{"motd":"Once upon',
  '[{"question":"Largest planet?","answer":"Jupiter"},{"q":"tea","text":"Once',
])('the cut leaves %s as it is', (body) => {
  expect(show('application/json', body, { cut: true })).not.toContain(R);
});

test("a cut `data` that is not base64 may still be Vault's", () => {
  expect(show('application/json', '{"data":{"words":"Zq one two', { cut: true })).not.toMatch(LEAK);
});

test("a Secret's last applied configuration is hidden, also in a list and in log fields", () => {
  const metadata = {
    name: 'db',
    annotations: { [APPLIED]: '{"data":{"a":"Zq"},"kind":"Secret"}' },
  };
  const shown = { name: 'db', annotations: { [APPLIED]: R } };
  for (const filter of [filterJson, (value) => snapshot(value, unbounded())]) {
    expect(filter({ metadata, kind: 'Secret' }).metadata).toEqual(shown);
    expect(filter({ items: [{ metadata }], kind: 'SecretList' }).items).toEqual([
      { metadata: shown },
    ]);
  }
});

test("Terraform's sensitive values are hidden, and its others are not", () => {
  expect(filterJson({ values: { a: 'Zq' }, sensitive_values: { a: true } }).values).toBe(R);
  expect(filterJson({ values: { a: 'b' }, sensitive_values: {} }).values).toEqual({ a: 'b' });
});

test('a rule neither silences a sibling nor passes on what one hides', () => {
  expect(filterJson({ code: '738204', phone: '1' }, [['$.phone', 'prune']])).toEqual({ code: R });
  const list = { items: [{ data: { a: 'Zq' } }], kind: 'SecretList' };
  expect(filterJson(list, [['$.items', 'truncate', 20]]).items).not.toMatch(LEAK);
});

test('keep and defaults: false switch a shape off, but for a name and its value', () => {
  const login = { phone: '1', code: '738204' };
  expect(filterJson(login, undefined, { redact: { keep: ['code'] } })).toEqual(login);
  const redact = { defaults: false, keys: ['dob'] };
  expect(filterJson([login, { name: 'dob', value: 1 }], undefined, { redact })).toEqual([
    login,
    { name: 'dob', value: R },
  ]);
});

test('attributes are siblings of each other, and of their element’s text', () => {
  expect(
    show('text/xml', '<r><v code="738204" phone="1"/><v secret="true">Zq</v></r>'),
  ).not.toMatch(LEAK);
});

test('a rule that hides a name anywhere covers an attribute, and one that allows it does not', () => {
  const xml = (rules) =>
    show('text/xml', '<a dob="1" x:dob="2" n="3"><dob>4</dob></a>', { type: Xml, rules });
  expect(xml([['$..dob', 'redact']])).toBe(`<a dob="${R}" x:dob="${R}" n="3"><dob>${R}</dob></a>`);
  expect(xml([['$..dob', 'prune']])).toBe('<a n="3"></a>');
  expect(xml(allowOnly(['$..dob']))).toBe(
    '<a dob="*****" x:dob="*****" n="*****"><dob>4</dob></a>',
  );
});

test.each(['```json\n%\n```\n', '// exported today\n%\n%\n', '%,\n'])(
  'JSON in text has siblings too: %j',
  (text) => {
    const secret = (data) => `{"data":${data},"kind":"Secret"}`;
    expect(show('text/plain', text.replaceAll('%', secret('{"a":"Zq"}')))).toBe(
      text.replaceAll('%', secret(`"${R}"`)),
    );
  },
);

// These names are too common to be hidden in doubt at a cut.
test.each([
  { u: 'ann', p: 'Zq' },
  { amount: 5, nonce: KEY },
  { Channel: 'sms', CustomCode: '738204' },
  { endpoint: 'https://push.example/Zq', keys: { p256dh: 'public' } },
])('a neighbour gives away the secret of %j', (object) => {
  for (const send of Object.values(WAYS))
    expect(send(object) + send(reversed(object))).not.toMatch(LEAK);
});

// Too many cut bodies end in a `text` for it to be hidden in doubt, so this is not in the table above.
test("a field's text is hidden beside a secret's label", () => {
  expect(show('application/json', '{"text":"Zq","label":"Password"}')).toBe(
    `{"text":"${R}","label":"Password"}`,
  );
});
