import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import Anthropic from '@anthropic-ai/sdk';
import { ChatStream, defaultOutgoingFields, logOutgoing, withLogjam } from '@logjam/core';
import OpenAI from 'openai';
import { describe, expect, onTestFinished, test } from 'vitest';
import { captureLog, GET, listen } from '../support/serve.ts';
import { chunk, data } from './events.ts';

const R = '[REDACTED]';
const CUT = '...[TRUNCATED]...';
const formatters = { 'text/event-stream': ChatStream };
const KEY = `ghp_${'aB'.repeat(18)}`;
const TEXT = `${'Grüße, '.repeat(400)}your key is ${KEY}.`;
const SHOWN = TEXT.replace(KEY, R);
const ARGUMENTS = '{"city":"Reno","password":"hunter2"}';
const CALL = { id: 'call_1', name: 'weather', arguments: `{"city":"Reno","password":"${R}"}` };

const pieces = (text) => text.match(/.{1,4}/gs);
const named = (event) => `event: ${event.type}\n${data(event)}`;
const block = (index, content_block, deltas) => [
  { type: 'content_block_start', index, content_block },
  ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
  { type: 'content_block_stop', index },
];
const response = (status, more) => ({ id: 'r', model: 'm-1', status, output: [], ...more });
const message = { id: 'm', role: 'assistant', model: 'm-1', content: [] };
const openai = (baseURL) => new OpenAI({ baseURL, apiKey: 'test', maxRetries: 0 });

/** Each API's stream, the call that reads it with the maker's own client, and what should be logged. */
const APIS = {
  'chat completions': {
    events: [
      chunk({ role: 'assistant', content: '' }),
      ...pieces(TEXT).map((content) => chunk({ content })),
      chunk({
        tool_calls: [{ index: 0, id: 'call_1', type: 'function', function: { name: 'weather' } }],
      }),
      ...pieces(ARGUMENTS).map((one) =>
        chunk({ tool_calls: [{ index: 0, function: { arguments: one } }] }),
      ),
      chunk({}, 'tool_calls'),
      data({ object: 'chat.completion.chunk', choices: [], usage: { total_tokens: 9 } }),
      'data: [DONE]\n\n',
    ],
    read: (url) =>
      openai(url).chat.completions.stream({ model: 'm-1', messages: [] }).finalContent(),
    logged: { finish_reason: 'tool_calls', usage: { total_tokens: 9 } },
  },
  Responses: {
    events: [
      { type: 'response.created', response: response('in_progress') },
      ...pieces(TEXT).map((delta) => ({
        type: 'response.output_text.delta',
        output_index: 0,
        delta,
      })),
      {
        ...{ type: 'response.output_item.added', output_index: 1 },
        item: { type: 'function_call', call_id: 'call_1', name: 'weather', arguments: '' },
      },
      ...pieces(ARGUMENTS).map((delta) => ({
        ...{ type: 'response.function_call_arguments.delta', output_index: 1, delta },
      })),
      {
        type: 'response.completed',
        response: response('completed', {
          instructions: 'a'.repeat(50_000),
          usage: { total_tokens: 9 },
        }),
      },
    ].map(named),
    async read(url) {
      let text = '';
      for await (const event of await openai(url).responses.create({ stream: true }))
        if (event.type === 'response.output_text.delta') text += event.delta;
      return text;
    },
    logged: { finish_reason: 'completed', usage: { total_tokens: 9 } },
  },
  "Anthropic's messages": {
    events: [
      {
        type: 'message_start',
        message: { ...message, usage: { input_tokens: 4, output_tokens: 1 } },
      },
      { type: 'ping' },
      ...block(
        0,
        { type: 'text', text: '' },
        pieces(TEXT).map((text) => ({ type: 'text_delta', text })),
      ),
      ...block(
        1,
        { type: 'tool_use', id: 'call_1', name: 'weather', input: {} },
        pieces(ARGUMENTS).map((partial_json) => ({ type: 'input_json_delta', partial_json })),
      ),
      {
        ...{ type: 'message_delta', delta: { stop_reason: 'tool_use' } },
        usage: { input_tokens: null, output_tokens: 5 },
      },
      { type: 'message_stop' },
    ].map(named),
    read: (baseURL) =>
      new Anthropic({ baseURL, apiKey: 'test', maxRetries: 0 }).messages
        .stream({ model: 'm-1', max_tokens: 9, messages: [] })
        .finalText(),
    logged: { finish_reason: 'tool_use', usage: { input_tokens: 4, output_tokens: 5 } },
  },
};

