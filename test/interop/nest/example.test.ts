// Runs in a process of its own, because Nest has one logger for the whole process.
import { describe, expect, test } from 'vitest';
import { AppModule } from '../../../examples/nest/app.ts';
import { collector, configureForTest, JSON_TYPE } from '../support.ts';
import { create, platforms, start } from './support.ts';

describe.each(platforms)('the Nest example on %s', (_, Platform) => {
  async function serveNest() {
    const out = collector();
    configureForTest({ level: 'info', format: 'json', outputs: [{ to: out.stream }] });
    const client = await start(await create(AppModule, Platform));
    expect(out.lines.splice(0).join('')).toContain('Nest application successfully started');
    return { ...out, ...client };
  }

  test("logs the exchange, and Nest's own logger has the request's id", async () => {
    const app = await serveNest();
    const { headers } = await app.http.post('/orders').send({ item: 'tea', password: 'S' });
    const id = headers['x-request-id'];
    expect(await app.parsed(3)).toMatchObject([
      { msg: 'REQUEST', id, request_body: { item: 'tea', password: '[REDACTED]' } },
      { msg: 'placed order 1', id, name: 'Orders' },
      { msg: 'RESPONSE', id, status: 201, route: '/orders', response_body: { id: 1, item: 'tea' } },
    ]);
  });

  test('a domain error gets its status and a problem, and is logged once', async () => {
    const app = await serveNest();
    const { status, type, body, headers } = await app.http.get('/orders/7');
    expect([status, type]).toEqual([404, 'application/problem+json']);
    expect(body).toMatchObject({ detail: 'No such order', request_id: headers['x-request-id'] });
    expect((await app.parsed(2))[1]).toMatchObject({
      level: 'warn',
      status: 404,
      route: '/orders/:id',
      error: { type: 'NotFoundError', details: { id: 7 } },
    });
  });

  test('a transient one sets Retry-After', async () => {
    const app = await serveNest();
    await app.http.post('/orders').send({ item: 'cake' }).expect(503).expect('retry-after', '30');
    expect((await app.parsed(2))[1]).toMatchObject({ level: 'error', error: { transient: true } });
  });

  test("an HttpException keeps Nest's answer", async () => {
    const app = await serveNest();
    const { body } = await app.http.get('/orders/seven').expect(400);
    expect(body).toMatchObject({ statusCode: 400, error: 'Bad Request' });
    expect((await app.parsed(2))[1].error.type).toBe('BadRequestException');
  });

  test("a bug gets Nest's 500, which tells the client nothing, and is logged once", async () => {
    const app = await serveNest();
    const { body } = await app.http.post('/orders').expect(500);
    expect(body).toEqual({ statusCode: 500, message: 'Internal server error' });
    expect((await app.parsed(2))[1]).toMatchObject({
      level: 'error',
      error: { type: 'TypeError' },
    });
  });

  test('a body that is too large keeps its 413', async () => {
    const app = await serveNest();
    const socket = await app.socket();
    const body = `"${'a '.repeat(600_000)}"`;
    socket.write(
      `POST /orders HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
    );
    expect((await app.parsed(2))[1]).toMatchObject({
      status: 413,
      error: { message: expect.stringContaining('too large') },
    });
  });

  test('a malformed body is a 400, and its secret is nowhere in the log', async () => {
    const app = await serveNest();
    const { status } = await app.send('/orders', {
      headers: JSON_TYPE,
      body: '{"password": hunter2}',
    });
    const [, response] = await app.parsed(2);
    expect([status, response.status]).toEqual([400, 400]);
    expect(response.error.message).toMatch(/JSON/);
    expect(app.lines.join('')).not.toContain('hunter2');
  });
});
