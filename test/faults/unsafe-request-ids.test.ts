import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { GET, serve } from '../support/serve.ts';

describe.each(frameworks)('$name', (framework) => {
  async function idFor(given) {
    const app = await serve(framework);
    const { headers } = await app.send('/', { ...GET, headers: { 'x-request-id': given } });
    expect((await app.exchange()).response.id).toBe(headers['x-request-id']);
    return headers['x-request-id'];
  }

  test.each([
    ['of 8 KB', 'x'.repeat(8192)],
    ['of 129 characters', 'x'.repeat(129)],
    ['that is repeated', ['a', 'b']],
    ['that is empty', ''],
    ['with quotes', 'a","level":"fatal'],
    ['that is a secret', 'password=hunter2'],
  ])('an id %s is replaced', async (_, given) => {
    expect(await idFor(given)).toMatch(/^[\da-f-]{36}$/);
  });

  test('an id of 128 characters is kept', async () => {
    expect(await idFor('x'.repeat(128))).toBe('x'.repeat(128));
  });
});
