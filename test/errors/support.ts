import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { compileErrorPolicy } from '../../packages/core/src/errors/answer/policy.ts';
import { serializeError } from '../../packages/core/src/errors/logged/serialize.ts';
import { Redaction } from '../../packages/core/src/redact/redaction.ts';
import { defaultSecrets } from '../../packages/core/src/redact/secrets.ts';

export const serialize = (thrown) => serializeError(thrown, new Redaction(defaultSecrets));

export function answerAll(thrown, options) {
  const report = (failure) => {
    throw failure;
  };
  const context = { id: 'r1', secrets: defaultSecrets, request: undefined, report };
  const answer = compileErrorPolicy({ answer: 'all', ...options }).answer(thrown, context);
  return answer && { ...answer, problem: JSON.parse(answer.body) };
}

/** Serves on loopback until the test ends, and gives the origin. */
export async function serve(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
