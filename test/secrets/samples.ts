import { deflateSync, gzipSync } from 'node:zlib';
import { MULTIPART, multipart } from '../../packages/core/src/body/show.test-helper.ts';

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const json = (value) => JSON.stringify(value);
const base64url = (value) => Buffer.from(json(value)).toString('base64url');

/**
 * Ordinary bodies that each carry a secret, as `[name, content type, body, content encoding]`.
 * Each also holds the word "kettle", which must stay readable.
 */
export const samplesWith = (S) => [
  ['a login', JSON_TYPE, json({ user: 'kettle', password: S })],
  ['a deep secret', JSON_TYPE, json({ a: [{ b: { c: [[{ d: { apiKey: S } }]] } }], n: 'kettle' })],
  [
    'indented JSON with a mark',
    'Application/JSON; charset=UTF-8',
    `\uFEFF{\r\n  "PASSWORD": "${S}",\r\n  "n": "kettle"\r\n}`,
  ],
  [
    'a vendor type',
    'application/vnd.api+json',
    json({ data: { attributes: { 'client-secret': S, n: 'kettle' } } }),
  ],
  [
    'a name and its value',
    JSON_TYPE,
    json([
      { value: S, name: 'DB_PASSWORD' },
      { name: 'n', value: 'kettle' },
    ]),
  ],
  [
    'a JSON patch',
    'application/json-patch+json',
    json([{ op: 'add', value: S, path: '/password' }, { path: '/kettle' }]),
  ],
  ['JSON in a string', JSON_TYPE, json({ Message: json({ token: S, n: 'kettle' }) })],
  ['a form in a string', JSON_TYPE, json({ body: `n=kettle&password=${S}&a=1` })],
  ['XML in a string', JSON_TYPE, json({ xml: `<a><Password>${S}</Password><n>kettle</n></a>` })],
  [
    'a URL in a string',
    JSON_TYPE,
    json({ callback: `https://kettle.example/cb#access_token=${S}&a=1` }),
  ],
  ['a connection string', JSON_TYPE, json({ dsn: `postgres://app:${S}@kettle/db` })],
  [
    'a GraphQL literal',
    JSON_TYPE,
    json({ query: `mutation { login(password: "${S}", name: "kettle") { id } }` }),
  ],
  [
    'a GraphQL query',
    'application/graphql',
    `mutation {\n  login(password: "${S}", name: "kettle") { id }\n}`,
  ],
  [
    'a JWT',
    JSON_TYPE,
    json({ note: `use ${base64url({ alg: 'HS256' })}.${base64url({ sub: 1 })}.${S} for kettle` }),
  ],
  ['a quoted header', JSON_TYPE, json({ error: `Bearer ${S} refused by kettle` })],
  [
    'a private key',
    JSON_TYPE,
    json({ pem: `-----BEGIN PRIVATE KEY-----\n${S}\n-----END PRIVATE KEY-----`, n: 'kettle' }),
  ],
  ['JSON from fetch', 'text/plain;charset=UTF-8', json({ password: S, n: 'kettle' })],
  ['JSON from curl', FORM, json({ password: S, n: 'kettle' })],
  ['JSON with no label', '', json({ password: S, n: 'kettle' })],
  ['broken JSON', JSON_TYPE, `{"n":"kettle","password": ${S}}`],
  [
    'UTF-16',
    'application/json; charset=utf-16',
    Buffer.from(`\uFEFF${json({ password: S, n: 'kettle' })}`, 'utf16le'),
  ],
  ['gzip', JSON_TYPE, gzipSync(json({ password: S, n: 'kettle' })), 'gzip'],
  ['deflate', FORM, deflateSync(`password=${S}&n=kettle`), 'deflate'],
  ['NDJSON', 'application/x-ndjson', `${json({ token: S })}\r\n${json({ n: 'kettle' })}\r\n`],
  ['a token request', FORM, `grant_type=client_credentials&client_secret=${S}&scope=kettle`],
  ['a nested form', FORM, `user%5Bpassword%5D=${S}&user%5Bname%5D=kettle`],
  ['JSON in a form', FORM, `payload=${encodeURIComponent(json({ token: S, n: 'kettle' }))}`],
  [
    'a URL in a form',
    FORM,
    `next=${encodeURIComponent(`/a?back=${encodeURIComponent(`/b?token=${S}`)}`)}&n=kettle`,
  ],
  [
    'an upload',
    MULTIPART,
    multipart(['name="password"', S], ['name="f"; filename="kettle.txt"', S]),
  ],
  [
    'a JSON part',
    MULTIPART,
    multipart(['name="m"', json({ secret: S, n: 'kettle' }), 'Content-Type: application/json']),
  ],
  [
    'SOAP',
    'text/xml',
    `<s:Envelope xmlns:s="urn:s">\r\n <w:Password Type="t">${S}</w:Password>\r\n <n>kettle</n>\r\n</s:Envelope>`,
  ],
  ['an attribute', 'application/xml', `<login token='${S}' n="kettle"/>`],
  ['CDATA', 'application/xml', `<a><secret><![CDATA[${S}]]></secret><n>kettle</n></a>`],
  [
    'a named element',
    'application/xml',
    `<a><p><value>${S}</value><name>password</name></p><n>kettle</n></a>`,
  ],
  [
    'Latin-1 XML',
    'application/xml',
    Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?><é><pin>${S}</pin>kettle</é>`,
      'latin1',
    ),
  ],
  ['CSV', 'text/csv', `name,password,item\r\n"Smith, J","${S}",kettle\r\n`],
  ['a spreadsheet', 'text/csv', `\uFEFFUsers;;\r\nItem;Price;API Key\r\nkettle;1,5;${S}\r\n`],
  ['events', 'text/event-stream', `event: auth\ndata: ${json({ token: S })}\n\ndata: kettle\n\n`],
  [
    'a page',
    'text/html',
    `<!DOCTYPE html><form><input value="${S}" name="_csrf"><a href="/?token=${S}">kettle</a></form>`,
  ],
  ['an env file', 'text/plain', `API_KEY=${S}\nNAME=kettle\n`],
  ['YAML', 'application/yaml', `db:\n  password: ${S}\n  name: kettle\n`],
];