/** A server that writes a stream in chunks that end anywhere, even inside a character. */
async function serveStream(events, { isZipped = false, isHeld = false, ...options } = {}) {
  const log = captureLog();
  const text = Buffer.from(events.join(''));
  const bytes = isZipped ? gzipSync(text) : text;
  function answer(_, res) {
    const coding = isZipped && { 'content-encoding': 'gzip' };
    res.writeHead(200, { 'content-type': 'text/event-stream', ...coding });
    for (let at = 0; at < bytes.length; at += 97) res.write(bytes.subarray(at, at + 97));
    if (!isHeld) res.end();
  }
  const server = createServer(withLogjam(answer, { logger: log.logger, formatters, ...options }));
  return { ...log, ...(await listen(server)) };
}

async function logged(events, options) {
  const app = await serveStream(events, options);
  await app.send('/', GET);
  return (await app.exchange()).response.response_body;
}

async function bothSides(events, options) {
  const app = await serveStream(events, { bodies: { when: 'error' }, ...options });
  const fields = [...defaultOutgoingFields, 'streaming'];
  onTestFinished(logOutgoing({ logger: app.logger, formatters, fields }));
  await (await fetch(app.url)).text();
  return [...(await app.waitFor('RESPONSE')), ...(await app.waitFor('OUTGOING'))];
}

describe.each(Object.entries(APIS))('%s', (_, { events, read, logged: details }) => {
  test.each([false, true])('is joined on both sides, with gzip: %s', async (isZipped) => {
    const app = await serveStream(events, { isZipped });
    onTestFinished(logOutgoing({ logger: app.logger, bodies: true, formatters }));
    expect(await read(app.url)).toBe(TEXT);
    const records = [...(await app.waitFor('RESPONSE')), ...(await app.waitFor('OUTGOING'))];
    for (const { response_body } of records)
      expect(response_body).toEqual({ model: 'm-1', text: SHOWN, tool_calls: [CALL], ...details });
    expect(records[0]).toMatchObject({ level: 'info', streaming: 'events' });
  });

  test('keeps its ending beyond the limit, and shows no start of a key', async () => {
    const limit = Buffer.byteLength(TEXT) - 10;
    const body = await logged(events, { bodies: { limit } });
    expect(body).toMatchObject({ ...details, text: SHOWN.replace(`${R}.`, CUT) });
  });
});

test.each([
  [[chunk({ content: 'a' }), data({ error: { message: 'no' } })], { message: 'no' }],
  [
    [named({ type: 'message_start', message }), named({ type: 'error', error: { type: 'busy' } })],
    { type: 'busy' },
  ],
  [
    [named({ type: 'response.created' }), named({ type: 'error', code: 'c', message: 'no' })],
    { code: 'c', message: 'no' },
  ],
  [
    [named({ type: 'response.failed', response: response('failed', { error: { code: 'c' } }) })],
    { code: 'c' },
  ],
  [[named({ type: 'response.failed', response: response('failed') })], undefined],
])('an error is kept, and is a failure: %#', async (events, error) => {
  for (const record of await bothSides(events)) {
    expect(record).toMatchObject({ level: 'warn', failed: true, streaming: 'events' });
    expect(record.response_body.error).toEqual(error);
  }
});

test.each([false, true])('an error may be the only event, with gzip: %s', async (isZipped) => {
  const events = [named({ type: 'error', error: { type: 'busy' } })];
  expect(await bothSides(events, { isZipped })).toMatchObject([{ failed: true }, { failed: true }]);
});

test.each([
  [[chunk({ content: 'error' }, 'stop')]],
  [[data({ error: 0.5 })]],
  [Array(20).fill(data({ error: { x: 0.5 } }))],
])('stream %# has not failed', async (events) => {
  for (const record of await bothSides(events)) expect(record).not.toHaveProperty('failed');
});

test('each choice is joined by itself', async () => {
  const events = pieces(KEY).flatMap((content) => [
    chunk({ content }),
    chunk({ content: 'a' }, null, 1),
  ]);
  expect((await logged([...events, chunk({}, 'stop')])).text).toEqual([R, 'a'.repeat(10)]);
});

test('a client that leaves loses only the unfinished word', async () => {
  const app = await serveStream([chunk({ content: `it is ${KEY.slice(0, 20)}` })], {
    isHeld: true,
  });
  const socket = await app.socket();
  socket.write('GET / HTTP/1.1\r\nhost: a\r\n\r\n');
  await once(socket, 'data');
  socket.destroy();
  expect((await app.exchange()).response.response_body.text).toBe(`it is ${CUT}`);
});

test('any other stream is shown as by EventStream', async () => {
  const events = Array.from({ length: 2000 }, (_, n) => data({ n, token: 'hunter2' }));
  const shown = await logged(events);
  expect(shown).toBe(await logged(events, { formatters: {} }));
  expect(shown).toContain('"n":1999');
});
