// The log of an ordinary shop, made from a seed: interleaved exchanges, and many kinds of id.
import { createCipheriv, createHash } from 'node:crypto';
import { closeSync, openSync, writeSync } from 'node:fs';

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const AT_ONCE = 20;

/** Generators that give the same values for the same seed. */
export function generators(seed) {
  const key = createHash('sha256').update(seed).digest();
  const stream = createCipheriv('aes-256-ctr', key, Buffer.alloc(16));
  let pool = Buffer.alloc(0);
  function bytes(length) {
    if (pool.length < length) pool = stream.update(Buffer.alloc(65_536));
    const taken = pool.subarray(0, length);
    pool = pool.subarray(length);
    return taken;
  }
  const from = (alphabet, length) =>
    Array.from(bytes(length), (byte) => alphabet[byte % alphabet.length]).join('');
  const hex = (length) => bytes(length / 2).toString('hex');
  const below = (limit) => bytes(4).readUInt32LE() % limit;
  const uuid = () => hex(32).replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-');
  const base62 = (length) => from(BASE62, length);
  const time = () => new Date(1.7e12 + below(2 ** 31) * 40);
  const base64 = (text) => Buffer.from(text).toString('base64');

  /** Harmless whatever they are called. */
  const byForm = {
    uuid,
    upperUuid: () => uuid().toUpperCase(),
    objectId: () => hex(24),
    ulid: () => `01${from(CROCKFORD, 24)}`,
    cuid: () => `c${from('0123456789abcdefghijklmnopqrstuvwxyz', 24)}`,
    prefixed: () => `cus_${base62(14)}`,
    snowflake: () => `17${from('0123456789', 17)}`,
    md5: () => hex(32),
    sha1: () => hex(40),
    sha256: () => hex(64),
    integrity: () => `sha384-${bytes(48).toString('base64')}`,
    etag: () => `W/"${hex(2)}-${bytes(20).toString('base64').slice(0, 27)}"`,
    iso: () => time().toISOString(),
    offset: () => time().toISOString().replace('Z', '+02:00'),
    compact: () =>
      time()
        .toISOString()
        .replace(/[-:]|\.\d+/g, ''),
    httpDate: () => time().toUTCString(),
    traceparent: () => `00-${hex(32)}-${hex(16)}-01`,
    xray: () => `Root=1-${hex(8)}-${hex(24)}`,
    jsonCursor: () => base64(`{"id":${below(1e6)},"at":${+time()}}`),
    relayCursor: () => base64(`arrayconnection:${below(1e4)}`),
    pod: () => `web-${hex(10)}-${from('bcdfghjklmnpqrstvwxz2456789', 5)}`,
    asset: () => `https://cdn.shop.test/img/${base62(22)}@2x.png`,
    orderNumber: () => `ORD-2026-${from('0123456789', 8)}`,
  };
  /** Random, and harmless only by these names. */
  const byName = {
    id: () => base62(21),
    userId: () => base62(28),
    order_ids: () => base62(20),
    nextCursor: () => bytes(24).toString('base64url'),
    after: () => bytes(30).toString('base64'),
    contentHash: () => bytes(32).toString('base64'),
    'content-md5': () => bytes(16).toString('base64'),
    'x-amz-cf-id': () => bytes(40).toString('base64url'),
    idempotencyKey: () => base62(32),
    createdBy: () => base62(28),
  };
  const secrets = {
    base62x16: () => base62(16),
    base62x24: () => base62(24),
    base62x32: () => base62(32),
    base62x64: () => base62(64),
    base64x32: () => bytes(32).toString('base64'),
    base64urlx32: () => bytes(32).toString('base64url'),
    base32x32: () => from('ABCDEFGHIJKLMNOPQRSTUVWXYZ234567', 32),
    base36x32: () => from('0123456789abcdefghijklmnopqrstuvwxyz', 32),
    prefixed: () => `acme_live_${base62(24)}`,
    hexx48: () => hex(48),
  };
  return { below, hex, uuid, byForm, byName, secrets };
}

