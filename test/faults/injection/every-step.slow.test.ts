// Runs in a process of its own. Makes each function of logjam throw in turn, while a real server
// answers a real client.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { head } from '../../support/serve.ts';
import { apps } from './apps.ts';
import { loadInstrumented } from './instrument.ts';

/** These only look a value up or pass a call on. They stand outside the guard, as a door does. */
const PASSES_ON =
  / (?:enter|servedOf|runIn|run|get|statusCode|expose|handle|handleFetch|#pull|#read)$/;
/** With one of these out of order, there is no way to a log line. */
const WRITES = /^core\/src\/(?:output|format|logger)\//;
/** Without one of these, logjam cannot learn that a response has ended. */
const WATCHES = /taps\/ending\.ts:\d+ watchEnding$|connection\.ts:\d+ canListenTo$/;

const HUNG_MS = 20_000;
const BODY = '{"password":"hunter2","token":"hunter2"}';
const closing = { connection: 'close', authorization: 'Bearer hunter2' };
const posting = { ...closing, 'content-type': 'application/json', 'content-length': BODY.length };
const REQUESTS = {
  echo: head('POST /acme/echo?token=hunter2', posting) + BODY,
  stream: head('GET /acme/stream', closing),
  unread: head('POST /acme/refuse', posting) + BODY.slice(0, 21),
  bug: head('GET /acme/bug', closing),
  domain: head('GET /acme/domain', closing),
};

const folder = mkdtempSync(join(tmpdir(), 'logjam-'));
/** A step in the shared rooms needs trying on one kind of server only. */
const tried = new Set();
const logjam = await loadInstrumented(folder);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/**
 * Sends one request to a new app, with `onStep` in force from its arrival to its last record. With
 * only a file to write to, the records are `drafted`.
 */
async function run(kind, request, { isLogged = true, drafted, onStep } = {}) {
  const lines = [];
  const failures = [];
  const file = join(folder, 'app.log');
  const writers = drafted ? [] : [{ to: { write: (line) => lines.push(line) } }];
  const logger = logjam.createLogger({
    outputs: [...writers, { to: { file, append: false } }],
    onError: (error) => failures.push(error),
  });
  const enrich = drafted ? undefined : () => ({ tenant: 'acme' });
  const server = await apps[kind](isLogged ? logjam : null, {
    options: isLogged ? { logger, skip: '/health', enrich } : undefined,
    route: { redact: { keys: ['ward'] } },
    errors: {
      bug: Object.assign(new Error('token=hunter2'), { stack: 'Error' }),
      domain: Object.assign(new logjam.NotFoundError('No such order'), { stack: 'Error' }),
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const closed = new Promise((resolve) =>
    server.once('connection', (socket) =>
      socket.once('close', () => setImmediate(setImmediate, resolve)),
    ),
  );
  globalThis.onStep = onStep;
  const client = connect(server.address().port, '127.0.0.1');
  client.write(request);
  // A server that never answers is a finding, with the step that caused it.
  client.setTimeout(HUNG_MS, () => client.destroy(new Error('no answer')));
  const bytes = await client.toArray().then((chunks) => chunks.join(''), String);
  server.closeAllConnections();
  await closed;
  globalThis.onStep = undefined;
  server.close();
  await logger.close();

  const wire = bytes
    .replace(/^(?:date|x-request-id): .*\r\n/gim, '')
    .replace(/[\da-f-]{36}/g, 'id');
  return { wire, failures, log: drafted ? readFileSync(file, 'utf8') : lines.join('') };
}

const isStep = (name, isDoor) => globalThis.guards > 0 || !(isDoor || PASSES_ON.test(name));

const cases = Object.keys(apps).flatMap((kind) =>
  Object.keys(REQUESTS)
    .filter((name) => kind !== 'node' || !['bug', 'domain'].includes(name))
    .map((name) => [kind, name, false]),
);
cases.push(['node', 'echo', true]);

test.each(cases)(
  '%s, %s, drafted %s: the client sees no difference, whichever step throws',
  async (kind, name, drafted) => {
    const request = REQUESTS[name];
    const steps = new Set();
    const plain = await run(kind, request, { isLogged: false });
    const healthy = await run(kind, request, {
      drafted,
      onStep: (step, isDoor) => isStep(step, isDoor) && steps.add(step),
    });
    expect(steps.size).toBeGreaterThan(50);
    expect([...steps].some((step) => /frozen\.ts:\d+ copyOf$/.test(step))).toBe(drafted);
    expect(healthy.failures).toEqual([]);
    expect(healthy.wire === plain.wire).toBe(name !== 'domain');

    const problems = [];
    for (const step of steps) {
      const key = /^core\/src\/(?!transport|exchange\/(?:served-)?exchange)/.test(step)
        ? step
        : kind + step;
      if (tried.has(key) && !(drafted && step.includes('exchange/records/'))) continue;
      tried.add(key);
      for (const times of [1, Number.POSITIVE_INFINITY]) {
        let thrown = 0;
        const { wire, log } = await run(kind, request, {
          drafted,
          onStep(reached, isDoor) {
            if (reached === step && isStep(reached, isDoor) && thrown++ < times)
              throw new Error('injected');
          },
        });
        const complain = (problem) => problems.push(`${step}, ${times} times: ${problem}`);
        // Where logjam cannot make its own answer in full, the client still gets that status.
        const compared = (text) => (name === 'domain' ? text.slice(0, 12) : text);
        const isExpected = [healthy, plain].some((run) => compared(run.wire) === compared(wire));
        if (!isExpected) complain(`the client got ${wire.split('\r')[0]}`);
        if (log.includes('hunter2')) complain(`a secret was logged: ${log}`);
        const responses = log.split('"msg":"RESPONSE"').length - 1;
        const isOwed = times === 1 && !WRITES.test(step) && !WATCHES.test(step);
        if (responses > 1 || (isOwed && responses === 0)) complain(`${responses} RESPONSE records`);
      }
    }
    expect(problems).toEqual([]);
  },
  240_000,
);
