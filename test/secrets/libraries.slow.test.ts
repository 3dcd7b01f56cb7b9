// Real libraries that take seconds to load. Each quotes its input, or answers with a secret.
import { apiKey } from '@better-auth/api-key';
import { PGlite } from '@electric-sql/pglite';
import { log } from '@logjam/core';
import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { toNodeHandler } from 'better-auth/node';
import { twoFactor } from 'better-auth/plugins';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { expect, onTestFinished, test } from 'vitest';
import { json, serve } from '../support/serve.ts';
import { express, logOfFailure } from './failure.ts';

test('Drizzle on Postgres does not leak the parameters of a query that fails', async () => {
  const client = new PGlite();
  onTestFinished(() => client.close());
  await client.exec('create table sessions (token text primary key, owner text)');
  const sessions = pgTable('sessions', { token: text().primaryKey(), owner: text() });
  const insert = (row) => drizzle(client).insert(sessions).values(row);
  const row = { token: 'Zq9hunter2Xw41', owner: 'ada-lovelace' };
  await insert(row);

  expect(await logOfFailure(insert, row)).toMatchObject({
    message: expect.stringContaining('params: [REDACTED],ada-lovelace'),
    cause: { code: '23505', detail: expect.stringMatching(/REDACTED.* already exists/) },
  });
});

test('better-auth leaks no password, session, API key, reset link or second factor', async () => {
  const tables = ['user', 'session', 'account', 'verification', 'apikey', 'twoFactor'];
  const secrets = ['Zq9hunter2Xw41'];
  let resetUrl = '';
  const auth = betterAuth({
    baseURL: 'http://127.0.0.1',
    secret: 'x1'.repeat(20),
    database: memoryAdapter(Object.fromEntries(tables.map((table) => [table, []]))),
    emailAndPassword: {
      enabled: true,
      password: {
        hash: async (text) => text,
        verify: async ({ hash, password }) => hash === password,
      },
      async sendResetPassword({ url, token }) {
        resetUrl = url;
        secrets.push(token);
        log.info(`mailed ${url}`);
      },
    },
    plugins: [apiKey(), twoFactor()],
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
  const app = await serve(express, {
    options: { request: { fields: ['uri', 'request_headers', 'request_body'] } },
    parse: false,
    last: (app) => app.all('/api/auth/*splat', toNodeHandler(auth)),
  });
  const headers = { origin: 'http://127.0.0.1' };
  let sent = 0;
  async function call(path, body) {
    const reply = await app.send(path, body ? json(body, headers) : { method: 'GET', headers });
    sent++;
    headers.cookie ??= reply.headers['set-cookie']?.[0].split(';')[0];
    return reply.body.length > 0 ? JSON.parse(reply.body) : reply;
  }

  const [password] = secrets;
  const email = 'ada@example.com';
  secrets.push((await call('/api/auth/sign-up/email', { name: 'Ada', email, password })).token);
  for (let count = 0; count < 50; count++)
    secrets.push((await call('/api/auth/api-key/create', { name: 'deploy' })).key);
  const { totpURI, backupCodes } = await call('/api/auth/two-factor/enable', { password });
  secrets.push(new URL(totpURI).searchParams.get('secret'), ...backupCodes, '738204');
  await call('/api/auth/two-factor/verify-totp', { code: '738204' });
  await call('/api/auth/two-factor/verify-backup-code', { code: backupCodes[0] });
  await call('/api/auth/request-password-reset', { email, redirectTo: '/new-password' });
  await call(resetUrl.replace('http://127.0.0.1', ''));
  await app.waitFor('RESPONSE', sent);

  expect(secrets.filter((secret) => typeof secret !== 'string')).toEqual([]);
  const logged = app.text();
  expect(secrets.filter((secret) => logged.includes(secret))).toEqual([]);
  expect(logged).toContain('"name":"deploy"');
});
