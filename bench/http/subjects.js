import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pinoWithBodies, secretsOf } from './pino-with-bodies.js';

const load = async (name) => (await import(name)).default;

const ACCESS_LINE = {
  request: false,
  context: false,
  response: {
    fields: [
      'id',
      'remote_ip',
      'host',
      'method',
      'uri',
      'user_agent',
      'status',
      'latency',
      'bytes_out',
    ],
  },
};

/** The set-up in docs/production.md. */
const PRODUCTION = { bodies: { when: 'error' }, errors: { answer: 'all' }, skip: ['/health'] };
const personal = { key: 'a key for the benchmark alone' };
const productionLogger = { fields: { service: 'shop' }, redact: { personal } };

/*
 * A subject mounts a logger that writes to `file`. `lines` is how many lines it must write for each
 * request, and `shows` is text that must be among them. Each handler calls `inHandler`, if there is
 * one. Peers write the way that they do by default.
 */
function logjam(checkout, { options, lines, shows, loggerOptions, hasLine }) {
  let adapter;
  return {
    lines,
    shows,
    async mount(app, file, framework) {
      adapter = await import(pathToFileURL(join(checkout, `dist/${framework}.js`)));
      adapter.configure({
        format: 'json',
        outputs: [{ to: { file } }],
        ...loggerOptions,
      });
      if (framework === 'fastify') await app.register(adapter.logjamPlugin, options);
      else app.use(adapter.logjam(options));
      return () => adapter.log.flush();
    },
    inHandler(_, id) {
      if (!hasLine) return;
      adapter.addFields({ userId: `u_${id}` });
      adapter.log.info('order placed', { plan: 'business', orders: id % 50 });
    },
  };
}

const withLine = (peer) => ({
  ...peer,
  lines: peer.lines + 1,
  inHandler: ({ log }, id) =>
    log.info({ userId: `u_${id}`, plan: 'business', orders: id % 50 }, 'order placed'),
});

const pinoMiddleware = (
  name,
  { buffered = false, shows = '"statusCode":200', ...options } = {},
) => ({
  lines: 1,
  shows,
  async mount(app, file) {
    const destination = (await load('pino')).destination({
      dest: file,
      ...(buffered && { sync: false, minLength: 4096 }),
    });
    app.use((await load(name))(options, destination));
    return () => new Promise((resolve) => destination.flush(resolve));
  },
});

function toStream(file, mount) {
  const stream = createWriteStream(file, { flags: 'a' });
  mount(stream);
  return () => new Promise((resolve) => stream.write('', resolve));
}

/** What logjam does to Express's `req` and `res`, with no logging, to tell the two effects apart. */
const hashTables = {
  lines: 0,
  mount(app) {
    app.use((req, res, next) => {
      for (const [target, key] of [
        [req, 'httpVersion'],
        [res, 'sendDate'],
      ]) {
        const value = target[key];
        delete target[key];
        target[key] = value;
      }
      next();
    });
    return () => {};
  },
};

const oneRecord = {
  options: { ...PRODUCTION, request: false },
  loggerOptions: productionLogger,
  lines: 1,
  shows: '"service":"shop"',
};
const SET_UPS = {
  production: { ...oneRecord, options: PRODUCTION, lines: 2 },
  'production, one record': oneRecord,
  'production, one record and a line': { ...oneRecord, hasLine: true, lines: 2, shows: '"userId"' },
  "production, pino-http's layout": {
    ...oneRecord,
    ...{ options: { ...PRODUCTION, layout: 'pino-http' }, shows: '"statusCode":200' },
  },
  defaults: { options: {}, lines: 2, shows: '"response_body":{' },
  'personal data hidden': {
    ...{ options: {}, loggerOptions: { redact: { personal: true } } },
    ...{ lines: 2, shows: '"street":"[REDACTED]"' },
  },
  pseudonyms: {
    ...{ options: {}, loggerOptions: { redact: { personal } } },
    ...{ lines: 2, shows: '"street":"hmac:' },
  },
  'access line': { options: ACCESS_LINE, lines: 1, shows: '"status":200' },
  'limit raised': { options: { bodies: { limit: 131_072 } }, lines: 2, shows: 'porter."}]}}' },
};

const logjams = (suffix, checkout) =>
  Object.fromEntries(
    Object.entries(SET_UPS).map(([name, setUp]) => [
      `logjam, ${name}${suffix}`,
      logjam(checkout, setUp),
    ]),
  );

const USUAL_LOGGERS = {
  'pino-http': pinoMiddleware('pino-http'),
  'koa-pino-logger': pinoMiddleware('koa-pino-logger'),
  'hono-pino': {
    lines: 1,
    shows: 'Request completed',
    async mount(app, file) {
      const [pino, { pinoLogger }] = [await load('pino'), await import('hono-pino')];
      app.use(pinoLogger({ pino: pino(pino.destination(file)) }));
      return () => {};
    },
  },
  'built-in logger': {
    lines: 2,
    shows: 'request completed',
    fastify: (file) => ({ logger: { file } }),
    mount: () => () => {},
  },
};

export const SUBJECTS = {
  'no logger, hash tables': hashTables,
  'no logger': { lines: 0, mount: () => () => {} },
  ...logjams('', join(import.meta.dirname, '../..')),
  ...(process.env.LOGJAM_BEFORE && logjams(', before', process.env.LOGJAM_BEFORE)),
  ...USUAL_LOGGERS,
  ...Object.fromEntries(
    Object.entries(USUAL_LOGGERS).map(([name, peer]) => [`${name} and a line`, withLine(peer)]),
  ),
  'pino with bodies': pinoWithBodies,
  'pino-http, buffered': pinoMiddleware('pino-http', { buffered: true }),
  'pino-http, bodies and redact paths': pinoMiddleware('pino-http', {
    shows: '"password":"[Redacted]"',
    redact: [...secretsOf('request_body'), ...secretsOf('response_body')],
    customSuccessObject: (req, res, fields) => ({
      ...fields,
      request_body: req.body,
      response_body: res.locals.body,
    }),
  }),
  morgan: {
    lines: 1,
    shows: '" 200 ',
    async mount(app, file) {
      const morgan = await load('morgan');
      return toStream(file, (stream) => app.use(morgan('combined', { stream })));
    },
  },
  'morgan-body': {
    lines: 5,
    shows: 'Response Body',
    async mount(app, file) {
      const morganBody = await load('morgan-body');
      const options = {
        noColors: true,
        prettify: false,
        includeNewLine: true,
        maxBodyLength: 16_384,
        filterParameters: ['password', 'token'],
      };
      return toStream(file, (stream) => morganBody(app, { ...options, stream }));
    },
  },
  'express-winston': {
    lines: 1,
    shows: '"customers"',
    async mount(app, file) {
      const [winston, expressWinston] = [await load('winston'), await load('express-winston')];
      return toStream(file, (stream) =>
        app.use(
          expressWinston.logger({
            transports: [new winston.transports.Stream({ stream })],
            format: winston.format.json(),
            requestWhitelist: [...expressWinston.requestWhitelist, 'body'],
            responseWhitelist: [...expressWinston.responseWhitelist, 'body'],
            bodyBlacklist: ['password', 'token'],
          }),
        ),
      );
    },
  },
};
