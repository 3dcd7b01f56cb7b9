import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { Writable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { gate, json, serve, throwing, until } from '../support/serve.ts';

const routes = { 'POST /': ({ body }) => ({ length: body.text.length }) };

describe.each(frameworks)('$name', (framework) => {
  async function serveThrough(to, { count = 3, length = 10 } = {}) {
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

  async function expectAllReportedLost({ logger, failures }, lines) {
    await until(async () => {
      await logger.flush();
      expect(failures.reduce((sum, { dropped = 0 }) => sum + dropped, 0)).toBe(lines);
    });
  }

  test('an output that throws costs only its lines', async () => {
    await expectAllReportedLost(await serveThrough({ write: throwing(new Error('Broken')) }), 6);
  });

  test('a closed pipe costs only its lines', async () => {
    const reader = spawn('sh', ['-c', 'exec <&-; echo closed; exec sleep 60']);
    onTestFinished(() => reader.kill());
    await once(reader.stdout, 'data');
    const app = await serveThrough(reader.stdin);
    await expectAllReportedLost(app, 6);
    expect(app.failures[0].cause.code).toBe('EPIPE');
  });

  test.runIf(existsSync('/dev/full'))('a full disk costs only its lines', async () => {
    const app = await serveThrough({ file: '/dev/full' });
    await until(() => expect(app.failures[0]?.cause.code).toBe('ENOSPC'));
    await app.logger.close();
    await expectAllReportedLost(app, 6);
  });

  test('an output that never drains holds a bounded queue, and the loss is reported', async () => {
    const stalled = gate();
    let written = 0;
    const output = new Writable({
      write(_line, _encoding, done) {
        written++;
        stalled.opened.then(() => done());
      },
    });
    const app = await serveThrough(output, { count: 24, length: 1 << 20 });
    expect(output.writableLength).toBeLessThan(18 << 20);
    expect(app.failures[0].message).toContain('is full');
    stalled.open();
    await until(() => expect(output.writableLength).toBe(0));
    await expectAllReportedLost(app, 48 - written);
  });
});
