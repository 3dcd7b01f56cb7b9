import { Writable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { gate, until } from '../support/serve.ts';
import { expectAllReportedLost, serveThrough } from './outputs.ts';

describe.each(frameworks)('$name', (framework) => {
  test('an output that never drains holds a bounded queue, and the loss is reported', async () => {
    const stalled = gate();
    let written = 0;
    const output = new Writable({
      write(_line, _encoding, done) {
        written++;
        stalled.opened.then(() => done());
      },
    });
    const app = await serveThrough(framework, output, { count: 24, length: 1 << 20 });
    expect(output.writableLength).toBeLessThan(18 << 20);
    expect(app.failures[0].message).toContain('is full');
    stalled.open();
    await until(() => expect(output.writableLength).toBe(0));
    await expectAllReportedLost(app, 48 - written);
  });
});