function* exchange({ below, hex, uuid, byForm, byName }, hasCalls) {
  const id = uuid();
  const kind = below(100);
  const isPost = kind % 3 === 0;
  const route = isPost ? '/orders' : kind % 3 === 1 ? '/orders/:id' : '/products';
  const uri =
    route.replace(':id', byForm.objectId()) +
    (kind % 3 === 2 ? `?after=${byForm.jsonCursor()}` : '');
  const trace = { id, trace_id: hex(32), span_id: hex(16) };
  const head = {
    ...trace,
    remote_ip: '203.0.113.9',
    host: 'shop.test',
    method: isPost ? 'POST' : 'GET',
    uri,
    user_agent: 'shop-app/4.2 (iPhone; iOS 18.1)',
  };
  const items = Array.from({ length: 1 + below(3) }, (_, place) => ({
    sku: `A-${place}`,
    name: 'Copper kettle',
    cents: 4200,
    etag: byForm.md5(),
  }));
  const body = { customer: byForm.prefixed(), password: '[REDACTED]', items };
  yield [
    'info',
    'REQUEST',
    isPost
      ? { ...head, content_type: 'application/json', bytes_in: 180, request_body: body }
      : { ...head, bytes_in: 0 },
  ];
  if (kind < 50)
    yield ['info', 'stock checked', { ...trace, userId: byName.userId(), rows: below(9) }];
  if (hasCalls && kind >= 40 && kind < 60) {
    // Half go to the customers' own hosts, as webhooks do.
    const host = kind % 2 ? 'bank.test:8443' : `hooks-${hex(8)}.test`;
    const call = { method: 'POST', protocol: 'https', host, uri: '/events', status: 200 };
    yield ['info', 'OUTGOING', { ...trace, ...call, latency: 1 + below(20) }];
  }
  const status = kind < 2 ? 503 : kind < 6 ? 404 : 200;
  const [type, message] =
    status === 503
      ? ['UnavailableError', 'No database']
      : ['NotFoundError', `No order ${below(1e4)}`];
  const stack = `${type}: ${message}\n${'    at load (file:///app/orders.js:51:10)\n'.repeat(3)}    at next (/app/node_modules/router/lib/route.js:163:13)`;
  const latency = (1 + below(40_000)) / 1000;
  const answer =
    status === 200
      ? { id: byForm.ulid(), createdAt: byForm.iso(), items, nextCursor: byName.nextCursor() }
      : { title: message, status };
  const error = status === 200 ? undefined : { type, message, stack };
  yield [
    { 200: 'info', 404: 'warn', 503: 'error' }[status],
    'RESPONSE',
    {
      ...head,
      route,
      status,
      error,
      latency,
      latency_human: `${latency.toFixed(1)}ms`,
      bytes_in: isPost ? 180 : 0,
      bytes_out: 310,
      response_body: answer,
    },
  ];
}

/** Writes about that many bytes, and gives the counts of what it wrote and the id of the last exchange. */
export function writeLog(path, size, { hasCalls = false } = {}) {
  const random = generators('shop');
  const file = openSync(path, 'w');
  const open = Array.from({ length: AT_ONCE }, () => exchange(random, hasCalls));
  const facts = { bytes: 0, lines: 0, responses: 0, failures: 0, calls: 0, id: '' };
  while (open.length > 0) {
    const place = random.below(open.length);
    const [level, msg, fields] = open[place].next().value;
    const time = new Date(1_772_443_800_000 + facts.lines++).toISOString();
    facts.bytes += writeSync(
      file,
      `${JSON.stringify({ level, time, pid: 41, hostname: 'web-1', msg, ...fields })}\n`,
    );
    if (msg === 'OUTGOING') facts.calls++;
    if (msg !== 'RESPONSE') continue;
    open.splice(place, 1, ...(facts.bytes < size ? [exchange(random, hasCalls)] : []));
    facts.responses++;
    if (fields.status >= 500) facts.failures++;
    facts.id = fields.id;
  }
  closeSync(file);
  return facts;
}
