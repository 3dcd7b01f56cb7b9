import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { throwing, until } from '../support/serve.ts';
import { expectAllReportedLost, serveThrough } from './outputs.ts';

describe.each(frameworks)('$name', (framework) => {
  test('an output that throws costs only its lines', async () => {
    await expectAllReportedLost(
      await serveThrough(framework, { write: throwing(new Error('Broken')) }),
      6,
    );
  });

  test('a closed pipe costs only its lines', async () => {
    const reader = spawn('sh', ['-c', 'exec <&-; echo closed; exec sleep 60']);
    onTestFinished(() => reader.kill());
    await once(reader.stdout, 'data');
    const app = await serveThrough(framework, reader.stdin);
    await expectAllReportedLost(app, 6);
    expect(app.failures[0].cause.code).toBe('EPIPE');
  });

  test.runIf(existsSync('/dev/full'))('a full disk costs only its lines', async () => {
    const app = await serveThrough(framework, { file: '/dev/full' });
    await until(() => expect(app.failures[0]?.cause.code).toBe('ENOSPC'));
    await app.logger.close();
    await expectAllReportedLost(app, 6);
  });
});
