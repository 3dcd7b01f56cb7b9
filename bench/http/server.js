// One subject's server, in a process of its own. Asked, it flushes its log and tells its CPU time.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { SUBJECTS } from './subjects.js';

const [framework, name, file] = process.argv.slice(2);
const subject = SUBJECTS[name];
const { default: create } = await import(framework);
const answer = { id: 7, name: 'Ada' };
let flush;

const servers = {
  async express() {
    const app = create();
    flush = await subject.mount(app, file, framework);
    app.get('/users/:id', (_req, res) => res.json(answer));
    app.post('/users/:id', create.json({ limit: '1mb' }), (req, res) => {
      res.locals.body = req.body;
      res.json(req.body);
    });
    return createServer(app);
  },
  async fastify() {
    const app = create(subject.fastify?.(file));
    flush = await subject.mount(app, file, framework);
    await app.get('/users/:id', async () => answer).ready();
    return app.server;
  },
  async koa() {
    const app = new create();
    flush = await subject.mount(app, file, framework);
    app.use((ctx) => {
      ctx.body = answer;
    });
    return createServer(app.callback());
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
