/*
 * How each sample is used, and what must come of it.
 *
 *   names    the sample's own variables that `run` needs
 *   run      gets those, the `sample`'s exports, logjam's, its `apps`, and `call`. One with no
 *            app is given a plain server. Answers and the result are printed.
 *   shows    text or RegExps that stdout must have; `stderr` is the same for stderr
 *   hides    text that stdout must not have
 *   throws   true if the sample itself throws, which gives `run` the `error`
 *   sends    text that the OpenTelemetry collector must be sent
 */
import { readFileSync, renameSync, writeFileSync } from 'node:fs';

const LOGIN = { body: { user: 'ada', password: 'hunter2' } };
const LOGGED_LOGIN = '"request_body":{"user":"ada","password":"[REDACTED]"}';
const R1 = { headers: { 'x-request-id': 'r1' } };

const logsALogin = {
  run: ({ call }) => call('/login', LOGIN),
  shows: [LOGGED_LOGIN, '"msg":"RESPONSE"'],
  hides: ['hunter2'],
};
const posts =
  (type, body) =>
  ({ call }) =>
    call('/', { type, body });
const gets =
  (path) =>
  ({ call }) =>
    call(path, R1);

/** Holds the process until a signal's handler has ended it. */
function terminate({ log }) {
  log.info('last words');
  setInterval(() => {}, 1000);
  process.kill(process.pid, 'SIGTERM');
}

