import { createWriteStream } from 'node:fs';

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
const logjam = (options, lines, shows) => ({
  lines,
  shows,
  async mount(app, file, framework) {
    const adapter = await import(`@logjam/${framework}`);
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

export const SUBJECTS = {
  'no logger, hash tables': hashTables,
  'no logger': { lines: 0, mount: () => () => {} },
  'logjam, access line': logjam(ACCESS_LINE, 1, '"status":200'),
  'logjam, access line with context': logjam({ ...ACCESS_LINE, context: true }, 1, '"status":200'),
  'logjam, defaults': logjam({}, 2, '"response_body":{'),
  'logjam, limit raised': logjam({ bodies: { limit: 131_072 } }, 2, 'porter."}]}}'),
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

/** In each group the first subject is the peer that the others are compared with. */
export const GROUPS = [
  {
    name: 'express',
    framework: 'express',
    payload: 'none',
    requests: 2000,
    subjects: [
      'pino-http',
      'pino-http, buffered',
      'morgan',
      'no logger, hash tables',
      'logjam, access line',
      'logjam, access line with context',
      'logjam, defaults',
    ],
  },
  {
    name: 'fastify',
    framework: 'fastify',
    payload: 'none',
    requests: 5000,
    subjects: [
      'built-in logger',
      'logjam, access line',
      'logjam, access line with context',
      'logjam, defaults',
    ],
  },
  {
    name: 'koa',
    // The differences here are a few microseconds, and take more rounds to tell from noise.
    starts: 8,
    framework: 'koa',
    payload: 'none',
    requests: 5000,
    subjects: [
      'koa-pino-logger',
      'logjam, access line',
      'logjam, access line with context',
      'logjam, defaults',
    ],
  },
  {
    name: 'express-1kb',
    framework: 'express',
    payload: 'small',
    requests: 1500,
    subjects: [
      'pino-http',
      'morgan-body',
      'express-winston',
      'no logger, hash tables',
      'logjam, defaults',
    ],
  },
  {
    name: 'express-63kb',
    framework: 'express',
    payload: 'large',
    requests: 300,
    subjects: [
      'pino-http, bodies and redact paths',
      'no logger, hash tables',
      'logjam, limit raised',
    ],
  },
];
