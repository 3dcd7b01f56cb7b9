// The program that wrote log.jsonl. Its log is compared with that file, so neither is edited.
import { EventEmitter, once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { finished } from 'node:stream/promises';
import { gzipSync } from 'node:zlib';
import {
  addFields,
  ConflictError,
  createLogger,
  log,
  NotFoundError,
  noteError,
  RateLimitError,
  UnavailableError,
  withContext,
} from 'logjam';
import { apps, RAW } from '../support/apps.js';

const REQUEST_FIELDS =
  `id trace_id span_id remote_ip host protocol http_version method uri path query
  route user_agent referer content_type accept request_headers bytes_in request_body`.split(/\s+/);
const RESPONSE_FIELDS = REQUEST_FIELDS.concat(
  'status aborted error latency latency_human ttfb bytes_out response_headers response_body'.split(
    ' ',
  ),
);

const typed = (type, body, headers) => ({ body, headers: { 'content-type': type, ...headers } });
const json = (body, headers) => typed('application/json', body, headers);
const LOGIN = '{"user":"ada","password":"hunter2","visits":9007199254740993,"tags":["new"]}';
const TRACE = { traceparent: '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01' };
const UPLOAD = [
  '--cut\r\nContent-Disposition: form-data; name="title"\r\n\r\nHoliday',
  '--cut\r\nContent-Disposition: form-data; name="photo"; filename="beach.png"\r\nContent-Type: image/png\r\n\r\nPNG',
  '--cut--\r\n',
].join('\r\n');

class OutOfStock extends ConflictError {
  static msg = 'Out of stock';
  static code = 'OUT_OF_STOCK';
}

function outage() {
  const refused = Object.assign(new Error('connect ECONNREFUSED 192.0.2.7:5432'), {
    code: 'ECONNREFUSED',
    errno: -111,
    syscall: 'connect',
    port: 5432,
    fatal: true,
  });
  return new UnavailableError('No database', {
    details: { shard: 2 },
    code: 'NO_DATABASE',
    source: 'Orders',
    retryAfter: 30,
    cause: new AggregateError([refused, new RangeError('No replica')], 'Every host failed'),
    region: 'north',
  });
}

const throwing = (make) => () => {
  throw make();
};

function shop(events) {
  const closed = (res) => once(res, 'close');
  return {
    '/login': () => {
      addFields({ userId: 7 });
      log.info('signed in', { attempts: 1 });
      return { ok: true };
    },
    '/orders/:id': () => ({ id: 7, items: [{ sku: 'A-1', cents: 1200 }] }),
    '/imports': async ({ req }) => {
      if (!req.readableEnded) await finished(req.resume());
      return { stored: true };
    },
    '/empty': ({ res }) => res.writeHead(204).end() && RAW,
    '/events': ({ res }) =>
      res.writeHead(200, { 'content-type': 'text/event-stream' }).end('data: {"n":1}\n\n') && RAW,
    '/missing': throwing(() => new NotFoundError('No such order', { details: { orderId: '8' } })),
    '/stock': throwing(() => new OutOfStock({ sku: 'A-1' })),
    '/busy': throwing(() => new RateLimitError('Slow down', { retryAfter: 2 })),
    '/outage': throwing(outage),
    '/bug': throwing(() => new TypeError('order.total is not a function')),
    '/two-errors': ({ request }) => {
      noteError(request, new Error('The cache is cold'));
      throw new ConflictError('Already paid');
    },
    '/hangs': async ({ res }) => {
      events.emit('reached');
      await closed(res);
      return RAW;
    },
    '/download': async ({ res }) => {
      res.writeHead(200, { 'content-type': 'text/plain' }).write('The first line\n');
      events.emit('reached');
      await closed(res);
      return RAW;
    },
    '/breaks': async ({ res }) => {
      res.writeHead(200, { 'content-type': 'text/plain' });
      await new Promise((sent) => res.write('The first line\n', sent));
      throw new Error('The disk went away');
    },
  };
}

/** For each set of options, the calls as [name, path, request]. */
const VISITS = [
  {
    options: {},
    calls: [
      ['login', '/login', json(LOGIN, TRACE)],
      ['order', '/orders/7?expand=items'],
      ['own-id', '/orders/9', { id: false }],
      ['head', '/orders/7', { method: 'HEAD' }],
      ['empty', '/empty', { method: 'DELETE' }],
      ['events', '/events'],
      ['no-route', '/nowhere'],
      ['list', '/imports', json('[1,2]')],
      ['gzip', '/imports', typed('text/x-note', gzipSync('Hello'), { 'content-encoding': 'gzip' })],
      ['long', '/imports', json(`{"page":1,${' '.repeat(20_000)}"rows":[]}`)],
      ['malformed', '/imports', json('{"user":"ada",oops')],
      ['form', '/imports', typed('application/x-www-form-urlencoded', 'user=ada&password=hunter2')],
      ['xml', '/imports', typed('application/xml', '<order><sku>A-1</sku></order>')],
      ['csv', '/imports', typed('text/csv', 'sku,cents\nA-1,1200\n')],
      ['ndjson', '/imports', typed('application/x-ndjson', '{"n":1}\n{"n":2}\n')],
      ['upload', '/imports', typed('multipart/form-data; boundary=cut', UPLOAD)],
      ['image', '/imports', typed('image/png', 'PNG')],
      ...['missing', 'stock', 'busy', 'outage', 'bug', 'two-errors', 'breaks'].map((name) => [
        name,
        `/${name}`,
      ]),
      ['leaves-early', '/hangs', { leaves: true }],
      ['leaves-midway', '/download', { leaves: true }],
    ],
  },
  {
    options: {
      request: { fields: REQUEST_FIELDS },
      response: { fields: RESPONSE_FIELDS },
      enrich: () => ({ tenant: 'acme' }),
    },
    calls: [
      [
        'every-field',
        '/login?next=home&tag=a&tag=b',
        json(LOGIN, {
          ...TRACE,
          accept: 'application/json',
          authorization: 'Bearer hunter2',
          cookie: 'theme=dark',
          referer: 'https://shop.test/cart',
        }),
      ],
    ],
  },
  { options: { bodies: { embed: false } }, calls: [['as-text', '/login', json(LOGIN)]] },
  { options: { bodies: { when: 'error' } }, calls: [['late-bodies', '/stock', json(LOGIN)]] },
  { options: { response: false }, calls: [['error-alone', '/bug', { last: 'ERROR' }]] },
];

function logOwnLines(outputs) {
  const logger = createLogger({
    name: 'shop',
    level: 'trace',
    levels: { audit: 35 },
    fields: { service: 'shop', version: '1.4.0' },
    channels: 'sql',
    stackOnError: true,
    format: 'json',
    outputs,
  });
  for (const level of ['trace', 'debug', 'info', 'audit', 'warn', 'error', 'fatal']) {
    logger[level](`a line at ${level}`);
  }
  logger.info('values', { n: 1, yes: true, none: null, list: [1], at: new Date(0), big: 10n });
  logger.info('taken names', { level: 3, time: 'noon', pid: 'p', hostname: 'h', name: 'ada' });
  logger.info('other arguments', 7, ['a']);
  logger.child({ pool: 'main' }, { name: 'db', caller: true }).info('connected');
  logger.channel('sql')('select', { rows: 3 });
  withContext({ job: 'invoices' }, () => logger.info('sent'));
  logger.error('an outage', outage());
  logger.error('a numeric code', Object.assign(new Error('Duplicate key'), { code: 11000 }));
  logger.error('thrown values', new AggregateError(['text', null, { reason: 'odd' }], 'Several'));
  const issues = [{ path: ['user', 'age'], message: 'Too small', code: 'too_small' }];
  logger.warn('issues', Object.assign(new Error('Invalid'), { name: 'ZodError', issues }));
  logger.fail('no recipient');
}

async function call(port, id, path, events, { body, headers, leaves, last, ...request } = {}) {
  const logged = once(events, last ?? 'RESPONSE');
  const client = httpRequest({
    host: '127.0.0.1',
    port,
    path,
    agent: false,
    method: request.method ?? (body ? 'POST' : 'GET'),
    headers: {
      host: 'shop.test',
      'user-agent': 'shop-client/1.0',
      ...(request.id === false ? {} : { 'x-request-id': id }),
      ...headers,
    },
  });
  const closed = new Promise((done) => client.on('close', done));
  // Some of these calls are broken off on purpose.
  client.on('error', () => {}).on('response', (res) => res.on('error', () => {}).resume());
  if (leaves) events.once('reached', () => client.destroy());
  client.end(body);
  await Promise.all([logged, closed]);
}

/** These quote a stack, or Node's JSON parser, so only their types are compared. */
export const varying = /(express-bug|-malformed), RESPONSE/;

/** Sends the same traffic to each kind of server, and gives the lines that were logged. */
export async function writeLog() {
  const lines = [];
  const events = new EventEmitter();
  const write = (line) => {
    lines.push(line);
    events.emit(JSON.parse(line).msg);
  };
  const outputs = [{ to: { write } }];
  const logger = createLogger({ level: 'info', format: 'json', outputs });

  for (const [kind, build] of Object.entries(apps)) {
    for (const { options, calls } of VISITS) {
      const server = await build({ logger, ...options }, shop(events));
      await once(server.listen(0, '127.0.0.1'), 'listening');
      try {
        for (const [name, path, request] of calls) {
          await call(server.address().port, `${kind}-${name}`, path, events, request);
        }
      } finally {
        server.close();
      }
    }
  }
  logOwnLines(outputs);
  return lines;
}
