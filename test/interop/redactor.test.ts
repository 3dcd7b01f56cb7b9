// Runs in a process of its own, as Sentry keeps its client in a global.
import { createRedactor, redact, redactLine } from '@logjam/core';
import * as Sentry from '@sentry/node';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import winston from 'winston';
import { familyOf } from '../support/frameworks.ts';
import { collector, express, JSON_TYPE, oneOfEach, serveIn } from './support.ts';

const R = '[REDACTED]';
// Made from parts, as Sentry puts the lines around each frame in its event.
const SECRET = ['Zq9', 'hunter', '2'].join('');

/** Starts the SDK with a transport that keeps its envelopes, and notes what each hook was given. */
function startSentry(redactor = redact) {
  const given = [];
  const envelopes = [];
  const hook = (event, hint) => {
    const { sdkProcessingMetadata: _, ...sent } = event;
    given.push(JSON.parse(JSON.stringify(sent)));
    return redactor(event, hint);
  };
  Sentry.init({
    dsn: 'http://0123456789abcdef0123456789abcdef@localhost/1',
    release: 'shop@1.2.3',
    tracesSampleRate: 1,
    sendClientReports: false,
    registerEsmLoaderHooks: false,
    defaultIntegrations: [
      Sentry.linkedErrorsIntegration(),
      Sentry.requestDataIntegration(),
      Sentry.contextLinesIntegration(),
      Sentry.nodeContextIntegration(),
      Sentry.modulesIntegration(),
    ],
    beforeSend: hook,
    beforeSendTransaction: hook,
    transport: () => ({
      send: async (envelope) => {
        envelopes.push(JSON.parse(JSON.stringify(envelope)));
        return {};
      },
      flush: async () => true,
    }),
  });
  onTestFinished(() => Sentry.close());
  async function sent(type) {
    await Sentry.flush();
    expect(JSON.stringify(envelopes)).not.toContain(SECRET);
    const [header, [[, event]]] = envelopes.find(([, [[item]]]) => item.type === type);
    return { header, event, before: given.find(({ event_id }) => event_id === event.event_id) };
  }
  return sent;
}

/** The paths at which two documents differ. */
function differences(a, b, path = '$') {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b ? [] : [path];
  const keys = Object.keys({ ...a, ...b });
  return keys.flatMap((key) => differences(a[key], b[key], `${path}.${key}`));
}

const isSourceOrSdk = (path) => /_context\.|context_line|^\$\.sdk\./.test(path);

test('a Sentry event loses its secrets and nothing else', async () => {
  const sent = startSentry();
  class InvalidToken extends Error {
    name = 'InvalidToken';
  }
  Sentry.withScope((scope) => {
    scope.setUser({ id: '42' }).setExtra('form', { password: SECRET, plan: 'pro' });
    scope.addBreadcrumb({ category: 'http', data: { url: `https://a.example/?token=${SECRET}` } });
    scope.addEventProcessor((event) => ({
      ...event,
      modules: {
        ...event.modules,
        cookie: '0.7.1',
        'js-tokens': '4.0.0',
        'secure-password': '^4.0.0',
      },
      debug_meta: {
        images: [{ type: 'sourcemap', code_file: 'app.js', debug_id: crypto.randomUUID() }],
      },
    }));
    const normalizedRequest = {
      method: 'POST',
      url: 'http://localhost/login',
      headers: { authorization: `Bearer ${SECRET}`, cookie: `sid=${SECRET}` },
      query_string: `api_key=${SECRET}`,
      data: JSON.stringify({ user: 'ann', password: SECRET }),
    };
    scope.setSDKProcessingMetadata({ normalizedRequest });
    const cause = new Error(`no route to postgres://app:${SECRET}@db`);
    Sentry.captureException(new InvalidToken('the login has expired', { cause }));
  });
  const { header, event, before } = await sent('event');
  expect(
    differences(before, event)
      .filter((path) => !isSourceOrSdk(path))
      .sort(),
  ).toEqual([
    '$.breadcrumbs.0.data.url',
    '$.exception.values.0.value',
    '$.extra.form.password',
    '$.request.cookies.sid',
    '$.request.data',
    '$.request.headers.authorization',
    '$.request.headers.cookie',
    '$.request.query_string',
  ]);
  expect(event.exception.values[1].stacktrace.frames.at(-1).context_line).toContain(
    'captureException',
  );
  expect(header.trace).toMatchObject({
    trace_id: event.contexts.trace.trace_id,
    public_key: '0123456789abcdef0123456789abcdef',
  });
});

