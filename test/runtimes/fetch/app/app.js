// The app that every runtime serves, as a plain handler or on Hono, with or without logjam.
import { Hono } from 'hono';

const JSON_TYPE = { 'content-type': 'application/json' };
const SECRET_JSON = '{"user":"ada","password":"hunter2"}';
const MEGABYTE = 2 ** 20;
const bytes = (text) => new TextEncoder().encode(text);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const upstream = (request, path) => `http://${request.headers.get('x-upstream')}${path}`;
const streamOf = (pull, headers, more) =>
  new Response(new ReadableStream({ pull, ...more }), { headers });

/** What has happened where the client cannot see it. */
const seen = {};

function inPieces(headers, pause, more) {
  const pieces = [SECRET_JSON.slice(0, 29), SECRET_JSON.slice(29)];
  async function pull(controller) {
    if (pause) await sleep(pause);
    if (pieces.length > 0) controller.enqueue(bytes(pieces.shift()));
    else {
      controller.close();
      controller.byobRequest?.respond(0);
    }
  }
  return streamOf(pull, { ...JSON_TYPE, ...headers }, more);
}

const routesFor = (logjam, platform) => ({
  string: () => new Response('hello'),
  json: () => Response.json(JSON.parse(SECRET_JSON)),
  bytes: () => new Response(new Uint8Array([0, 1, 2, 255])),
  empty: () => new Response(),
  'empty-string': () => new Response(''),
  large: () => new Response('a'.repeat(3 * MEGABYTE)),
  blob: () => new Response(new Blob([SECRET_JSON], { type: 'application/json' })),
  params: () => new Response(new URLSearchParams({ password: 'hunter2' })),
  headers: () =>
    new Response('made', {
      status: 201,
      statusText: 'Made',
      headers: [
        ['X-Zebra', '1'],
        ['Set-Cookie', 'sid=hunter2; Expires=Wed, 21 Oct 2099 07:28:00 GMT'],
        ['Set-Cookie', 'theme=dark'],
        ['X-Aardvark', '2'],
      ],
    }),
  redirect: () => Response.redirect('http://127.0.0.1/next', 302),
  204: () => new Response(null, { status: 204 }),
  304: () => new Response(null, { status: 304, headers: { etag: '"1"' } }),
  pieces: () => inPieces({}, 5),
  'pieces-at-hand': () => inPieces({}, 0),
  'pieces-with-length': () => inPieces({ 'content-length': SECRET_JSON.length }, 5),
  'byte-pieces': () => inPieces({}, 5, { type: 'bytes' }),
  fetched: (request) => fetch(upstream(request, '/json')),
  'fetched-slowly': (request) => fetch(upstream(request, '/slow')),
  'fetched-chunks': (request) => fetch(upstream(request, '/chunks')),
  'fetched-gzip': (request) => fetch(upstream(request, '/gzip')),
  async precompressed(request) {
    const body = await (await fetch(upstream(request, '/archive'))).arrayBuffer();
    const headers = { ...JSON_TYPE, 'content-encoding': 'gzip' };
    return new Response(body, { headers, encodeBody: 'manual' });
  },
  'known-length': async (request) => new Response((await fetch(upstream(request, '/slow'))).body),
  compress: () =>
    new Response(SECRET_JSON, { headers: { ...JSON_TYPE, 'content-encoding': 'gzip' } }),

  async read(request) {
    const { user } = await request.json();
    await sleep(1);
    logjam?.log.info('read');
    return Response.json({ user, isUsed: request.bodyUsed });
  },
  forward: (request) => fetch(request),
  'forward-copy': (request) => fetch(new Request(request)),
  'forward-elsewhere': (request) => fetch(upstream(request, '/mirror'), request),
  async 'forward-if-body'(request) {
    return request.body ? fetch(request) : new Response('none');
  },
  async clone(request) {
    const copy = request.clone();
    return Response.json([(await copy.text()).length, (await request.text()).length]);
  },
  form: async (request) => Response.json([...(await request.formData()).keys()]),
  async byob(request) {
    const reader = request.body.getReader({ mode: 'byob' });
    for (let size = 0; ; ) {
      const { done, value } = await reader.read(new Uint8Array(8));
      if (done) return Response.json(size);
      size += value.length;
    }
  },
  echo: (request) => new Response(request.body, { headers: JSON_TYPE }),
  refuse: () => new Response('who?', { status: 401 }),

  events() {
    const pull = (controller) => sleep(10).then(() => controller.enqueue(bytes('data: 1\n\n')));
    const cancel = () => Object.assign(seen, { events: true });
    return streamOf(pull, { 'content-type': 'text/event-stream' }, { cancel });
  },
  async hang() {
    logjam?.log.info('hanging');
    await sleep(400);
    return new Response('late');
  },
  broken() {
    let pulls = 0;
    return streamOf(async (controller) => {
      await sleep(20);
      if (pulls++ > 0) throw new Error('the source broke');
      controller.enqueue(bytes('start'));
    });
  },
  download() {
    seen.made = 0;
    return streamOf((controller) => {
      if (seen.made === 200 * MEGABYTE) return controller.close();
      seen.made += 65_536;
      controller.enqueue(new Uint8Array(65_536));
    });
  },
  async upload(request) {
    let size = 0;
    for await (const chunk of request.body) size += chunk.length;
    return Response.json(size);
  },
  domain() {
    throw new logjam.NotFoundError('No such order');
  },
  bug() {
    throw new TypeError('a bug');
  },
  seen: () => Response.json(seen),
  ...platform,
});

export function handler(logjam, platform) {
  const routes = routesFor(logjam, platform);
  const handle = (request, env) => routes[new URL(request.url).pathname.slice(1)](request, env);
  return logjam?.withLogjam(handle) ?? handle;
}

export function hono(logjam, platform) {
  const app = new Hono();
  const logging = logjam?.logjam();
  if (logging) app.use(logging);
  // With options on a route, REQUEST waits on a timer.
  if (logging) app.use('/json', logging.route({ redact: { keys: ['ward'] } }));
  for (const [name, route] of Object.entries(routesFor(logjam, platform)))
    app.all(`/${name}`, (c) => route(c.req.raw, c.env));
  return app.fetch;
}
