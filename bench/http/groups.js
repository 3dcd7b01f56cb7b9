const [DEFAULTS, ACCESS_LINE] = ['logjam, defaults', 'logjam, access line'];
const HASH_TABLES = 'no logger, hash tables';

const group = (name, framework, traffic, requests, ...subjects) => ({
  name,
  framework,
  traffic,
  requests,
  subjects,
});

const PRODUCTION = 'logjam, production';

/** The manual's set-ups, each beside the peer that does the same job. */
const recommended = (framework, peer, requests) => {
  const of = (name, ...subjects) =>
    group(`${framework}-${name}`, framework, '1 KB', requests, ...subjects);
  return [
    of(
      'production',
      peer,
      `${PRODUCTION}, one record`,
      PRODUCTION,
      `${PRODUCTION}, pino-http's layout`,
    ),
    of('line', `${peer} and a line`, `${PRODUCTION}, one record and a line`),
    of('bodies', 'pino with bodies', DEFAULTS),
  ];
};

const withNoBody = (framework, peer) => [
  group(framework, framework, 'GET', 2400, peer, DEFAULTS, ACCESS_LINE),
  group(`${framework}-signed-in`, framework, 'GET, signed in', 1800, peer, DEFAULTS),
];

/** In each group the first subject is the peer that the others are compared with. */
export const GROUPS = [
  ...recommended('fastify', 'built-in logger', 1200),
  ...recommended('koa', 'koa-pino-logger', 1200),
  ...recommended('hono', 'hono-pino', 1200),
  ...recommended('express', 'pino-http', 600),
  group(
    'personal',
    'fastify',
    '1 KB, new people',
    1200,
    ...[DEFAULTS, 'logjam, personal data hidden', 'logjam, pseudonyms'],
  ),
  ...withNoBody('fastify', 'built-in logger'),
  ...withNoBody('koa', 'koa-pino-logger'),
  ...withNoBody('hono', 'hono-pino'),
  group(
    'express',
    'express',
    'GET',
    800,
    ...['pino-http', DEFAULTS, ACCESS_LINE, HASH_TABLES, 'pino-http, buffered', 'morgan'],
  ),
  group(
    'express-1kb',
    'express',
    '1 KB',
    500,
    ...['pino-http', DEFAULTS, HASH_TABLES, 'morgan-body', 'express-winston'],
  ),
  group(
    'express-63kb',
    'express',
    '63 KB',
    80,
    ...['pino-http, bodies and redact paths', 'logjam, limit raised', HASH_TABLES],
  ),
];
