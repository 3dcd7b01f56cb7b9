// What a user's program does with the packages. Each entry point loads them in its own way.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const { createServer } = require('node:http');

const BODIES = [
  [
    'application/json',
    '{"password":"hunter2","pets":[{"kind":"cat","born":"hunter2"}]}',
    { password: '[REDACTED]', pets: [{ kind: 'cat', born: '[REDACTED]' }] },
  ],
  ['text/xml', '<a><token>hunter2</token></a>', '<a><token>[REDACTED]</token></a>'],
  ['text/csv', 'name,pin\nann,hunter2', 'name,pin\nann,[REDACTED]'],
];

module.exports = async function run({
  core,
  testing,
  forExpress,
  forFastify,
  forKoa,
  forHono,
  Hono,
  createAdaptorServer,
  express,
  Fastify,
  Koa,
}) {
  // Registered and thrown through one entry point, and seen through the others.
  core.registerFilter('application/json', core.Json, [
    ["$.pets[?(@.kind == 'cat')].born", 'redact'],
  ]);
  const fail = () => {
    throw new core.NotFoundError('No such pet');
  };
  const servers = [
    (logger) => createServer(express().use(forExpress.logjam({ logger }), fail)),
    (logger) => createServer(new Koa().use(forKoa.logjam({ logger })).use(fail).callback()),
    (logger) => createAdaptorServer(new Hono().use(forHono.logjam({ logger })).post('/', fail)),
    async (logger) => {
      const app = Fastify().register(forFastify.logjamPlugin, { logger }).post('/', fail);
      await app.addContentTypeParser('*', { parseAs: 'string' }, async () => '').ready();
      return app.server;
    },
  ];

  for (const create of servers) {
    const logger = testing.createRecordingLogger();
    const server = await create(logger);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    for (const [type, body] of BODIES) {
      const response = await fetch(`http://127.0.0.1:${server.address().port}/`, {
        method: 'POST',
        headers: { 'content-type': type },
        body,
      });
      assert.equal((await response.json()).detail, 'No such pet');
    }
    await once(server.close(), 'close');
    for (const [, , shown] of BODIES)
      testing.expectLogged(logger, { msg: 'REQUEST', request_body: shown });
    assert.doesNotMatch(JSON.stringify(logger.records), /hunter2/);
  }
  console.log('logged and redacted');
};