test("a Sentry transaction keeps its ids and times, even from the app's patterns", async () => {
  const sent = startSentry(createRedactor({ patterns: [/[\da-f]{10,}/] }));
  Sentry.startSpan({ name: 'checkout' }, () => {
    for (let count = 0; count < 900; count++)
      Sentry.startSpan({ name: 'query', attributes: { 'db.password': SECRET } }, () => {});
  });
  const { header, event, before } = await sent('transaction');
  expect(event.spans).toHaveLength(900);
  const changed = differences(before, event).filter((path) => !isSourceOrSdk(path));
  expect(
    changed.filter((path) => /^\$\.(?:spans|event_id|\w*timestamp|contexts\.trace)/.test(path)),
  ).toEqual(event.spans.map((_, at) => `$.spans.${at}.data.db.password`));
  expect(header.trace.transaction).toBe('checkout');
});

test("pino's lines lose their secrets and nothing else", () => {
  const [plain, hooked] = [collector(), collector()];
  const options = { name: 'auth', timestamp: () => ',"time":1767225600000' };
  const err = new Error(`password=${SECRET}`);
  for (const logger of [
    pino(options, plain.stream),
    pino({ ...options, hooks: { streamWrite: redactLine } }, hooked.stream),
  ]) {
    logger.child({ apiKey: SECRET }).info({ id: 12345678901234567890n }, 'token=%s', SECRET);
    logger.error(err);
    logger.warn('nothing to hide');
  }
  expect(hooked.lines).toHaveLength(3);
  expect(hooked.lines).toEqual(plain.lines.map((line) => line.replaceAll(SECRET, R)));
});

const { combine, errors, json, splat } = winston.format;
const hide = winston.format(redact);

test.each([
  ['before', combine(errors({ stack: true }), hide(), splat(), json())],
  ['after', combine(errors({ stack: true }), splat(), json(), hide())],
])('as a winston format, %s the one that makes the line', async (_, format) => {
  const out = collector();
  const transports = [new winston.transports.Stream({ stream: out.stream, level: 'info' })];
  const logger = winston.createLogger({ level: 'debug', format, transports });
  const user = { name: 'Ann', password: SECRET };
  logger.debug('below the level of the transport');
  logger.info('login', { user, at: new Date(0) });
  logger.error(new Error(`token=${SECRET}`));
  expect(await out.parsed(2)).toMatchObject([
    {
      level: 'info',
      message: 'login',
      user: { name: 'Ann', password: R },
      at: '1970-01-01T00:00:00.000Z',
    },
    { level: 'error', message: `token=${R}`, stack: expect.stringContaining('redactor.test.ts') },
  ]);
  expect(out.lines.join('')).not.toContain(SECRET);
  expect(user.password).toBe(SECRET);
});

const login = (app) =>
  app.http
    .post('/login')
    .set(JSON_TYPE)
    .send(JSON.stringify({ password: SECRET, pin: 48392017 }));

test.each(oneOfEach)(
  'what a request has hidden is hidden inside it, on $name',
  async (framework) => {
    const quote = `no user for ${SECRET}`;
    const value = { quote, pin: 48392017, n: 48392017, shoe: 41, error: new Error(quote) };
    let seen: unknown;
    const handle = async () => {
      await new Promise(setImmediate);
      seen = {
        copy: redact(value),
        own: createRedactor()(quote),
        json: redactLine(`{"level":30,"msg":"${quote}","n":48392017}\n`),
        text: redactLine(quote),
      };
    };
    const options = { redact: { keys: ['shoe', 'pin'] } };
    await login(await serveIn('json', framework, { options, routes: { 'POST /login': handle } }));
    const shown = `no user for ${R}`;
    expect(seen).toMatchObject({
      copy: { quote: shown, n: R, shoe: R, error: { message: shown } },
      own: shown,
      json: `{"level":30,"msg":"${shown}","n":"${R}"}\n`,
      text: shown,
    });
    expect(redact(value)).toMatchObject({ quote, n: 48392017, shoe: 41 });
  },
);

test("a Sentry event from inside a request does not repeat the request's password", async () => {
  const sent = startSentry();
  const handle = ({ body }) => void Sentry.captureException(new Error(`bad: ${body.password}`));
  await login(await serveIn('json', express, { routes: { 'POST /login': handle } }));
  expect((await sent('event')).event.exception.values[0].value).toBe(`bad: ${R}`);
});

// Sentry 11 mounts such a middleware on Hono by itself.
test.each([...familyOf('hono'), ...familyOf('koa')])(
  'nor does one from a middleware in front of logjam, on $name',
  async (framework) => {
    const sent = startSentry();
    const before = (app) =>
      app.use(async (context, next) => {
        const thrown = await next().catch((error) => error);
        Sentry.captureException(context.error ?? thrown);
      });
    const handle = ({ body }) => Promise.reject(new Error(`bad: ${body.password}`));
    await login(await serveIn('json', framework, { before, routes: { 'POST /login': handle } }));
    expect((await sent('event')).event.exception.values[0].value).toBe(`bad: ${R}`);
  },
);
