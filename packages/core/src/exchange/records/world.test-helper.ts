import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { createLogger } from '../../index.ts';
import { ServedExchange } from '../served-exchange.ts';
import { compileSettings } from '../settings.ts';

/** A path to log to, which is removed after the tests of the file that asks for it. */
export function scratchLog() {
  const folder = mkdtempSync(join(tmpdir(), 'logjam-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return join(folder, 'app.log');
}

export const JSON_TYPE = 'application/json';
export const SAID = 'bearer-Zq9-7741 hunter2-Zq9 fetched-Zq9-5 param-Zq9-3';
const BODY = JSON.stringify({ password: 'hunter2-Zq9', ward: 'seven', said: SAID });

/** Exchanges with no server, and an app around them that is free to change what it can reach. */
export function worldAt(file, options, loggerOptions) {
  const outputs = [{ to: { file, append: false } }];
  const logger = createLogger({ format: 'json', outputs, ...loggerOptions });
  const settings = compileSettings({ logger, ...options });
  const open = (id) => {
    const live = { host: 'shop.test', route: undefined, params: [], reads: 0 };
    const heads = {
      method: 'POST',
      url: '/orders/param-Zq9-3?page=2',
      httpVersion: '1.1',
      headers: {
        'content-type': JSON_TYPE,
        'user-agent': 'a',
        'x-api-key': 'bearer-Zq9-7741',
        via: ['a'],
      },
      remoteIp: '203.0.113.9',
      host: () => live.host,
      protocol: () => (live.route ? 'https' : 'http'),
      route: () => live.route,
      router: {
        routes: () => ({ paramNames: [], handlers: [] }),
        reached: () => live,
        params: () => live.params,
      },
      parsedBody: () => undefined,
      responseHeader: (name) => (name === 'content-type' ? JSON_TYPE : ''),
      responseHeaderNames() {
        live.reads++;
        return ['content-type'];
      },
      responseHeaders: () => ({ 'content-type': JSON_TYPE }),
    };
    return { exchange: new ServedExchange(settings, heads, undefined, id), heads, live, logger };
  };
  return { logger, open };
}

export function answer({ exchange }, status = 200, ending = 'finished') {
  exchange.responseHead(status);
  exchange.responseChunk(BODY);
  exchange.responseEnd();
  exchange.settle(ending);
  exchange.close();
}

export function ask({ exchange }) {
  if (!exchange.requestBody.isComplete) exchange.requestChunk(BODY);
  exchange.requestEnd();
}
