import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('Fastify, pino, winston, OpenTelemetry and the Nest example type-check with no cast', async () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
  const args = [path('../../node_modules/typescript/bin/tsc'), '-p', path('./types')];
  const result = await new Promise((resolve) =>
    execFile(process.execPath, args, (error, stdout) =>
      resolve({ stdout, failed: error !== null }),
    ),
  );
  expect(result).toEqual({ stdout: '', failed: false });
});
