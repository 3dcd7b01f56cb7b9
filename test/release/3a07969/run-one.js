// Runs the sample in ./sample.js, then what uses.js does with it.
import { subscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { Server } from 'node:net';
import { pathToFileURL } from 'node:url';
import { uses } from './uses.js';

const code = readFileSync('sample.js', 'utf8');
const apps = [];
const servers = [];

// Samples name port 3000, and get a free one on loopback.
const { listen } = Server.prototype;
Server.prototype.listen = function () {
  servers.push(this);
  return listen.call(this, 0, '127.0.0.1');
};

/** Notes each app on which `method` is called, as many samples keep theirs in no variable. */
function watch(prototype, method) {
  const original = prototype[method];
  prototype[method] = function (...args) {
    if (!apps.includes(this)) apps.push(this);
    return original.apply(this, args);
  };
}
if (/from .express./.test(code)) watch((await import('express')).default.application, 'init');
if (/from .koa./.test(code)) watch((await import('koa')).default.prototype, 'use');
subscribe('fastify.initialization', ({ fastify }) => apps.push(fastify));

async function serve(app) {
  if (app instanceof Server) return app;
  if (app.ready) return (await app.ready()).server.listen();
  return createServer(app.callback?.() ?? app).listen();
}

const served = new Map();

/** Sends a request to one of the sample's apps, and prints the answer. */
async function call(path, { app = servers[0] ?? apps[0], type, headers, body } = {}) {
  if (!served.has(app)) served.set(app, await serve(app));
  const server = served.get(app);
  if (!server.listening) await once(server, 'listening');
  const closed = once(server, 'connection').then(([socket]) => once(socket, 'close'));
  const answer = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { connection: 'close', 'content-type': type ?? 'application/json', ...headers },
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  });
  const retry = answer.headers.has('retry-after')
    ? `after ${answer.headers.get('retry-after')} `
    : '';
  console.log(`answer ${answer.status} ${retry}${await answer.text()}`);
  await closed;
}

const { run, throws } = uses[process.argv[2]];
const loading = import(pathToFileURL('sample.js'));
const sample = throws ? await loading.catch((error) => ({ error })) : await loading;
const logjam = await import(code.includes('@logjam/') ? '@logjam/core' : 'logjam');
if (apps.length + servers.length === 0) {
  apps.push(logjam.withLogjam((req, res) => req.resume().on('end', () => res.end('ok'))));
}
const result = await run?.({ ...logjam, ...sample, sample, apps, call });
if (result !== undefined) console.log(`result ${JSON.stringify(result)}`);
for (const server of servers) server.close();
