// For `npm run check:beside`, which would prove nothing if a library were loaded and not at work.
import { NotFoundError } from '@logjam/core';
import { expect, test } from 'vitest';
import { isBeside } from '../support/beside.ts';
import { familyOf, frameworks } from '../support/frameworks.ts';
import { GET, serve, until } from '../support/serve.ts';

test.runIf(isBeside('async-errors'))("Express 4 answers an async handler's error", async () => {
  const last = (app) => app.get('/', () => Promise.reject(new NotFoundError()));
  const app = await serve(familyOf('express')[1], { last });
  const sizes = new Set();
  for (const _ of [1, 2, 3]) {
    expect(JSON.parse((await app.send('/', GET)).body).status).toBe(404);
    sizes.add(app.app._router.stack.length);
  }
  expect(sizes.size).toBe(1);
});

test.runIf(isBeside('otel') || isBeside('dd-trace')).each(frameworks)(
  '$name is traced',
  async (framework) => {
    const before = globalThis.logjamBeside.spans;
    const app = await serve(framework, { routes: { 'GET /': () => ({}) } });
    await app.send('/', GET);
    // The server has a span of its own, and each handler of Express or Koa is wrapped in another.
    const least = ['express', 'koa'].includes(framework.family) ? 3 : 1;
    await until(() => expect(globalThis.logjamBeside.spans - before).toBeGreaterThanOrEqual(least));
  },
);
