import { once } from 'node:events';
import { createServer } from 'node:http';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginUsageReportingDisabled } from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import websocket from '@fastify/websocket';
import { log, withLogjam } from '@logjam/core';
import { logjam } from '@logjam/express';
import { logjamPlugin } from '@logjam/fastify';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import compression from 'compression';
import express from 'express';
import Fastify from 'fastify';
import { createSchema, createYoga } from 'graphql-yoga';
import mercurius from 'mercurius';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { captureLog, GET, json, listen, until } from '../support/serve.ts';

const typeDefs = `
  type Query { user: String, errors: [String], broken: String }
  type Mutation { login(user: String, password: String): Boolean }
`;
const resolvers = {
  Query: {
    user: () => 'ann',
    errors: () => ['a field of that name'],
    broken: () => Promise.reject(new Error('no database')),
  },
  Mutation: { login: () => true },
};

const GRAPHQL_SERVERS = {
  async 'Apollo Server'(options) {
    const apollo = new ApolloServer({
      ...{ typeDefs, resolvers, allowBatchedHttpRequests: true, stopOnTerminationSignals: false },
      plugins: [ApolloServerPluginUsageReportingDisabled()],
    });
    await apollo.start();
    onTestFinished(() => apollo.stop());
    const app = express().use(logjam(options), compression({ threshold: 0 }), express.json());
    return createServer(app.use('/graphql', expressMiddleware(apollo)));
  },
  async 'GraphQL Yoga'(options) {
    const schema = createSchema({ typeDefs, resolvers });
    return createServer(
      withLogjam(createYoga({ schema, batching: true, logging: false }), options),
    );
  },
  async Mercurius(options) {
    const app = Fastify();
    await app.register(logjamPlugin, options);
    await app.register(mercurius, { schema: typeDefs, resolvers, allowBatchedQueries: true });
    await app.ready();
    return app.server;
  },
};

describe.each(Object.entries(GRAPHQL_SERVERS))('%s', (name, build) => {
  async function exchangeOf(path, request) {
    const log = captureLog();
    const app = await listen(await build({ logger: log.logger, bodies: { when: 'error' } }));
    const headers = {
      'accept-encoding': 'gzip',
      'apollo-require-preflight': '1',
      ...request.headers,
    };
    await app.send(`/graphql${path}`, { ...request, headers });
    return (await log.exchange()).response;
  }

  test('a query that succeeds has its name and no bodies', async () => {
    const response = await exchangeOf('?query=query+GetUser{user+errors}', GET);
    expect(response).toMatchObject({ level: 'info', status: 200, operation: 'query GetUser' });
    expect(response).not.toHaveProperty('response_body');
  });

  test('a resolver that throws is a failure, with its bodies but no password', async () => {
    const query = 'mutation Login($p: String) { login(password: $p) }';
    const batch = [{ query, variables: { p: '4711' } }, { query: '{ user broken }' }];
    expect(await exchangeOf('', json(batch))).toMatchObject({
      ...{ level: 'warn', status: 200, failed: true, operation: 'mutation Login, query' },
      request_body: [{ query, variables: { p: '[REDACTED]' } }, {}],
      response_body: [{ data: { login: true } }, { errors: [{ path: ['broken'] }] }],
    });
  });

  if (name !== 'GraphQL Yoga') return;
  test.each(['text/event-stream', 'multipart/mixed'])(
    'so is one that is answered as %s',
    async (accept) => {
      const response = await exchangeOf('', json({ query: 'query A { broken }' }, { accept }));
      expect(response).toMatchObject({ status: 200, failed: true, operation: 'query A' });
      expect(response.response_body).toMatch(/^(?:\{"errors"|:|event:)/);
    },
  );

  test.each([
    { query: 'mutation($p: String) { login(password: $p) }', variables: { p: ['Zq9hunter2'] } },
    { query: 'mutation { login(password "Zq9hunter2") }' },
  ])('an error does not repeat the password in %j', async (body) => {
    const [{ message }] = (await exchangeOf('', json(body))).response_body.errors;
    expect(message).toContain('"[REDACTED]"');
    expect(message).not.toContain('Zq9');
  });
});

test('with `logging: log`, the error that Yoga masks is a redacted line of its request', async () => {
  const login = (_, { password }) => Promise.reject(new Error(`wrong: ${password}`));
  const schema = createSchema({ typeDefs, resolvers: { Mutation: { login } } });
  const { logger, exchange, text } = captureLog();
  const yoga = createYoga({ schema, logging: log });
  const app = await listen(createServer(withLogjam(yoga, { logger })));
  await app.send('/graphql', json({ query: 'mutation { login(password: "Zq9hunter2") }' }));
  const { id } = (await exchange()).response;
  const lines = text()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ id, level: 'error', msg: 'wrong: [REDACTED]' }),
  );
  expect(text()).not.toContain('Zq9');
});

