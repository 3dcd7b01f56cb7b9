import { log } from '@logjam/core';
import { expect, test } from 'vitest';
import { RAW } from '../support/frameworks.ts';
import { express, oneOfEach, serveIn } from './support.ts';

const routes = {
  'POST /notes': ({ res }) => {
    log.info('saved');
    res.writeHead(201, { 'content-type': 'text/plain', 'set-cookie': ['a=1', 'b=2'] });
    res.end('one\r\n\r\nweb-1.1 ERROR forged\x1b[2J');
    return RAW;
  },
  'POST /dropped': ({ req }) => {
    req.socket.destroy();
    return RAW;
  },
};

async function post(app, path) {
  const socket = await app.socket();
  socket.write(
    `POST ${path} HTTP/1.1\r\nhost: shop\r\nauthorization: Bearer S\r\nx-request-id: r1\r\n` +
      'content-type: application/json\r\ncontent-length: 16\r\n\r\n{"password":"S"}',
  );
}

const below = (record) => record.split('\n').slice(1, -1);

const REQUEST = [
  '> POST /notes?token=[REDACTED] HTTP/1.1',
  '> host: shop',
  '> authorization: [REDACTED]',
  '> x-request-id: r1',
  '> content-type: application/json',
  '> content-length: 16',
  '>',
  '> {"password":"[REDACTED]"}',
];

test.each(oneOfEach)(
  'both messages are as on the wire, redacted and marked, on $name',
  async (on) => {
    const app = await serveIn('http', on, { routes });
    await post(app, '/notes?token=S');
    const [request, own, response] = await app.written(3);
    expect(request).toMatch(/^\S+ \S+ INFO +REQUEST id=r1 /);
    expect(below(request)).toEqual(REQUEST);
    expect(own).toMatch(/ INFO +saved id=r1\n$/);
    expect(below(response)[0]).toBe('< HTTP/1.1 201 Created');
    expect(response).toContain('\n< set-cookie: a=[REDACTED]\n< set-cookie: b=[REDACTED]\n');
    expect(below(response).slice(-4)).toEqual([
      '<',
      '< one',
      '<',
      '< web-1.1 ERROR forged\\u001b[2J',
    ]);
  },
);

test('a request body that waited for the outcome is shown with its request', async () => {
  const options = { request: false, bodies: { when: () => true } };
  const app = await serveIn('http', express, { routes, options });
  await post(app, '/notes?token=S');
  const [, response] = await app.written(2);
  expect(below(response).slice(0, 9)).toEqual([...REQUEST, '< HTTP/1.1 201 Created']);
});

test('no response is shown where none was sent', async () => {
  const app = await serveIn('http', express, { routes });
  await post(app, '/dropped');
  const [, response] = await app.written(2);
  expect(response).toMatch(/^.* WARN +RESPONSE .*uri=\/dropped .*aborted=true.*\n$/);
});
