// Runs logjam in Next.js, as it is installed and built:
//   npm run build && node test/runtimes/next.js [part of a mode's name]
// The app is examples/next with next-app laid over it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';

const here = import.meta.dirname;
const root = join(here, '../..');
const require = createRequire(import.meta.url);
const NEXT = require.resolve('next/dist/bin/next');
const { encodeReply } = require('next/dist/compiled/react-server-dom-webpack/client.edge');

const R = '[REDACTED]';
/** Only a run that is wrong should ever reach this. */
const PATIENCE = 120_000;
const HOST = '127.0.0.1';
/** Every secret that the tests send has one of these words in it. */
const SECRET = /hunter|plum/;

/** `next dev` asks npm for its latest version, and no setting stops that. */
const NODE_OPTIONS = `--require ${JSON.stringify(join(here, 'next-app/offline.cjs'))}`;

const cleanUps = [];
process.on('exit', () => {
  for (const cleanUp of cleanUps.reverse()) cleanUp();
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

function scratch(parent) {
  const folder = mkdtempSync(join(parent, 'scratch-next-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** It lies beside the installed Next.js, as Turbopack follows no link out of its root. */
function newApp() {
  const app = scratch(here);
  writeFileSync(join(app, '.gitignore'), '*\n');
  for (const name of ['app', 'package.json'])
    cpSync(join(root, 'examples/next', name), join(app, name), { recursive: true });
  cpSync(join(root, 'examples/next/instrumentation.ts'), join(app, 'example-instrumentation.ts'));
  cpSync(join(here, 'next-app'), app, { recursive: true });
  for (const name of ['dist', 'package.json'])
    cpSync(join(root, name), join(app, 'node_modules/logjam', name), { recursive: true });
  return app;
}

function run(cwd, args, env) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: {
      PATH: process.env.PATH,
      NEXT_TELEMETRY_DISABLED: '1',
      NO_COLOR: '1',
      NODE_OPTIONS,
      ...env,
    },
    detached: true,
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  const closed = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  // The whole group, as `next dev` serves from a second process.
  const kill = () => isRunning() && process.kill(-child.pid, 'SIGKILL');
  cleanUps.push(kill);
  return { printed, closed, kill, isRunning, text: () => printed.stdout + printed.stderr };
}

function assertNoWarning(text) {
  const lines = text.split('\n').filter((line) => !line.startsWith('{'));
  assert.doesNotMatch(
    lines.join('\n'),
    /logjam[/:]|Critical dependency|not supported in the Edge/,
    text,
  );
}

async function build(bundler, env) {
  const app = newApp();
  const building = run(app, [NEXT, 'build', bundler], env);
  assert.equal((await building.closed)[0], 0, building.text());
  assertNoWarning(building.text());
  return app;
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a server for the length of a test, and gives ways to call it and to read its log. */
async function serve(t, cwd, args, env = {}) {
  const port = await freePort();
  const server = run(cwd, args, { PORT: port, HOSTNAME: HOST, LOG_FORMAT: 'json', ...env });
  const base = env.APP_BASE_PATH ?? '';
  t.after(async () => {
    server.kill();
    await server.closed;
  });

  async function until(find) {
    for (const deadline = Date.now() + PATIENCE; !find(); await setTimeout(10))
      assert.ok(server.isRunning() && Date.now() < deadline, server.text());
    return find();
  }
  const records = () => (server.printed.stdout.match(/^\{".*\n/gm) ?? []).map((l) => JSON.parse(l));

  async function send(path, { body, headers, method = body ? 'POST' : 'GET' } = {}) {
    const encoded = new Response(body);
    const bytes = Buffer.from(await encoded.arrayBuffer());
    const all = { ...Object.fromEntries(encoded.headers), ...headers };
    const options = { host: HOST, port, path: base + path, method, headers: all, agent: false };
    const signal = AbortSignal.timeout(PATIENCE);
    const [res] = await once(httpRequest({ ...options, signal }).end(bytes), 'response');
    const received = Buffer.concat(await res.toArray());
    return { status: res.statusCode, headers: res.headers, raw: res.rawHeaders, body: received };
  }

  /** One exchange. It must have one record of each kind, and none of its lines may have a secret. */
  async function call(path, init) {
    const answer = await send(path, init);
    const own = () => records().filter(({ id }) => id === answer.headers['x-request-id']);
    assert.ok(answer.headers['x-request-id'], `no id for ${path}: ${answer.status} ${answer.body}`);
    await until(() => own().some(({ msg }) => msg === 'RESPONSE'));
    // An extra record would come about now.
    await setTimeout(30);
    const lines = own();
    const [request, response] = ['REQUEST', 'RESPONSE'].map((name) => {
      const found = lines.filter(({ msg }) => msg === name);
      assert.equal(found.length, 1, JSON.stringify(lines));
      return found[0];
    });
    assert.equal(response.status, answer.status);
    if (env.APP_SET_UP !== 'options') assert.doesNotMatch(JSON.stringify(lines), SECRET);
    const errors = lines.flatMap(({ error }) => error?.message ?? []);
    const line = (msg) => lines.find((record) => record.msg === msg);
    return { ...answer, lines, request, response, errors, line };
  }

  await until(() => server.text().includes('Ready in'));
  // Next.js listens before it calls `register`, and holds its answers until then.
  await send('/_next/static/none.js');
  return { ...server, base, records, send, call, until };
}

function has(actual, expected) {
  const picked = Object.keys(expected).map((key) => [key, actual?.[key]]);
  assert.deepEqual(Object.fromEntries(picked), expected);
}

const json = (value) => ({
  body: JSON.stringify(value),
  headers: { 'content-type': 'application/json' },
});

function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

/** The hidden fields of a page's form, which a browser with no JavaScript would send. */
async function hiddenFields(app, path) {
  const html = String((await app.send(path)).body);
  const inputs = html.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g);
  return Object.fromEntries(
    [...inputs].map(([, name, value = '']) => [name, value.replaceAll('&quot;', '"')]),
  );
}

/** A call of the action of /forms/all, as React makes it. */
async function action(app, ...args) {
  app.actionId ??= /[\da-f]{40,}/.exec(Object.values(await hiddenFields(app, '/forms/all')))[0];
  const headers = { 'next-action': app.actionId, accept: 'text/x-component' };
  return { body: await encodeReply(args), headers };
}

const act = async (app, ...args) => app.call('/forms/all', await action(app, ...args));

/** For every mode. */
const SHORT = {
  async 'a route handler'(app) {
    const sent = json({ user: 'ada', password: 'hunter2' });
    const { request, response, line } = await app.call('/api/login', sent);
    has(request, { request_body: { user: 'ada', password: R } });
    has(response, { uri: `${app.base}/api/login` });
    has(response, { route: '/api/login', user: 'ada', response_body: { user: 'ada', token: R } });
    has(line(`checking ${R}`), { user: 'ada' });
  },
  async 'a page with a secret parameter'(app) {
    const { request, response, line } = await app.call('/reset/hunter-two');
    const uri = `${app.base}/reset/${R}`;
    has(request, { uri });
    has(response, { uri, route: '/reset/[token]', status: 200, page: 'reset' });
    assert.ok(line(`resetting ${R}`));
    assert.match(response.response_body, /^\[[^<]*text\/html[^<]*\]$/);
  },
  async 'a page that throws'(app) {
    const { response, errors } = await app.call('/reset/hunter-two?how=throw');
    has(response, { route: '/reset/[token]', status: 500 });
    assert.deepEqual(errors, [`the page broke on ${R}`]);
  },
  async 'an error inside Suspense'(app) {
    const { response, errors } = await app.call('/reset/hunter-two?how=late');
    has(response, { status: 200, failed: true });
    assert.deepEqual(errors, ['the late part broke']);
  },
  async 'notFound() and redirect() in a page'(app) {
    for (const [how, status] of Object.entries({ missing: 404, redirect: 307 })) {
      const { response, errors } = await app.call(`/reset/hunter-two?how=${how}`);
      has(response, { route: '/reset/[token]', status });
      assert.deepEqual(errors, []);
    }
  },
  async 'an action with JSON arguments'(app) {
    const args = ['hunter2', { user: 'ada', password: 'hunter3' }, ['hunter4']];
    const { request, response, line } = await act(app, ...args);
    has(request, { request_body: [R, { user: 'ada', password: R }, [R]] });
    has(response, { operation: app.actionId, route: '/forms/all', status: 200 });
    has(line('acting'), { count: 2 });
    assert.match(response.response_body, /^\[[^\n]*text\/x-component[^\n]*\]$/);
  },
  async 'an action that redirects'(app) {
    const { response, errors, headers } = await act(app, 'redirect');
    assert.ok(headers['x-action-redirect']);
    has(response, { method: 'POST', operation: app.actionId });
    assert.deepEqual(errors, []);
  },
  async 'an edge route'(app) {
    const { body, response, lines } = await app.call('/api/edge');
    assert.deepEqual(JSON.parse(body), { message: 'No such edge', status: 404 });
    has(response, { route: '/api/edge' });
    assert.equal(lines.length, 2);
  },
  async 'withLogjam around a route handler'(app) {
    // `next dev` may take longer to compile the wrapper than REQUEST waits for its options.
    await app.send('/api/wrapped/hunter-two');
    const post = (how) => app.call('/api/wrapped/hunter-two', json({ how, diagnosis: 'hunter3' }));
    const { request, response, line } = await post('well');
    has(request, { request_body: { how: 'well', diagnosis: R } });
    has(response, { route: '/api/wrapped/[token]', response_body: { how: 'well', password: R } });
    has(response, { remote_ip: HOST });
    assert.ok(line('wrapped'));
    has(await post('missing'), { status: 404, errors: ['No such thing'] });
    has(await post('redirect'), { status: 307, errors: [] });
    const responses = app.records().filter((r) => r.msg === 'RESPONSE' && /wrapped/.test(r.uri));
    assert.equal(responses.filter(({ method }) => method === 'POST').length, 3);
    const thrown = await app.call('/api/wrapped/hunter-two', { method: 'PUT' });
    has(thrown, { status: 500, errors: ['it is left to Next.js'] });
  },
};

/** For one mode. */
const LONG = {
  async 'the example'(app) {
    const { response, line } = await app.call('/api/orders/7');
    has(response, { uri: `${app.base}/api/orders/7`, route: '/api/orders/[id]' });
    has(response, { response_body: { id: '7', token: R } });
    assert.ok(line('looking up an order'));
    const fields = {
      ...(await hiddenFields(app, app.base ? '' : '/')),
      user: 'ada',
      password: 'hunter2',
    };
    const posted = await app.call(app.base ? '' : '/', { body: formOf(fields) });
    assert.match(posted.request.request_body, /^user=ada\npassword=\[REDACTED\]$/m);
    has(posted.line('signing in'), { user: 'ada' });
  },
  async 'how a route handler ends'(app) {
    const errors = [`the handler broke: password=${R}`];
    has(await app.call('/api/ends/throw'), { status: 500, errors });
    has(await app.call('/api/ends/redirect'), { status: 307, errors: [] });
    has(await app.call('/api/ends/missing'), { status: 404, errors: [] });
  },
  async 'a secret parameter that takes the rest'(app) {
    const { request, response, line } = await app.call('/api/files/hunter-one/hunter-two');
    const uri = `${app.base}/api/files/${R}/${R}`;
    has(request, { uri });
    has(response, { uri, route: '/api/files/[...token]' });
    assert.ok(line(`opening ${R}`));
  },
  async 'a short secret at the root'(app) {
    const { request, response } = await app.call('/plum');
    has(request, { uri: `${app.base}/${R}` });
    has(response, { route: '/[token]' });
  },
  async 'a path that reaches no route'(app) {
    const { response } = await app.call('/no/such/hunter2345');
    has(response, { uri: `${app.base}/no/such/${R}`, route: undefined, status: 404 });
    await app.call('/reset/hunter2345/');
  },
  async 'a proxy'(app) {
    has(await app.call('/gate/redirect/hunter2345'), { status: 307, errors: [] });
    await app.call('/gate/rewrite/hunter2345');
    // Next.js does not pass this error to `onRequestError`.
    has(await app.call('/gate/throw/hunter2345'), { status: 500 });
    const passed = await app.call('/gate/open/hunter-two', json({ password: 'hunter3' }));
    has(passed.request, { request_body: { password: R } });
    has(passed.response, { route: '/gate/[kind]/[token]', response_body: { password: R } });
    assert.deepEqual(JSON.parse(passed.body), { password: 'hunter3' });
    assert.ok(passed.line('at the gate'));
  },
  async 'a rewrite'(app) {
    const { response, line } = await app.call('/alias/of/hunter-two');
    has(response, { uri: `${app.base}/alias/of/${R}`, route: '/reset/[token]' });
    assert.ok(line(`resetting ${R}`));
    const wrapped = await app.call('/wrap/hunter-two', json({ how: 'well' }));
    has(wrapped.response, { uri: `${app.base}/wrap/${R}`, route: '/api/wrapped/[token]' });
  },
  async 'the Pages router'(app) {
    const page = await app.call('/old/hunter-two');
    has(page.response, { route: '/old/[token]' });
    assert.ok(page.line(`an old page for ${R}`));
    const [, buildId] = /"buildId":"([^"]+)"/.exec(page.body);
    const data = await app.call(`/_next/data/${buildId}/old/hunter-two.json`);
    has(data.response, { route: '/old/[token]', status: 200 });
    assert.ok(data.line(`an old page for ${R}`));
    const { response } = await app.call('/api/old/hunter-two', json({ password: 'hunter3' }));
    has(response, { route: '/api/old/[token]', response_body: { password: R } });
    has(await app.call('/old/hunter-two?how=throw'), { errors: ['the old page broke'] });
    has(await app.call('/api/old/hunter-two?how=throw'), { errors: ['the old handler broke'] });
  },
  async 'an action that throws'(app) {
    has(await act(app, 'throw'), { status: 500, errors: ['the action broke'] });
  },
  async 'an action with a form and bound arguments'(app) {
    const form = formOf({ user: 'ada', password: 'hunter2', pin: 'hunter3', pwd: 'hunter6' });
    const { request, line } = await act(app, 'hunter4', form, new Map([['a', 'hunter5']]));
    assert.match(request.request_body, /1_user=ada$/m);
    has(line('acting'), { count: 2 });
  },
  async 'a form with bound arguments and no JavaScript'(app) {
    const fields = await hiddenFields(app, '/forms/all');
    assert.match(JSON.stringify(fields), /bound-value/);
    const body = formOf({ ...fields, user: 'ada', password: 'hunter2' });
    const { request, line } = await app.call('/forms/all', { body });
    assert.match(request.request_body, /^user=ada$/m);
    assert.doesNotMatch(request.request_body, /bound-value/);
    has(line('acting'), { count: 1 });
  },
  async 'payloads and assets'(app) {
    const [script] = /\/_next\/static\/[^"]+\.js/.exec((await app.send('/forms/all')).body);
    const asset = await app.call(script);
    assert.match(asset.response.response_body, /^\[[^\n]*javascript[^\n]*\]$/);
    has(asset.response, { uri: app.base + script });
    const { response } = await app.call('/forms/all?_rsc', { headers: { rsc: '1' } });
    assert.match(response.response_body, /^\[[^\n]*text\/x-component[^\n]*\]$/);
  },
};

async function check(t, app, checks) {
  for (const [name, each] of Object.entries(checks)) await t.test(name, () => each(app));
  await t.test('no record strays, and nothing warns of logjam', () => {
    const strays = app.records().filter((line) => !line.id || SECRET.test(JSON.stringify(line)));
    assert.deepEqual(strays, []);
    assertNoWarning(app.text());
  });
}

async function checkOptions(app) {
  await app.send('/api/orders/0');
  const { request } = await app.call('/api/login', json({ user: 'ada', diagnosis: 'flu' }));
  has(request, { request_body: { user: 'ada', diagnosis: R } });
  assert.ok(!app.records().some(({ uri }) => uri?.endsWith('/orders/0')));
  assert.match((await app.call('/forms/all')).response.response_body, /^<!DOCTYPE html>/);
  assert.match((await act(app, 'well')).response.response_body, /"done"/);

  for (const path of ['/api/ends/throw', '/reset/hunter-two?how=throw', '/gate/throw/it']) {
    const { lines } = await app.call(path);
    assert.ok(lines.some(({ msg, level }) => level === 'error' && msg.includes('broke')));
  }
  // The pages that it shows here have their own parameters in them.
  const printed = app.text().replace(/"response_body":.*/g, '');
  assert.doesNotMatch(printed, SECRET);
}

async function checkBytes(app, without) {
  const seen = async (server, path, init) => {
    const { status, raw, body } = await server.send(path, init);
    const headers = raw.flatMap((name, at) => (at % 2 ? [] : `${name}: ${raw[at + 1]}`));
    const kept = headers.filter((header) => !/^(date|x-request-id):/i.test(header));
    return { path, status, headers: kept, body: body.toString('latin1') };
  };
  for (const [path, init] of [
    ['/api/login', json({ user: 'ada', password: 'hunter2' })],
    ['/gate/open/hunter-two', json({ password: 'hunter2' })],
    ['/api/old/hunter-two', json({ password: 'hunter2' })],
    ['/forms/all'],
    ['/forms/all', { method: 'HEAD' }],
    ['/forms/all', { headers: { 'accept-encoding': 'gzip' } }],
    ['/forms/all', await action(app, 'hunter2')],
    ['/forms/all', await action(app, 'redirect')],
    ...['', '?how=throw', '?how=missing', '?how=redirect'].map((how) => [
      `/reset/hunter-two${how}`,
    ]),
    ...['/old/hunter-two', '/api/ends/throw', '/api/edge', '/no/such/page'].map((path) => [path]),
  ])
    assert.deepEqual(await seen(app, path, init), await seen(without, path, init));
}

const mode = (name, body) => test(name, { skip: !name.includes(process.argv[2] ?? '') }, body);
const START = [NEXT, 'start', '-H', HOST];

mode('a Turbopack build', async (t) => {
  const folder = await build('--turbopack', { APP_OUTPUT: 'standalone' });
  await t.test('next start', async (t) => {
    const [app, without, withOptions] = await Promise.all(
      ['example', 'none', 'options'].map((APP_SET_UP) => serve(t, folder, START, { APP_SET_UP })),
    );
    await check(t, app, { ...SHORT, ...LONG });
    await t.test('the client gets the same bytes', () => checkBytes(app, without));
    await t.test('options, formatters and captureConsole', () => checkOptions(withOptions));
  });
  await t.test('standalone', async (t) => {
    // Away from all that is installed, as in a container.
    const copy = scratch(tmpdir());
    cpSync(join(folder, '.next/standalone'), copy, { recursive: true, verbatimSymlinks: true });
    await check(t, await serve(t, join(copy, basename(folder)), ['server.js']), SHORT);
  });
});

mode('a webpack build with a basePath', async (t) => {
  const env = { APP_BASE_PATH: '/shop' };
  await check(t, await serve(t, await build('--webpack', env), START, env), { ...SHORT, ...LONG });
});

for (const bundler of ['--turbopack', '--webpack'])
  mode(`next dev ${bundler}`, async (t) => {
    await check(t, await serve(t, newApp(), [NEXT, 'dev', bundler, '-H', HOST]), SHORT);
  });

mode('next dev with options', async (t) => {
  await checkOptions(
    await serve(t, newApp(), [NEXT, 'dev', '-H', HOST], { APP_SET_UP: 'options' }),
  );
});