test.each([true, false])('MCP, with enableJsonResponse: %s', async (enableJsonResponse) => {
  const log = captureLog();
  const app = express().use(logjam({ logger: log.logger }), express.json());
  app.post('/mcp', async (req, res) => {
    const server = new McpServer({ name: 'shop', version: '1' });
    server.registerTool('search', {}, () => ({ content: [{ type: 'text', text: 'found' }] }));
    server.registerTool('refund', {}, () => Promise.reject(new Error('no such order')));
    server.registerResource('readme', 'file:///readme', {}, () => ({ contents: [] }));
    const transport = new StreamableHTTPServerTransport({ enableJsonResponse });
    await server.connect(transport);
    await transport.handleRequest(req, res, req.body);
  });
  app.get('/mcp', (_, res) => res.status(405).end());
  const { url } = await listen(createServer(app));
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StreamableHTTPClientTransport(new URL(`${url}/mcp`)));
  onTestFinished(() => client.close());
  await client.callTool({ name: 'search' });
  await client.callTool({ name: 'refund' });
  await client.readResource({ uri: 'file:///readme' });
  await expect(client.getPrompt({ name: 'none' })).rejects.toThrow();

  const posts = () => log.records('RESPONSE').filter(({ method }) => method === 'POST');
  await until(() => expect(posts()).toHaveLength(6));
  expect(
    Object.fromEntries(posts().map(({ operation, failed }) => [operation, failed])),
  ).toStrictEqual({
    initialize: undefined,
    'notifications/initialized': undefined,
    'tools/call search': undefined,
    'tools/call refund': true,
    'resources/read file:///readme': undefined,
    'prompts/get none': true,
  });
});

describe('@fastify/websocket', () => {
  async function serveSockets(options) {
    const log = captureLog();
    const app = Fastify();
    await app.register(logjamPlugin, { logger: log.logger, ...options });
    await app.register(websocket);
    app.get('/chat', { websocket: true }, (socket) => socket.on('message', () => socket.close()));
    await app.ready();
    return { ...log, ...(await listen(app.server)) };
  }

  test('a connection is a stream with the status 101', async () => {
    const app = await serveSockets();
    const client = new WebSocket(`ws://127.0.0.1:${app.port}/chat`);
    await once(client, 'open');
    client.send('bye');
    const { response } = await app.exchange();
    expect(response).toMatchObject({ level: 'info', status: 101, streaming: 'websocket' });
    expect(response.ttfb).toBeLessThanOrEqual(response.latency);
    expect(response).not.toHaveProperty('aborted');
  });

  test('a handshake that is refused has its status', async () => {
    const app = await serveSockets();
    await app.send('/chat', { ...GET, headers: { connection: 'upgrade', upgrade: 'websocket' } });
    const { response } = await app.exchange();
    expect(response).toMatchObject({ level: 'warn', status: 400 });
    expect(response).not.toHaveProperty('streaming');
  });
});
