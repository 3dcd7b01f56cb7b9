// What a team writes by hand to get the records of logjam's defaults from pino.
import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';

export const secretsOf = (body) => [`${body}.token`, `${body}.customers[*].password`];

const context = new AsyncLocalStorage();

/** Runs `next` in the request's context, which holds the two functions that write its records. */
function begin(logger, req, res, next) {
  const start = performance.now();
  const { headers, method, url, socket } = req;
  const id = headers['x-request-id'] ?? randomUUID();
  res.setHeader('x-request-id', id);
  const log = logger.child({
    id,
    remote_ip: socket.remoteAddress,
    host: headers.host,
    method,
    uri: url,
    user_agent: headers['user-agent'],
  });
  const records = {
    request: (body) =>
      log.info({ content_type: headers['content-type'], request_body: body }, 'REQUEST'),
    responseBody: undefined,
  };
  res.on('finish', () => {
    const latency = performance.now() - start;
    log.info({ status: res.statusCode, latency, response_body: records.responseBody }, 'RESPONSE');
  });
  return context.run(records, next);
}

const MOUNTS = {
  fastify(app, logger) {
    app.addHook('onRequest', ({ raw }, reply, done) => begin(logger, raw, reply.raw, done));
  },
  koa: (app, logger) => app.use(({ req, res }, next) => begin(logger, req, res, next)),
  hono: (app, logger) =>
    app.use(({ env }, next) => begin(logger, env.incoming, env.outgoing, next)),
  express: (app, logger) => app.use((req, res, next) => begin(logger, req, res, next)),
};

export const pinoWithBodies = {
  lines: 2,
  shows: '"response_body":{',
  async mount(app, file, framework) {
    const { default: pino } = await import('pino');
    const redact = [...secretsOf('request_body'), ...secretsOf('response_body')];
    MOUNTS[framework](app, pino({ redact }, pino.destination(file)));
    return () => {};
  },
  /** It is handed the parsed bodies, which spares it the hooks that a real app would need. */
  inHandler(_request, _id, requestBody, responseBody) {
    const records = context.getStore();
    records.request(requestBody);
    records.responseBody = responseBody;
  },
};
