const [DEFAULTS, ACCESS_LINE] = ['logjam, defaults', 'logjam, access line'];
const HASH_TABLES = 'no logger, hash tables';

const group = (name, framework, traffic, requests, ...subjects) => ({
  name,
  framework,
  traffic,
  requests,
  subjects,
});

const againstPeer = (framework, peer) => [
  group(framework, framework, 'GET', 8000, peer, DEFAULTS, ACCESS_LINE),
  group(`${framework}-signed-in`, framework, 'GET, signed in', 6000, peer, DEFAULTS),
  group(`${framework}-1kb`, framework, '1 KB', 4000, peer, DEFAULTS),
];

/** In each group the first subject is the peer that the others are compared with. */
export const GROUPS = [
  ...againstPeer('fastify', 'built-in logger'),
  ...againstPeer('koa', 'koa-pino-logger'),
  group(
    'express',
    'express',
    'GET',
    2500,
    ...['pino-http', DEFAULTS, ACCESS_LINE, HASH_TABLES, 'pino-http, buffered', 'morgan'],
  ),
  group(
    'express-1kb',
    'express',
    '1 KB',
    1500,
    ...['pino-http', DEFAULTS, HASH_TABLES, 'morgan-body', 'express-winston'],
  ),
  group(
    'express-63kb',
    'express',
    '63 KB',
    250,
    ...['pino-http, bodies and redact paths', 'logjam, limit raised', HASH_TABLES],
  ),
];
