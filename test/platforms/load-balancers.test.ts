import { describe, expect, test } from 'vitest';
import { nodeFrameworks } from '../support/frameworks.ts';
import { GET, serve } from '../support/serve.ts';

const AWS = '1-67891233-abcdef012345678912345678';
const GOOGLE = '105445aa7843bc8bf206b12000100000';

describe.each(nodeFrameworks)('$name', (framework) => {
  test.each([
    ['x-amzn-trace-id', `Root=${AWS}`],
    [
      'x-amzn-trace-id',
      `Self=${AWS};Root=${AWS};Parent=53995c3f42cd8ad8;Sampled=1;Lineage=a87bd80c:1|68fd508a:5`,
    ],
    ['x-cloud-trace-context', `${GOOGLE}/1;o=1`],
    ['x-cloud-trace-context', `${GOOGLE}/4539172800615238;o=0`],
  ])('%s: %s is the id', async (header, id) => {
    const app = await serve(framework, { options: { id: { header } } });
    await app.send('/', { ...GET, headers: { [header]: id } });
    expect((await app.exchange()).response.id).toBe(id);
  });

  test.each([
    ['203.0.113.9:61598', '203.0.113.9'],
    ['[2001:db8::9]:61598', '2001:db8::9'],
    ['[2001:db8::9]', '2001:db8::9'],
    ['2001:db8::9:443', '2001:db8::9:443'],
    ['203.0.113.9:61598, 10.0.0.1:80', '203.0.113.9'],
  ])('the client in X-Forwarded-For: %s is %s', async (forwarded, address) => {
    const app = await serve(framework, { trustProxy: true, loggerOptions: { format: 'ecs' } });
    await app.send('/', { ...GET, headers: { 'x-forwarded-for': forwarded } });
    expect(JSON.parse(app.lines[0]).client).toEqual({ address, ip: address });
  });
});
