import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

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

/*
 * A subject mounts a logger that writes to `file`. `lines` is how many lines it must write for each
 * request, and `shows` is text that must be among them. Peers write the way that they do by default.
 */
const logjam = (options, lines, shows, checkout = join(import.meta.dirname, '../..')) => ({
  lines,
  shows,
  async mount(app, file, framework) {
    const adapter = await import(pathToFileURL(join(checkout, `dist/${framework}.js`)));
    const logger = adapter.createLogger({ format: 'json', outputs: [{ to: { file } }] });
    if (framework === 'fastify') await app.register(adapter.logjamPlugin, { ...options, logger });
    else app.use(adapter.logjam({ ...options, logger }));
    return () => logger.flush();
  },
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

const secretsOf = (body) => [`${body}.token`, `${body}.customers[*].password`];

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

const logjams = (suffix = '', checkout = undefined) => ({
  [`logjam, defaults${suffix}`]: logjam({}, 2, '"response_body":{', checkout),
  [`logjam, access line${suffix}`]: logjam(ACCESS_LINE, 1, '"status":200', checkout),
  [`logjam, limit raised${suffix}`]: logjam(
    { bodies: { limit: 131_072 } },
    2,
    'porter."}]}}',
    checkout,
  ),
});

export const SUBJECTS = {
  'no logger, hash tables': hashTables,
  'no logger': { lines: 0, mount: () => () => {} },
  ...logjams(),
  ...(process.env.LOGJAM_BEFORE && logjams(', before', process.env.LOGJAM_BEFORE)),
  'pino-http': pinoMiddleware('pino-http'),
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
  'koa-pino-logger': pinoMiddleware('koa-pino-logger'),
  'built-in logger': {
    lines: 2,
    shows: 'request completed',
    fastify: (file) => ({ logger: { file } }),
    mount: () => () => {},
  },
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
