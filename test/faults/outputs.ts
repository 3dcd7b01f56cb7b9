import { expect } from 'vitest';
import { json, serve, until } from '../support/serve.ts';

const routes = { 'POST /': ({ body }) => ({ length: body.text.length }) };

export async function serveThrough(framework, to, { count = 3, length = 10 } = {}) {
  const app = await serve(framework, {
    loggerOptions: { outputs: [{ to }] },
    options: { bodies: { limit: 2 * length } },
    routes,
  });
  for (let sent = 0; sent < count; sent++) {
    const { body } = await app.send('/', json({ text: '.'.repeat(length) }));
    expect(JSON.parse(body)).toEqual({ length });
  }
  return app;
}

export async function expectAllReportedLost({ logger, failures }, lines) {
  await until(async () => {
    await logger.flush();
    expect(failures.reduce((sum, { dropped = 0 }) => sum + dropped, 0)).toBe(lines);
  });
}
