import { log } from '@logjam/core';
import { expect } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { json, serve } from '../support/serve.ts';

export const [express] = frameworks;

/** The log of a request whose handler fails in `work`, and says so in a line of its own too. */
export async function logOfFailure(work, body) {
  const handler = async (given) => {
    try {
      await work(given.body);
    } catch (error) {
      log.warn('failed', error);
      throw error;
    }
  };
  const app = await serve(express, { routes: { 'POST /': handler } });
  const reply = await app.send('/', json(body));
  const { response } = await app.exchange();
  // Express's own error page quotes the message, so the library did repeat the value.
  expect(String(reply.body)).toContain('hunter2');
  expect(app.text()).not.toContain('hunter2');
  return response.error;
}
