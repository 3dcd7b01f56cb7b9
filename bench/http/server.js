// One subject's server, in a process of its own. Asked, it flushes its log and tells its CPU time.
import { executionAsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { SUBJECTS } from './subjects.js';

const [framework, name, file] = process.argv.slice(2);
const subject = SUBJECTS[name];
const load = async (module) => (await import(module)).default;
const create = await load(framework);
const userOf = (id) => ({ id: Number(id), name: 'Ada' });
let flush;

/** The work of every handler. `request` is the object that has the request's `log`. */
function answer(request, id, body) {
  const result = body ?? userOf(id);
  subject.inHandler?.(request, id, body, result);
  return result;
}

// If a full collection finds no tick alive, V8 forgets their shape, and `process.nextTick` is slower
// from then on. That would hit some servers and not others, with or without a logger.
process.nextTick(() => {
  globalThis.keptTick = executionAsyncResource();
});

/** `/users` sends a JSON body back. `/uploads` only takes in the bytes, so no parser pads its cost. */
const servers = {
  async express() {
    const app = create();
    flush = await subject.mount(app, file, framework);
    app.get('/users/:id', (req, res) => res.json(answer(req, req.params.id)));
    app.post('/users/:id', create.json({ limit: '1mb' }), (req, res) => {
      res.locals.body = req.body;
      res.json(answer(req, req.params.id, req.body));
    });
    return createServer(app);
  },
  async fastify() {
    const app = create(subject.fastify?.(file));
    flush = await subject.mount(app, file, framework);
    app.get('/users/:id', async (request) => answer(request, request.params.id));
    app.post('/users/:id', async (request) => answer(request, request.params.id, request.body));
    app.register(async (uploads) => {
      uploads.removeAllContentTypeParsers();
      uploads.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
      uploads.post('/uploads/:id', async ({ params }) => userOf(params.id));
    });
    await app.ready();
    return app.server;
  },
  async hono() {
    const app = new (await import('hono')).Hono();
    flush = await subject.mount(app, file, framework);
    const logged = (c) => ({ log: c.get('logger') });
    app.get('/users/:id', (c) => c.json(answer(logged(c), c.req.param('id'))));
    app.post('/users/:id', async (c) =>
      c.json(answer(logged(c), c.req.param('id'), await c.req.json())),
    );
    return (await import('@hono/node-server')).createAdaptorServer(app);
  },
  async koa() {
    const app = new create();
    flush = await subject.mount(app, file, framework);
    const router = new (await load('@koa/router'))();
    router.get('/users/:id', (ctx) => {
      ctx.body = answer(ctx, ctx.params.id);
    });
    router.post('/users/:id', (await load('@koa/bodyparser'))(), (ctx) => {
      ctx.body = answer(ctx, ctx.params.id, ctx.request.body);
    });
    return createServer(app.use(router.routes()).callback());
  },
};

const server = await servers[framework]();
await once(server.listen(0, '127.0.0.1'), 'listening');
process.on('message', async () => {
  await flush();
  const { user, system } = process.cpuUsage();
  process.send(user + system);
});
process.on('disconnect', () => process.exit());
process.send(server.address().port);
