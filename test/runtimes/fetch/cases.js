import { gunzipSync } from 'node:zlib';
import { SECRET_JSON, UPSTREAM } from './peers.js';

export const SHOWN = { user: 'ada', password: '[REDACTED]' };
export const POST = { body: SECRET_JSON };

const GZIP = { headers: { 'accept-encoding': 'gzip' } };
const answersJson = { response: { response_body: SHOWN } };
const postsJson = { ...POST, request: { request_body: SHOWN, bytes_in: SECRET_JSON.length } };
/** The request's URL is then that of the upstream service. */
const forwards = { ...postsJson, headers: { host: UPSTREAM } };
const decompressed = { response_body: SHOWN, bytes_out: SECRET_JSON.length };

const without = (header) => (wire) => ({
  ...wire,
  headers: wire.headers.filter((line) => !header.test(line)),
});
const withoutFraming = without(/^(?:content-length|transfer-encoding):/i);
/** workerd compresses a body again once it has been read, and may not choose the same bytes. */
const gunzipped = (wire) => ({
  ...withoutFraming(wire),
  body: gunzipSync(Buffer.from(wire.body, 'latin1')).toString(),
});
const withoutUploadLength = (wire) => ({
  ...withoutFraming(wire),
  body: wire.body.replace(/"length":"\d+",/, ''),
});

/**
 * What to send to `path`, which is the title unless it is given, and the fields to expect in `request`
 * and `response`. `on` leaves out the platforms that cannot do it even without logjam. `differs` takes
 * away a known difference.
 */
export const CASES = {
  string: { response: { response_body: 'hello' } },
  json: answersJson,
  bytes: {},
  empty: {},
  'empty-string': {},
  large: {},
  blob: { ...answersJson, differs: { deno: withoutFraming } },
  params: {},
  headers: {},
  redirect: {},
  204: {},
  304: {},
  HEAD: { path: 'string', method: 'HEAD' },
  pieces: answersJson,
  'pieces-at-hand': answersJson,
  'pieces-with-length': answersJson,
  'byte-pieces': answersJson,
  fetched: answersJson,
  'fetched, for HEAD': { path: 'fetched', method: 'HEAD' },
  'fetched-slowly': answersJson,
  'fetched-chunks': answersJson,
  'known-length': {},
  'fetched-gzip': {
    ...GZIP,
    on: ['bun', 'deno', 'workerd'],
    response: decompressed,
    differs: { deno: withoutFraming, workerd: gunzipped },
  },
  precompressed: { ...GZIP, ...answersJson },
  compress: { ...GZIP, on: ['workerd'], response: decompressed },
  file: { on: ['bun'] },
  'a range of a file': {
    path: 'file',
    on: ['bun'],
    headers: { range: 'bytes=2-5' },
    // Bun picks the range after the handler has returned.
    response: { status: 200, bytes_out: 10_000 },
  },

  read: postsJson,
  'read, in chunks': { ...postsJson, path: 'read', body: SECRET_JSON.split(/(?=ter2)/) },
  clone: postsJson,
  form: {
    body: 'password=hunter2',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    request: { request_body: 'password=[REDACTED]' },
  },
  byob: { ...postsJson, on: ['workerd'] },
  echo: { ...postsJson, ...answersJson },
  forward: { ...forwards, on: ['bun', 'workerd'] },
  'forward-if-body': { ...forwards, on: ['bun', 'workerd'] },
  'forward-copy': { ...forwards, on: ['node', 'bun', 'workerd'] },
  'forward-elsewhere': { ...postsJson, differs: { deno: withoutUploadLength } },
  'a small body that is not read': { ...postsJson, path: 'refuse' },
  'a large body that is not read': {
    path: 'refuse',
    body: ' '.repeat(100_000),
    differs: { deno: without(/^connection:/) },
  },
  platform: { ...postsJson, on: ['bun', 'deno', 'workerd'] },
};