export const uses = {
  'README.md:6': {
    async run({ apps, call }) {
      for (const [n, app] of apps.entries()) await call(`/${n}`, { app, ...LOGIN });
    },
    shows: [0, 1, 2].map((n) => RegExp(`"uri":"/${n}".*"password":"\\[REDACTED\\]"`)),
    hides: ['hunter2'],
  },
  'README.md:66': {
    async run({ call }) {
      await call('/orders/7', R1);
      await call('/', { body: { image_as_base64: 'a'.repeat(20), subject: { date_of_birth: 1 } } });
    },
    shows: [
      '"msg":"looking up an order","id":"r1"',
      /answer 404 .*"details":\{"orderId":"7"\}/,
      '{"image_as_base64":"aaaaaaaaaa...[TRUNCATED]...","subject":{"date_of_birth":"[REDACTED]"}}',
    ],
  },
  'docs/bodies.md:68': {
    run: posts('text/csv', 'name,Date of birth,city,account\nAda,1815-12-10,London,1234567890'),
    shows: ['Ada,[REDACTED],London,*****7890'],
  },
  'docs/bodies.md:89': {
    async run({ call }) {
      await call('/', { type: 'application/vnd.acme.order', body: { n: 1 } });
      await call('/', { type: 'text/html', body: '<title>Shop</title>' });
    },
    shows: ['"request_body":{"n":1}', '"request_body":"<title>Shop</title>"'],
  },
  'docs/bodies.md:111': {
    run: posts('text/x-hl7', 'MSH|1\rPID|Ada\rOBX|2'),
    shows: ['"request_body":"MSH|1\\nOBX|2"'],
  },
  'docs/errors.md:6': {
    run: gets('/orders/7'),
    shows: [
      'answer 404 {"type":"about:blank","title":"Not Found","status":404,"request_id":"r1",' +
        '"detail":"No such order","details":{"orderId":"7"}}',
    ],
  },
  'docs/errors.md:84': {
    run({ Warehouse }) {
      try {
        new Warehouse().reserve('A-1');
      } catch ({ name, message, code, source }) {
        return [name, message.replaceAll('"', ''), code, source];
      }
    },
    shows: ['result ["OutOfStock","msg=Out of stock sku=A-1","OUT_OF_STOCK","Warehouse"]'],
  },
  'docs/errors.md:111': {
    run({ loadTemplate }) {
      writeFileSync('good.json', '7');
      writeFileSync('bad.json', '{');
      return Promise.all(
        ['good', 'bad', 'none'].map((name) => loadTemplate(name).catch((error) => error.name)),
      );
    },
    shows: ['result [7,"FinalError","NotFoundError"]'],
  },
  'docs/errors.md:150': {
    run({ apps: [app], call }) {
      app.get('/gone', () => Promise.reject(Object.assign(new Error('No row'), { code: 'P2025' })));
      return call('/gone', R1);
    },
    shows: ['answer 404 {"error":"No row","id":"r1"}'],
  },
  'docs/errors.md:202': {
    throws: true,
    run: ({ error, toProblem }) => toProblem(error),
    shows: ['"status":422', '{"issues":[{"path":"password","message":"is too short"}]}'],
  },
  'docs/errors.md:218': {
    run({ apps: [app], call, RateLimitError }) {
      app.get('/', () => Promise.reject(new RateLimitError('Slow down', { retryAfter: 1.5 })));
      // The route goes where the sample says: in front of its last two handlers.
      app.router.stack.splice(-2, 0, app.router.stack.pop());
      return call('/', R1);
    },
    shows: [/answer 429 after 2 .*"request_id":"r1"/, '"error":{"type":"RateLimitError"'],
  },
  'docs/formats.md:161': {
    async run({ call, log }) {
      await call('/a');
      await log.flush();
      return readFileSync('logs/access.log', 'utf8');
    },
    shows: [/result "127\.0\.0\.1 - - \[.+\] \\"GET \/a HTTP\/1\.1\\" 200/, '"msg":"RESPONSE"'],
  },
  'docs/formats.md:193': { run: gets('/a'), shows: [/^r1 GET \/a 200 - \d+\.\d ms -$/m] },
  'docs/formats.md:213': { run: gets('/a'), shows: [/^\S+Z \[info\] r1 RESPONSE .*status=200/m] },
  'docs/formats.md:231': {
    run: gets('/a'),
    shows: ['info RESPONSE {"id":"r1"'],
    hides: ['REQUEST'],
  },
  'docs/formats.md:254': {
    run({ configure, log }) {
      configure({ format: '{level}', colors: true });
      log.info();
      log.error();
    },
    shows: ['\u001b[36minfo', '35merror'],
  },
  'docs/logger.md:7': {
    shows: ['"msg":"charged","name":"shop","cents":1200,"token":"[REDACTED]"}'],
  },
  'docs/logger.md:64': {
    shows: ['"msg":"shipped","orderId":7', /"msg":"retry 2 of 5","error":.*"timed out"/],
    hides: ['memory'],
  },
  'docs/logger.md:90': {
    names: ['logger'],
    run: ({ logger }) => ['debug', 'trace'].map((level) => logger.isLevelEnabled(level)),
    shows: [/"level":"audit".*"msg":"refunded"/, 'result [true,false]'],
  },
  'docs/logger.md:108': {
    run({ Mailer }) {
      try {
        new Mailer().send('');
      } catch (error) {
        return String(error);
      }
    },
    shows: ['"msg":"connected","name":"api: db","pool":"main"', '"Error: Mailer: no recipient"'],
  },
  'docs/logger.md:150': { shows: ['"msg":"sent","job":"invoices","customerId":7'] },
  'docs/logger.md:169': { shows: ['"channel":"sql","rows":3', '"channel":"cache:hit"'] },
  'docs/logger.md:192': {
    async run({ call, log }) {
      await call('/healthz');
      log.info('tick', { email: 'ada@example.com' });
    },
    shows: ['"msg":"tick"}'],
    hides: ['healthz'],
  },
  'docs/logger.md:222': {
    shows: [/"level":"warn".*"msg":"migrated"/, /"level":"error".*"msg":"now a record"/],
    hides: ['never written'],
  },
  'docs/middleware.md:5': {
    async run({ apps, call }) {
      for (const [n, app] of apps.entries()) {
        await call('/health', { app });
        await call(`/${n}`, { app });
      }
    },
    shows: ['"uri":"/0"', '"uri":"/1"', '"uri":"/2"'],
    hides: ['"uri":"/health"'],
  },
  'docs/middleware.md:65': {
    run: ({ call }) => call('/', { headers: { 'x-tenant': 'acme' } }),
    shows: [/"level":"warn".*"msg":"RESPONSE".*"tenant":"acme"/],
  },
  'docs/middleware.md:95': {
    run: ({ call }) => call('/users/7/charges', { body: {} }),
    shows: [/"msg":"charged".*"userId":"7"/, /"msg":"RESPONSE".*"status":201.*"userId":"7"/],
  },
  'docs/middleware.md:126': {
    async run({ call }) {
      await call('/scans', { body: { diagnosis: 'measles' } });
      await call('/visits', { body: { diagnosis: 'measles' } });
    },
    shows: ['"uri":"/scans"', '"request_body":{"diagnosis":"[REDACTED]"}', 'answer 201'],
    hides: ['measles'],
  },
  'docs/middleware.md:142': {
    run: ({ call }) => call('/scans', LOGIN),
    shows: ['"route":"/scans"', 'answer 200 stored'],
    hides: ['_body'],
  },
  'docs/middleware.md:191': {
    run({ apps: [app], call }) {
      app.get('/', async (request) => request.id);
      return call('/', R1);
    },
    shows: [/"id":"([\da-f-]{36})".*"response_body":"\1"/],
  },
  'docs/middleware.md:210': {
    run: ({ call }) => call('/health').then(() => call('/a')),
    shows: ['"uri":"/a"', 'answer 200 hello'],
    hides: ['/health'],
  },
  'docs/migrating.md:11': {
    run: gets('/a'),
    shows: [/^127\.0\.0\.1 - - \[.+\] "GET \/a HTTP\/1\.1" 404 \d+ "-" ".+"$/m],
  },
  'docs/migrating.md:38': {
    run: gets('/a'),
    shows: [/"level":40.*"status":404.*"msg":"request completed"/],
    hides: ['REQUEST'],
  },
  'docs/migrating.md:65': { run: gets('/a'), shows: [/"level":"warn".*"message":"RESPONSE"/] },
  'docs/opentelemetry.md:21': { run: terminate, shows: ['last words'], sends: 'last words' },
  'docs/other-loggers.md:6': { ...logsALogin, shows: ['"level":30', LOGGED_LOGIN] },
  'docs/other-loggers.md:58': {
    run: gets('/'),
    shows: [/"msg":"redacted, and with the request id".*"id":"r1"/, 'answer 200 {"ok":true}'],
    hides: ['incoming request'],
  },
  'docs/other-loggers.md:82': { run: gets('/'), shows: ['"msg":"incoming request"'] },
  'docs/outputs.md:6': {
    async run({ log }) {
      log.debug('quiet');
      log.error('loud');
      await log.close();
      return readFileSync('logs/app.log', 'utf8').match(/(?<="level":")\w+/g);
    },
    shows: ['"msg":"loud"', 'result ["debug","error"]'],
    hides: ['quiet'],
    stderr: [/ERROR loud/],
  },
  'docs/outputs.md:58': {
    async run({ configure, log }) {
      configure({ format: '{msg}', outputs: [{ to: { file: 'app.log' } }] });
      renameSync('app.log', 'app.log.1');
      process.emit('SIGHUP');
      log.info('anew');
      await log.flush();
      return readFileSync('app.log', 'utf8');
    },
    shows: ['result "anew\\n"'],
  },
  'docs/outputs.md:74': { run: terminate, shows: ['last words'] },
  'docs/outputs.md:103': {
    names: ['droppedLines'],
    async run({ configure, log, sample }) {
      const write = (line) => line.includes('lost') && JSON.parse('{');
      configure({ outputs: [{ to: { write } }] });
      for (const text of ['lost', 'lost', 'kept']) log.info(text);
      await log.flush();
      return sample.droppedLines;
    },
    shows: ['result 2'],
  },
  'docs/records.md:78': { run: gets('/'), shows: ['"request_headers":{"', /"ttfb":\d/] },
  'docs/redaction.md:65': {
    run: posts('application/json', {
      date_of_birth: 1,
      'x-acme-user': 2,
      notes: ['partner-0451', 'ada@example.com', 'sk_live_1'],
      page_token: 'next',
    }),
    shows: [
      '{"date_of_birth":"[REDACTED]","x-acme-user":"[REDACTED]",' +
        '"notes":["[REDACTED]","[REDACTED]","[REDACTED]"],"page_token":"next"}',
    ],
  },
  'docs/redaction.md:100': {
    run: posts('application/json', {
      documents: [{ type: 'passport', number: 'P1234567' }],
      contacts: [{ email: 'ada@example.com' }],
      postcode: 'SW1A 1AA',
    }),
    shows: ['"number":"*****67"', /"email":"hmac:[\da-f]{16}"/, '"postcode":"SW"'],
  },
  'docs/redaction.md:135': {
    run: posts('application/vnd.acme.patient+json', {
      id: 7,
      name: 'Ada',
      visits: [{ date: 'May', ward: 3 }],
    }),
    shows: ['"request_body":{"id":7,"visits":[{"date":"May"}]}'],
  },
  'docs/redaction.md:195': {
    names: ['secure', 'rest', 'whole'],
    run: ({ secure, rest, whole }) => [secure, rest, whole],
    shows: [
      'result [{"applicants":[{"ssn":"078-05-1120"}]},{"id":7,"applicants":[{"name":"Ada"}]},' +
        '{"id":7,"applicants":[{"name":"Ada","ssn":"078-05-1120"}]}]',
    ],
  },
  'docs/testing.md:6': { shows: [/\bpass 1$/m] },
  'docs/testing.md:36': {
    run: ({ log }) => log.info('back on stdout'),
    shows: ['back on stdout'],
    hides: ['low stock'],
  },
  'docs/testing.md:77': {
    names: ['logger'],
    run: ({ logger }) => logger.records.map(({ level }) => level),
    shows: ['result ["debug"]'],
  },
  'packages/core/README.md:7': {
    run: gets('/'),
    shows: ['"msg":"saying hello","id":"r1"', 'answer 200 hello'],
  },
  'packages/express/README.md:6': logsALogin,
  'packages/fastify/README.md:6': logsALogin,
  'packages/koa/README.md:6': logsALogin,
};
