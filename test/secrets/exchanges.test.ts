import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { headersOf, SECRET, samples, serveEcho } from './echo-app.ts';

describe.each(frameworks)('$name', (framework) => {
  test('with no set-up, no ordinary exchange leaks, and each stays readable', async () => {
    const app = await serveEcho(framework);
    for (const sample of samples)
      await app.send('/', { headers: headersOf(sample), body: sample[2] });

    const [requests, responses] = [
      await app.waitFor('REQUEST', samples.length),
      await app.waitFor('RESPONSE', samples.length),
    ];
    expect(app.text()).not.toContain(SECRET.slice(0, 6));
    for (const [index, [name]] of samples.entries()) {
      expect.soft(JSON.stringify(requests[index].request_body), name).toContain('kettle');
      expect.soft(responses[index].response_body, name).toEqual(requests[index].request_body);
    }
  });
});
